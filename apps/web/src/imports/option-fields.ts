import { CATALOG_UNITS } from '@pumpselect/units';
import { choice, type Field, flag, number, text } from '../form/field';

const NOT_GIVEN = { fallback: 'Not given' };
const unit = (key: string, label: string, units: string[]): Field =>
  choice(
    key,
    label,
    units.map((name) => [name, name]),
    NOT_GIVEN,
  );

/** What a file may leave unsaid. */
export const FILE_FIELDS: Field[] = [
  text('vendor', 'Vendor'),
  text('model', 'Model'),
  number('speed', 'Speed', { unit: 'rpm' }),
  number('impeller', 'Impeller', { hint: 'In the unit of diameters, or mm' }),
  number('stages', 'Stages', { fallback: '1' }),
  choice(
    'quantity',
    'What the curve shows',
    [
      ['head_m', 'Head'],
      ['efficiency_pct', 'Efficiency'],
      ['power_kw', 'Power'],
      ['npshr_m', 'NPSHr'],
    ],
    NOT_GIVEN,
  ),
  unit('flowUnit', 'Unit of flow', CATALOG_UNITS.flow),
  unit('headUnit', 'Unit of head', CATALOG_UNITS.head),
  unit('npshUnit', 'Unit of NPSHr', CATALOG_UNITS.head),
  unit('powerUnit', 'Unit of power', CATALOG_UNITS.power),
  unit('efficiencyUnit', 'Unit of efficiency', CATALOG_UNITS.share),
  unit('diameterUnit', 'Unit of diameters', CATALOG_UNITS.diameter),
  choice(
    'decimalMark',
    'Decimal mark',
    [
      ['.', 'Point: 1,450 is over a thousand'],
      [',', 'Comma: 1,450 is under two'],
    ],
    NOT_GIVEN,
  ),
];

export const MERGING_FIELDS: Field[] = [
  flag('replace', 'Replace whole pumps', {
    fallback: 'Default (no)',
    hint: 'Rather than only the curves that the files bring',
  }),
  flag('skipFaulty', 'Leave faulty pumps out', {
    fallback: 'Default (no)',
    hint: 'Rather than refuse the whole import',
  }),
  flag('confirm', 'Confirm curves in doubt', {
    fallback: 'Default (no)',
    hint: 'So that their pumps can be shortlisted',
  }),
];
