import {
  convertUnit,
  findUnit,
  FORM_UNITS,
  type FormUnits,
  type Unit,
  unitNamed,
  type UnitSystem,
} from '@pumpselect/units';
import { textOf } from './document';
import { isSmallUnit, numberOf, readingsOf } from './typed-number';

const NUMBER_AND_UNIT = /^\s*([-+−]?[\d.,](?:[\d.,]|[\s'’](?=\d))*(?:e[-+]?\d+)?)(\??)\s*(.*?)\s*$/i;
const LEAST_DIGITS = 4;
/** Units of bare numbers that are not metric. */
const NEITHER_SYSTEM = ['', '%', 'rpm', 'Hz', 'weeks'];

/** A pressure is never taken to be gauge or absolute without being told. */
const bareUnitOf = (units: FormUnits): string =>
  units === FORM_UNITS.vessel || units === FORM_UNITS.absolute ? '' : units.si[0];

/** `"144 m3/h"` as `144` and `m³/h`. What is no number, such as `saturated`, has no unit. */
export function split(value: unknown, units: FormUnits): { digits: string; unit?: string; isAsked?: true } {
  const [, digits, question, unit] = NUMBER_AND_UNIT.exec(textOf(value)) ?? [];
  if (digits === undefined) return { digits: textOf(value) };
  return {
    digits,
    unit: unit ? unit.replace(/(?<=m|ft)3/, '³') : bareUnitOf(units),
    ...(question && { isAsked: true }),
  };
}

/**
 * What was typed, in the unit chosen, unless it names its own. A number that could be two gets a question mark, which
 * the service refuses, so that it is never sent unanswered.
 */
export function joined(typed: string, chosen: string): string | undefined {
  const text = typed.trim();
  const [, digits, , own] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (digits === undefined) return text || undefined;
  const unit = own || chosen;
  if (readingsOf(digits).length > 0 && !isSmallUnit(unit)) return `${digits}? ${unit}`.trim();
  return own ? text : `${digits} ${unit}`.trim();
}

/** Whether it is a number with no unit, in a field that reads one as metric. */
export function isBare(value: unknown, units: FormUnits): boolean {
  const [, digits, question, unit] = NUMBER_AND_UNIT.exec(textOf(value)) ?? [];
  const isMetric = !NEITHER_SYSTEM.includes(bareUnitOf(units));
  return digits !== undefined && !question && !unit && isMetric;
}

export const isInUsUnits = (value: unknown, units: FormUnits): boolean =>
  findUnit(split(value, units).unit ?? '')?.us ?? false;

/** The first unit of a system that measures what this one does: a vacuum stays a vacuum, and a mass flow a mass flow. */
function counterpartOf(unit: Unit, units: FormUnits, to: UnitSystem): string | undefined {
  const dimension =
    units === FORM_UNITS.absolute && unit.dimension === 'pressure' ? 'absolute' : unit.dimension;
  return units[to].find((name) => {
    const other = unitNamed(name);
    return (
      other.dimension === dimension && Math.sign(other.size) === Math.sign(unit.size) && other.us !== unit.us
    );
  });
}

/** For showing: the quantity in this system, to at least four figures. What is in it already, or is no quantity, is given back. */
export function converted(value: unknown, units: FormUnits, to: UnitSystem): unknown {
  const { digits, unit: name = '', isAsked } = split(value, units);
  const amount = digits.includes(',') ? numberOf(digits, isSmallUnit(name)) : numberOf(digits, true);
  const unit = findUnit(name);
  const counterpart = unit && counterpartOf(unit, units, to);
  if (!counterpart || isAsked || typeof amount !== 'number') return value;
  const figures = Math.min(Math.max(digits.replace(/\D/g, '').replace(/^0+/, '').length, LEAST_DIGITS), 12);
  const exact = Number(convertUnit(amount, unit, unitNamed(counterpart)).toFixed(9));
  return `${Number(exact.toPrecision(figures))} ${counterpart}`;
}

/** A length as it was typed, in metres. Undefined for what is no length yet. */
export function metresOf(value: unknown, units: FormUnits): number | undefined {
  const { digits, unit = '', isAsked } = split(value, units);
  const amount = numberOf(digits, true);
  const found = findUnit(unit);
  return typeof amount === 'number' && !isAsked && found?.dimension === 'length'
    ? amount * found.size
    : undefined;
}
