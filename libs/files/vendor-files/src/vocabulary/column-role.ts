import { type AttributeDescriptors, ATTRIBUTES } from '@pumpselect/curves';

const BASIC_ROLES = [
  'vendor',
  'model',
  'speed',
  'stages',
  'impeller',
  'flow',
  'head',
  'efficiency',
  'power',
  'npshr',
  'quantity',
  'value',
  'unit',
] as const;

// What a column can hold. `quantity`, `value` and its `unit` go together, in a file with one point a row.
// `AttributeRole` is written out, so that the API lists all the roles in one enum.
export type ColumnRole =
  (typeof BASIC_ROLES)[number] | AttributeDescriptors[keyof AttributeDescriptors]['role'];

export const COLUMN_ROLES: readonly ColumnRole[] = [...BASIC_ROLES, ...ATTRIBUTES.map(({ role }) => role)];
