import { QUANTITIES, type Quantity } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import type { PageTracing } from '@pumpselect/tracing';
import { Tracings } from '../sheets/parse-tracing';
import { labelOf } from '../vocabulary/label';
import { COEFFICIENT_ORDERS } from '../vocabulary/polynomials';
import { isCurveRole, QUANTITY_OF } from '../vocabulary/roles';
import { type Dimension, unitNames, unitOf } from '../vocabulary/units';
import {
  ColumnLetters,
  Count,
  entriesOf,
  Flag,
  FlowRange,
  Nested,
  OneOf,
  Positive,
  readFields,
  Text,
  textOf,
} from './fields';
import { type Mapping, readMapping } from './mapping';
import { Pages } from './pages';

const DECIMAL_MARKS = new Map([
  ['.', '.'],
  ['point', '.'],
  [',', ','],
  ['comma', ','],
]);

/** What a table does not say itself. Where the table does say it, the table holds. */
export class TableOptions {
  @Text() vendor?: string;
  @Text() model?: string;
  /** In rpm. */
  @Positive() speed?: number;
  /** The impeller's diameter, in mm unless `diameterUnit` says otherwise. */
  @Positive() impeller?: number;
  @Count() stages?: number;
  /** What a curve shows, where neither its header, its sheet nor its file's name says. */
  @OneOf(QUANTITIES, quantityNamed) quantity?: Quantity;
  /** m3/h, l/s, l/min, l/h, m3/s, m3/min, gpm or igpm. */
  @UnitOf('flow') flowUnit?: string;
  /** m, ft, bar, kPa or psi. As m or ft, also the unit of NPSHr, unless `npshUnit` is given. */
  @UnitOf('head') headUnit?: string;
  /** kW, W, hp or cv. */
  @UnitOf('power') powerUnit?: string;
  /** m, ft, bar, kPa or psi. */
  @UnitOf('head') npshUnit?: string;
  /** % or fraction. */
  @UnitOf('share') efficiencyUnit?: string;
  /** mm or in. */
  @UnitOf('diameter') diameterUnit?: string;
  /** Settles numbers such as 1,450 where the file's other numbers do not. */
  @OneOf(['point', 'comma'], (word) => DECIMAL_MARKS.get(word)) decimalMark?: '.' | ',';
  /** The letters of the column of flows to read, where a table has several pairs of flow and head for one curve. */
  @ColumnLetters() flowColumn?: string;
  /** The flows over which a polynomial holds, such as `0-80`, in the polynomial's unit of flow. */
  @FlowRange() flowRange?: string;
  /** Whether a list of coefficients starts with the constant (`ascending`) or ends with it. */
  @OneOf(COEFFICIENT_ORDERS, (word) => COEFFICIENT_ORDERS.find((order) => order === word.toLowerCase()))
  coefficientOrder?: 'ascending' | 'descending';
  /** Describes a layout that is not recognised, or changes how one is read. */
  @Nested(readMapping) mapping?: Mapping;
  /** Read a table that has no mapping by the one that the report proposes for it. */
  @Flag() acceptProposals?: boolean;
}

/** How one sheet of a workbook is read. */
export class WorksheetOptions extends TableOptions {
  /** True leaves the sheet out. False reads one that would be skipped, such as a hidden one. */
  @Flag() skip?: boolean;
}

/** What a file does not say itself. Where the file does say it, the file holds. */
export class FileOptions extends TableOptions {
  /**
   * Options for some sheets of a workbook, by name. They override those above.
   * @example { "Notes": { "skip": true }, "Test 2": { "impeller": 190 } }
   */
  @Nested(readOptionsBySheet) worksheets?: Record<string, WorksheetOptions>;
  /** The pages of a PDF to read, such as `3-5,9`. Default: all. */
  @Pages() pages?: string;
  /** Corrected pages of a PDF or a picture. Each stands in place of what the reader finds on its page. */
  @Tracings() tracings?: PageTracing[];
}

/** How the files of one import are read and merged with the catalog. */
export class ImportOptions extends FileOptions {
  /** Replace whole pumps, rather than only the curves and data that the files bring. */
  @Flag() replace?: boolean;
  /** Import the sound pumps although others have errors. */
  @Flag() skipFaulty?: boolean;
  /** The curves are right as they stand: list the pumps as confirmed, even those that would be in doubt. */
  @Flag() confirm?: boolean;
  /** Read the PDFs and pictures that stand beside tables in a zip. */
  @Flag() readSheets?: boolean;
  /**
   * Options for some of the files, by name or by a pattern with `*`. They override those above.
   * @example { "NPSH*": { "flowUnit": "l/s" } }
   */
  @Nested(readOptionsByFile) files?: Record<string, FileOptions>;
}

function UnitOf(dimension: Dimension): PropertyDecorator {
  return OneOf(unitNames(dimension), (word) => unitOf(dimension, word)?.name);
}

function quantityNamed(word: string): Quantity | undefined {
  const { role, rest } = labelOf(word);
  return isCurveRole(role) && !rest ? QUANTITY_OF[role] : undefined;
}

function readOptionsBySheet(document: unknown, path: string): Record<string, WorksheetOptions> {
  return Object.fromEntries(
    entriesOf(document, path).map(([sheet, options]) => [
      sheet,
      readFields(WorksheetOptions, options, `${path}.${sheet}`),
    ]),
  );
}

function readOptionsByFile(document: unknown, path: string): Record<string, FileOptions> {
  return Object.fromEntries(
    entriesOf(document, path).map(([written, options]) => {
      const pattern = textOf(written);
      if (!pattern)
        throw InputError.at(path, 'must name each file by a short name or pattern, such as "NPSH*"');
      return [pattern, readFields(FileOptions, options, `${path}.${written}`)];
    }),
  );
}
