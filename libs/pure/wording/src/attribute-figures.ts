import { type Attribute, ATTRIBUTES, type PumpAttributes } from '@pumpselect/curves';
import { CATALOG_UNITS, type Measure } from '@pumpselect/units';
import type { Figure } from './figure';
import { inWords } from './labels';

/** The dimensions that are shown in either system of units. */
const MEASURES: Partial<Record<keyof typeof CATALOG_UNITS, Measure>> = {
  flow: 'flow',
  head: 'head',
  power: 'power',
  diameter: 'diameter',
  height: 'length',
  pressure: 'gaugePressure',
  temperature: 'temperature',
};

/** `semi-open` is put in words; a code with capitals, such as `EUR`, stays as it is. */
function shown(value: PumpAttributes[keyof PumpAttributes]): number | string | undefined {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'string' && !/[A-Z]/.test(value) ? inWords(value) : value;
}

export function attributeFigure(attribute: Attribute): Figure<PumpAttributes> {
  const dimension = attribute.is === 'number' ? attribute.dimension : undefined;
  const measure = dimension && MEASURES[dimension];
  return {
    label: attribute.label,
    ...(measure ? { measure } : dimension && { unit: CATALOG_UNITS[dimension][0] }),
    ...(attribute.ofEachPump && { scope: 'each' }),
    of: (pump) => shown(pump[attribute.field]),
  };
}

function withFollowers(attribute: Attribute): Attribute[] {
  return [
    attribute,
    ...ATTRIBUTES.filter(({ shownAfter }) => shownAfter === attribute.field).flatMap(withFollowers),
  ];
}

/** In the order of pages and documents. */
export const SHOWN_ATTRIBUTES = ATTRIBUTES.filter(({ shownAfter }) => !shownAfter).flatMap(withFollowers);

/** What a vendor says of a pump, whatever its duty. */
export const RATING_FIGURES = SHOWN_ATTRIBUTES.filter(({ isRating }) => isRating).map(attributeFigure);
