import { QUANTITIES } from '@pumpselect/curves';
import { labelOf } from '../vocabulary/label';
import { isCurveRole, QUANTITY_OF } from '../vocabulary/roles';
import { type Dimension, unitNames, unitOf } from '../vocabulary/units';
import {
  count,
  entriesOf,
  type FieldReader,
  type FieldReaders,
  flag,
  oneOf,
  positive,
  readFields,
  text,
} from './fields';
import type { FileOptions, ImportOptions } from './import-options';
import { readMapping } from './parse-mapping';

const units = (dimension: Dimension): string => unitNames(dimension).join(', ');

/** Every option with a line of help, for flags and forms. `takes` is absent for a switch. */
export const IMPORT_OPTIONS: { name: keyof ImportOptions; takes?: string; description: string }[] = [
  { name: 'vendor', takes: 'name', description: 'The vendor, where a file does not say' },
  { name: 'model', takes: 'name', description: 'The model, where a file does not say' },
  { name: 'speed', takes: 'rpm', description: 'The speed of the curves' },
  { name: 'impeller', takes: 'diameter', description: "The impeller's diameter, in mm or the diameter unit" },
  { name: 'stages', takes: 'count', description: 'The number of stages (default 1)' },
  {
    name: 'quantity',
    takes: 'name',
    description: 'What an unnamed curve shows: head, efficiency, power or npshr',
  },
  { name: 'flowUnit', takes: 'unit', description: `The unit of flow: ${units('flow')}` },
  { name: 'headUnit', takes: 'unit', description: `The unit of head: ${units('head')}` },
  { name: 'powerUnit', takes: 'unit', description: `The unit of power: ${units('power')}` },
  { name: 'npshUnit', takes: 'unit', description: 'The unit of NPSHr, where it is not the head unit' },
  { name: 'efficiencyUnit', takes: 'unit', description: `The unit of efficiency: ${units('share')}` },
  { name: 'diameterUnit', takes: 'unit', description: `The unit of diameters: ${units('diameter')}` },
  {
    name: 'decimalMark',
    takes: 'mark',
    description: 'The decimal mark, "." or ",", for numbers such as 1,450',
  },
  {
    name: 'mapping',
    takes: 'document',
    description: 'Describes a layout that is not recognised, in JSON or YAML',
  },
  {
    name: 'files',
    takes: 'document',
    description: 'Options for some files, such as {"NPSH*":{"flowUnit":"l/s"}}',
  },
  { name: 'replace', description: 'Replace whole pumps, not only the curves and data that the files bring' },
  { name: 'skipFaulty', description: 'Import the sound pumps although others have errors' },
  { name: 'confirm', description: 'Confirm the curves of pumps in doubt, so that they can be shortlisted' },
];

const DECIMAL_MARKS = new Map<string, '.' | ','>([
  ['.', '.'],
  ['point', '.'],
  [',', ','],
  ['comma', ','],
]);

const FILE_OPTIONS: FieldReaders<FileOptions> = {
  vendor: text,
  model: text,
  speed: positive,
  impeller: positive,
  stages: count,
  quantity: oneOf(QUANTITIES, (given) => {
    const { role, rest } = labelOf(given);
    return isCurveRole(role) && !rest ? QUANTITY_OF[role] : undefined;
  }),
  flowUnit: unit('flow'),
  headUnit: unit('head'),
  powerUnit: unit('power'),
  npshUnit: unit('head'),
  efficiencyUnit: unit('share'),
  diameterUnit: unit('diameter'),
  decimalMark: oneOf(['point', 'comma'], (given) => DECIMAL_MARKS.get(given)),
  mapping: readMapping,
};

/** Values may be text, as flags and form fields give them; `mapping` and `files` JSON or YAML text. */
export function parseImportOptions(raw: Record<string, unknown>): ImportOptions {
  return readFields<ImportOptions>(raw, '', {
    ...FILE_OPTIONS,
    replace: flag,
    skipFaulty: flag,
    confirm: flag,
    files: (document, path) =>
      Object.fromEntries(
        entriesOf(document, path).map(([pattern, options]) => [
          text(pattern, path),
          readFields(options, `${path}.${pattern}`, FILE_OPTIONS),
        ]),
      ),
  });
}

function unit(dimension: Dimension): FieldReader<string> {
  return oneOf(unitNames(dimension), (given) => unitOf(dimension, given)?.name);
}
