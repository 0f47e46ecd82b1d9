// A bid's terms, as a form asks for them.
import { TEST_GRADES } from '@pumpselect/curves';
import { FORM_UNITS, type FormUnits } from '@pumpselect/units';
import { choice, type Field, number, text } from '../form/field';
import { numberOf } from '../form/typed-number';
import { split } from '../form/quantity';

const quantity = (key: string, label: string, units: FormUnits, more: object = {}): Field => ({
  is: 'quantity',
  key,
  label,
  units,
  ...more,
});

const CASING = { fold: 'Pressure and temperature ratings' };
const PRESSURE: FormUnits = { si: ['bar'], us: ['psi'] };
const WEEKS: FormUnits = { si: ['weeks', 'days'], us: ['weeks'] };

export const COMMERCIAL_FIELDS: Field[] = [
  text('quotationNo', 'Quotation number'),
  number('price', 'Price of one pump'),
  text('currency', 'Currency', { hint: 'Such as EUR' }),
  quantity('leadTime', 'Lead time', WEEKS),
  text('validUntil', 'Valid until', { hint: 'Such as 2027-03-31' }),
  choice(
    'testGrade',
    'Test grade',
    TEST_GRADES.map((grade) => [grade, `ISO 9906 ${grade}`]),
    { fallback: 'Not stated' },
  ),
];

export const TECHNICAL_FIELDS: Field[] = [
  quantity('ratedFlow', 'Rated flow', FORM_UNITS.flow),
  quantity('ratedHead', 'Rated head', FORM_UNITS.length),
  quantity('ratedEfficiency', 'Rated efficiency', FORM_UNITS.percent),
  quantity('ratedNpshr', 'Rated NPSHr', FORM_UNITS.length),
  quantity('motorRating', 'Motor rating', FORM_UNITS.power),
  text('material', 'Material'),
  text('seal', 'Seal'),
  quantity('maxPressure', 'Casing rating', PRESSURE, CASING),
  quantity('minTemperature', 'Lowest temperature', FORM_UNITS.temperature, CASING),
  quantity('maxTemperature', 'Highest temperature', FORM_UNITS.temperature, CASING),
];

export const TERM_FIELDS = [
  ...COMMERCIAL_FIELDS,
  quantity('impeller', 'Impeller offered', FORM_UNITS.diameter),
  ...TECHNICAL_FIELDS,
];

export const tagField = (tags: string[], more: { required?: boolean; fallback?: string }): Field[] =>
  tags.length > 1
    ? [
        choice(
          'tag',
          'For the service',
          tags.map((tag) => [tag, tag]),
          more,
        ),
      ]
    : [];

export type Typed = Record<string, unknown>;

/** The form has settled that `3.125 ft` has a decimal mark. A fourth decimal tells the service so. */
function settled(key: string, value: unknown): unknown {
  const isQuantity = TERM_FIELDS.some((field) => field.key === key && field.is === 'quantity');
  return isQuantity && typeof value === 'string'
    ? value.replace(
        /^(-?\d{1,3})[.,](\d{3})(?![\d.,?])/,
        (_, whole: string, decimals: string) => `${whole}.${decimals}0`,
      )
    : value;
}

export const withSettledDecimals = <T extends object>(terms: T): T =>
  Object.fromEntries(Object.entries(terms).map(([key, value]) => [key, settled(key, value)])) as T;

/** The service takes an impeller's diameter and its unit apart. */
export function asSent({ impeller, ...terms }: Typed): Typed {
  const rest = withSettledDecimals(terms);
  if (impeller === undefined) return rest;
  const { digits, unit } = split(impeller, FORM_UNITS.diameter);
  return { ...rest, impeller: numberOf(digits, true), diameterUnit: unit };
}
