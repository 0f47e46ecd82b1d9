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

/** What a table may leave unsaid. */
const TABLE_FIELDS: Field[] = [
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
  text('flowColumn', 'Column of flows', { hint: 'Of several pairs of flow and head' }),
  text('flowRange', 'Flows of a polynomial', { hint: 'Such as 0-80, in its unit of flow' }),
  choice(
    'coefficientOrder',
    'Order of coefficients',
    [
      ['ascending', 'The constant comes first'],
      ['descending', 'The constant comes last'],
    ],
    NOT_GIVEN,
  ),
];

export const FILE_FIELDS: Field[] = [
  ...TABLE_FIELDS,
  text('pages', 'Pages of a PDF', { fallback: 'All', hint: 'Such as 3-5,9' }),
];

export const SHEET_FIELDS: Field[] = [
  flag('skip', 'Leave this sheet out', { fallback: 'Default (if hidden, or of something else)' }),
  ...TABLE_FIELDS,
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
  flag('readSheets', 'Read PDFs and pictures in a zip', {
    fallback: 'Default (unless beside tables)',
  }),
];
