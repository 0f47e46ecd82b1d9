import { InputError, Validated } from '@pumpselect/input';
import { columnIndex, MAX_COLUMNS } from '@pumpselect/tables';
import { ValidateBy } from 'class-validator';
import { COLUMN_ROLES, type ColumnRole } from '../vocabulary/column-role';
import { CURVE_ROLES, DIMENSION_OF, isCurveRole, ROLE_NAMES, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { unitNames } from '../vocabulary/units';
import {
  Count,
  Flag,
  NestedList,
  OneOf,
  Positive,
  readFields,
  subjectOf,
  Text,
  textOf,
  Texts,
} from './fields';

/** One column of a mapped layout. A curve's column takes its flows from the nearest flow column to its left. */
export class MappedColumn {
  /** Its letters (`C`), or its number counted from 1. */
  @Position() column!: string | number;
  @OneOf(COLUMN_ROLES, (word) => ROLE_NAMES.get(spellingKey(word))) role!: ColumnRole;
  @Text() unit?: string;
  /** The impeller of this column's curve, in mm unless the option `diameterUnit` says otherwise. */
  @Positive() impeller?: number;
  /** The model of this column's curve. */
  @Text() model?: string;
}

class MappingFields {
  /** The sheets to read. Default: all. */
  @Texts() sheets?: string[];
  /** The first row of data, below any headers. Default: the first row with a number under flow. */
  @Count() firstRow?: number;
  /** The last row of data. Default: the table's last. */
  @Count() lastRow?: number;
  /** Points run across the page: rows are then read as columns, and columns as rows. */
  @Flag() transposed?: boolean;
  /** The columns that it does not list are read as they would be with no mapping, and not left out. */
  @Flag() keepOthers?: boolean;
  /** With `keepOthers`, the letters of the columns to leave out. */
  @Texts() leaveOut?: string[];
  @NestedList(readColumn) columns!: MappedColumn[];
}

// Not the class itself: Nest's ValidationPipe would check a parameter of that type before `parseMapping` does.
/**
 * Describes a layout that is not recognised without help, or changes how one is read. Columns that it does not list
 * are left out, unless it has `keepOthers`.
 * @example { "firstRow": 4, "columns": [{ "column": "B", "role": "flow", "unit": "l/s" }, { "column": "D", "role": "head", "unit": "m" }] }
 */
export type Mapping = Readonly<MappingFields>;

/** The document itself, or its JSON or YAML text. */
export function parseMapping(document: unknown): Mapping {
  return readMapping(document, 'mapping');
}

export function readMapping(document: unknown, path: string): Mapping {
  const { columns = [], ...rest } = readFields(MappingFields, document, path);
  const roles = columns.map(({ role }) => role);
  const hasCurve = roles.includes('flow') && roles.some((role) => isCurveRole(role) || role === 'value');
  if (!rest.keepOthers && !hasCurve) {
    const curves = CURVE_ROLES.join(', ');
    throw InputError.at(`${path}.columns`, `must have a column of flow, and one of ${curves} or value`);
  }
  const indexes = columns.map(indexOfColumn);
  const twice = indexes.findIndex((index, at) => indexes.indexOf(index) < at);
  if (twice >= 0)
    throw InputError.at(`${path}.columns[${twice}].column`, 'is listed twice; give a column one role');
  if ((rest.lastRow ?? Infinity) < (rest.firstRow ?? 1))
    throw InputError.at(`${path}.lastRow`, 'must not be before firstRow');
  const row = (['firstRow', 'lastRow'] as const).find((field) => rest[field] !== undefined);
  if (row && rest.keepOthers)
    throw InputError.at(`${path}.${row}`, 'cannot be given with keepOthers; list all the columns instead');
  const leaveOut = rest.leaveOut?.map((letters, at) => {
    const column = letters.toUpperCase();
    if (isColumn(column) && !indexes.includes(columnIndex(column))) return column;
    throw InputError.at(`${path}.leaveOut[${at}]`, 'must be the letters of a column that has no role');
  });
  return { ...rest, ...(leaveOut && { leaveOut }), columns };
}

/** Counted from 0. */
export function indexOfColumn({ column }: Pick<MappedColumn, 'column'>): number {
  return typeof column === 'number' ? column - 1 : columnIndex(column);
}

function readColumn(document: unknown, path: string): MappedColumn {
  const { column, role, ...rest } = readFields(MappedColumn, document, path);
  if (!column || !role)
    throw InputError.at(path, 'needs a column and a role, such as { column: B, role: flow }');
  const dimension = DIMENSION_OF[role];
  const roles = role === 'value' ? CURVE_ROLES : [role];
  if (rest.unit && !roles.some((one) => unitFor(one, rest.unit))) {
    const mend = dimension ? `use one of ${unitNames(dimension).join(', ')}` : 'leave it out';
    throw InputError.at(`${path}.unit`, `"${rest.unit}" is not a unit of ${role}; ${mend}`);
  }
  return { column, role, ...rest };
}

function isColumn(column: string | number): boolean {
  const index = typeof column === 'number' || /^[A-Z]{1,3}$/.test(column) ? indexOfColumn({ column }) : -1;
  return index >= 0 && index < MAX_COLUMNS;
}

function Position(): PropertyDecorator {
  return Validated(
    {
      fix: (written) =>
        `${subjectOf(written)} is not a column; give its letters, or its number counted from 1`,
      convert: (written) => {
        const text = textOf(written);
        return /^\d+$/.test(text) ? Number(text) : text.toUpperCase();
      },
    },
    ValidateBy({ name: 'isColumn', validator: { validate: isColumn } }),
  );
}
