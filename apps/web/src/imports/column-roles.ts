import type { AttributeRole } from '@pumpselect/curves';
import { SHOWN_ATTRIBUTES } from '@pumpselect/wording';
import type { Schemas } from '../api/client';

export type Mapping = Schemas['Mapping'];
export type MappedColumn = Mapping['columns'][number];

const ATTRIBUTE_LABELS = Object.fromEntries(
  SHOWN_ATTRIBUTES.map(({ role, label }) => [role, label]),
) as Record<AttributeRole, string>;

/** In the order in which they are offered: curves, the pump's name, and then its ratings. */
export const ROLE_LABELS: Record<MappedColumn['role'], string> = {
  flow: 'Flow',
  head: 'Head',
  efficiency: 'Efficiency',
  power: 'Power',
  npshr: 'NPSHr',
  vendor: 'Vendor',
  model: 'Model',
  speed: 'Speed',
  stages: 'Stages',
  impeller: 'Impeller',
  quantity: 'Name of a quantity',
  value: 'Value of that quantity',
  unit: 'Unit of that quantity',
  ...ATTRIBUTE_LABELS,
};

export const CURVE_ROLES: readonly string[] = ['head', 'efficiency', 'power', 'npshr'];

/** A, B … Z, AA for 1, 2 … 26, 27. */
export function lettersOf(column: string | number): string {
  if (typeof column === 'string') return column;
  return column < 1
    ? ''
    : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
