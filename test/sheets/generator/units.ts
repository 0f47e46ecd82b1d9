import type { Quantity } from '@pumpselect/curves';
import type { Style } from './style';

/** In catalog units. They are not taken from the product, which is under test. */
export const UNIT_SIZES = {
  'm³/h': 1,
  'l/s': 3.6,
  'l/min': 0.06,
  gpm: 0.22712470704,
  m: 1,
  ft: 0.3048,
  kW: 1,
  W: 0.001,
  hp: 0.745699872,
  cv: 0.73549875,
  '%': 1,
  mm: 1,
  in: 25.4,
};

export type Unit = keyof typeof UNIT_SIZES;

export function unitFor(quantity: Quantity, { headUnit, powerUnit }: Style): Unit {
  return ({ head_m: headUnit, npshr_m: headUnit, power_kw: powerUnit, efficiency_pct: '%' } as const)[
    quantity
  ];
}

/** With the sheet's decimal mark; without `decimals`, with as many as it needs. */
export function printed(value: number, { decimalComma }: Style, decimals?: number): string {
  const text = decimals === undefined ? String(Number(value.toPrecision(8))) : value.toFixed(decimals);
  return decimalComma ? text.replace('.', ',') : text;
}

export function printedUnit(unit: Unit, { language }: Style): string {
  if (unit === 'gpm') return 'US gpm';
  return unit === 'cv' && language !== 'pt' ? 'CV' : unit;
}
