// The table of units as a vendor's file uses it: by what a column measures, and in the catalog's own units.
import { TEST_WATER_DENSITY } from '@pumpselect/curves';
import { pressureHead } from '@pumpselect/hydraulics';
import { ALL_UNITS, CATALOG_UNITS, findUnit, type Unit as TabledUnit, unitNamed } from '@pumpselect/units';
import { spellingKey, spellings } from './spelling';

/** A number in this unit, times `factor`, plus `offset`, is in the unit of the canonical file. */
export interface Unit {
  name: string;
  factor: number;
  offset: number;
}

export type Dimension = keyof typeof CATALOG_UNITS;
export const DIMENSIONS = Object.keys(CATALOG_UNITS) as Dimension[];

const LEAST_OF_SIX_DIGITS = 100_000;

/** In `Head 8 in (m)`, the size of a length tells the impeller's unit from the head's. */
const LENGTHS: Partial<Record<Dimension, string[]>> = {
  head: ['m', 'ft', 'cm'],
  height: ['m', 'ft', 'cm'],
  diameter: ['mm', 'in', 'cm'],
};

/** Words that stand for a unit only here: a plant refuses a nominal size, and its `NPSH ratio` is no NPSH. */
const VENDORS_WORDS: Record<string, string> = {
  mm: 'DN',
  fraction: 'ratio, decimal, p.u., 0-1',
  bar: 'barg',
  kPa: 'kPag',
  MPa: 'MPag',
  psi: 'psig',
};

/** A pump's pressures are differences or gauge pressures, and its flows are by volume. */
function inCatalogUnits(dimension: Dimension, unit: TabledUnit): Unit | undefined {
  const own = unitNamed(CATALOG_UNITS[dimension][0]);
  const kind = unit.dimension === 'gauge' ? 'pressure' : unit.dimension;
  if (unit.columnOf && (dimension === 'head' || dimension === 'height')) {
    const column = unitNamed(unit.columnOf);
    const name = LENGTHS[dimension]!.includes(column.symbol) ? column.symbol : unit.symbol;
    return { name, factor: column.size, offset: 0 };
  }
  if (kind === 'pressure' && dimension === 'head') {
    const factor = pressureHead(unit.size, { densityKgM3: TEST_WATER_DENSITY });
    return { name: unit.symbol, factor, offset: 0 };
  }
  if (kind !== own.dimension || LENGTHS[dimension]?.includes(unit.symbol) === false) return undefined;
  const factor = unit.size / own.size;
  return { name: unit.symbol, factor, offset: 0 - unit.zero * factor };
}

function keysOf({ symbol, anywhere }: TabledUnit): string[] {
  const words = anywhere.length > 0 && VENDORS_WORDS[symbol];
  return [...anywhere.map(spellingKey), ...(words ? spellings(words) : [])];
}

const UNITS = new Map(
  DIMENSIONS.map((dimension) => [
    dimension,
    new Map(
      ALL_UNITS.flatMap((tabled) => {
        const unit = inCatalogUnits(dimension, tabled);
        return unit ? keysOf(tabled).map((key) => [key, unit] as const) : [];
      }),
    ),
  ]),
);
const UNIT_KEYS = new Set([...UNITS.values()].flatMap((units) => [...units.keys()]));

/** Whether it is the key of a spelling that is a unit wherever it stands. */
export function isUnitKey(key: string): boolean {
  return UNIT_KEYS.has(key);
}

/** `bar` and `m3/d`; but not `cfs` or `BPH`, which could be a model's letters. */
export function isPlainlyUnit(text: string): boolean {
  if (isUnitKey(spellingKey(text))) return true;
  return text.includes('/') && DIMENSIONS.some((dimension) => unitOf(dimension, text));
}

/** For a text that is known to be meant as a unit. */
export function unitOf(dimension: Dimension, text: string): Unit | undefined {
  const units = UNITS.get(dimension)!;
  const plain = units.get(text) ?? units.get(spellingKey(text));
  // `CM` and `PA` are series of pumps.
  if (plain || /^[A-Z]{2}$/.test(text)) return plain;
  const tabled = findUnit(text);
  return tabled && inCatalogUnits(dimension, tabled);
}

export function unitNames(dimension: Dimension): string[] {
  return CATALOG_UNITS[dimension];
}

export function convert(value: number, { factor, offset }: Unit): number {
  return rounded(Math.max(-Number.MAX_VALUE, Math.min(value * factor + offset, Number.MAX_VALUE)));
}

/** To six digits, more than any curve has: a conversion then leaves no tail of noise. */
export function rounded(value: number): number {
  if (Math.abs(value) < 1e-9) return 0;
  let scale = 1;
  while (Math.abs(value) * scale < LEAST_OF_SIX_DIGITS) scale *= 10;
  return Math.round(value * scale) / scale;
}
