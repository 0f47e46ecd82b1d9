import { type Cell, splitHeader } from '@pumpselect/tables';
import { findUnit } from '@pumpselect/units';
import { type Target, targetsOf } from './column-names';

export interface Column {
  index: number;
  header: string;
  /** Empty where the header names no field. */
  targets: Target[];
  unit?: string;
}

/** The units of the fields that are plain numbers, by the field's name: spellings, or a symbol in the table of units. */
const PLAIN_UNITS: [field: RegExp, unit: RegExp | string][] = [
  [/Pct$|^solids$/, /^%$/],
  [/^hoursPerYear$/, /^(h|hrs?|hours|std)(\/(a|y|yr|year))?$/i],
  [/Rpm$/, 'rpm'],
  [/Weeks$/, 'weeks'],
  [/^years$/, /^(years?|yrs?|a)$/i],
  [/^energyPricePerKwh$/, /^(\/|per )kWh$/i],
  [/^co2KgPerKwh$/, /^kg(\/kWh)?$/i],
];
/** Units whose spellings are also words or symbols, and so need brackets in a header. */
const ALSO_WORDS = ['cv', 'fraction', 'rpm', 'weeks', 'days'];
const NO_UNIT = /^(-|–|yes\/no)$/i;
/** The marks of feet and inches, which a field's name would lose. */
const FEET_OR_INCHES = /['"′″”’]\s*[)\]]?$/;

export function isUnit(text: string): boolean {
  return findUnit(text) !== undefined;
}

/** `Suction pressure Ps` and `Flow/day` end in no unit. */
function endsHeaderAsUnit(text: string): boolean {
  return isUnit(text) && !ALSO_WORDS.includes(findUnit(text)!.symbol);
}

/** Whether a field that is no quantity is in this unit: hours are in `h`, and never in `%` or `weeks`. */
export function isPlainUnitOf({ path }: Target, unit: string): boolean {
  return PLAIN_UNITS.some(
    ([field, units]) =>
      field.test(String(path.at(-1))) &&
      (typeof units === 'string' ? findUnit(unit)?.symbol === units : units.test(unit)),
  );
}

/** A "Flow meter" is an instrument, and a "Capacity (kW)" is the motor's. */
function namesSomethingElse({ path, field }: Target, unit: string): boolean {
  const dimension = findUnit(unit)?.dimension;
  if (!dimension || field.is !== 'quantity' || field.of.within[dimension]) return false;
  return path[0] === 'flow' || /^meters?$/i.test(unit);
}

export function withUnit(column: Column, unit: string | undefined): Column {
  const [target] = column.targets;
  if (unit === undefined || !target) return column;
  if (target.field.is !== 'quantity') {
    return NO_UNIT.test(unit) || isPlainUnitOf(target, unit) ? column : { ...column, targets: [] };
  }
  if (namesSomethingElse(target, unit)) return { ...column, targets: [] };
  return /^[-–]$/.test(unit) ? column : { ...column, unit };
}

export function columnOf(cell: Cell, index: number): Column {
  const header = String(cell).replace(/\s+/g, ' ');
  const { name, unit } = splitHeader(header, endsHeaderAsUnit);
  const whole = unit && FEET_OR_INCHES.test(header) ? [] : targetsOf(header);
  if (whole.length > 0)
    return withUnit({ index, header, targets: whole }, header.includes('%') ? '%' : undefined);
  // "Min efficiency (%)" is minEfficiencyPct.
  const inPct = unit === '%' ? targetsOf(`${name} pct`) : [];
  return withUnit({ index, header, targets: inPct.length > 0 ? inPct : targetsOf(name) }, unit);
}

/** The column of a field, by its path: `flow`, `economics.currency`. The plant's is `name`. */
export function columnFor(columns: Column[], field: string): Column | undefined {
  return columns.find(({ targets }) => targets[0]?.path.join('.') === field);
}
