import { InputError } from '@pumpselect/input';
import { columnIndex, MAX_COLUMNS } from '@pumpselect/tables';
import { CURVE_ROLES, DIMENSION_OF, isCurveRole, ROLE_NAMES, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { unitNames } from '../vocabulary/units';
import { count, flag, listOf, oneOf, positive, readFields, text } from './fields';
import { COLUMN_ROLES, type MappedColumn, type Mapping } from './mapping';

/** The document itself, or its JSON or YAML text. */
export function parseMapping(document: unknown): Mapping {
  return readMapping(document, 'mapping');
}

export function readMapping(document: unknown, path: string): Mapping {
  const { columns = [], ...rest } = readFields<Mapping>(document, path, {
    sheets: listOf(text),
    firstRow: count,
    lastRow: count,
    transposed: flag,
    columns: listOf(readColumn),
  });
  const roles = columns.map(({ role }) => role);
  if (!roles.includes('flow') || !roles.some((role) => isCurveRole(role) || role === 'value')) {
    const curves = CURVE_ROLES.join(', ');
    throw InputError.at(`${path}.columns`, `must have a column of flow, and one of ${curves} or value`);
  }
  const indexes = columns.map(indexOfColumn);
  const twice = indexes.findIndex((index, at) => indexes.indexOf(index) < at);
  if (twice >= 0)
    throw InputError.at(`${path}.columns[${twice}].column`, 'is listed twice; give a column one role');
  if ((rest.lastRow ?? Infinity) < (rest.firstRow ?? 1))
    throw InputError.at(`${path}.lastRow`, 'must not be before firstRow');
  return { ...rest, columns };
}

/** Counted from 0. */
export function indexOfColumn({ column }: Pick<MappedColumn, 'column'>): number {
  return typeof column === 'number' ? column - 1 : columnIndex(column);
}

function readColumn(document: unknown, path: string): MappedColumn {
  const { column, role, ...rest } = readFields<MappedColumn>(document, path, {
    column: readPosition,
    role: oneOf(COLUMN_ROLES, (given) => ROLE_NAMES.get(spellingKey(given))),
    unit: text,
    impeller: positive,
    model: text,
  });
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

function readPosition(value: unknown, path: string): string | number {
  const given = text(value, path);
  const column = /^\d+$/.test(given) ? Number(given) : given.toUpperCase();
  const index = /^(?:\d+|[A-Z]{1,3})$/i.test(given) ? indexOfColumn({ column }) : -1;
  if (index >= 0 && index < MAX_COLUMNS) return column;
  throw InputError.at(path, `"${given}" is not a column; give its letters, or its number counted from 1`);
}
