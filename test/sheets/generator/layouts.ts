import type { Quantity } from '@pumpselect/curves';

const QUANTITY_OF = { H: 'head_m', E: 'efficiency_pct', P: 'power_kw', N: 'npshr_m' } as const;

/** Panels from the top: Head, Efficiency, Power and NPSHr. A second letter is an axis on the right. */
const LAYOUTS = {
  apart: ['H E P N', 'H E P N', 'H N E P', 'H P E N', 'H P N', 'H P N', 'H N P', 'H E N', 'H P', 'H E'],
  withContours: ['H P N', 'H N P', 'H P N', 'H N', 'H P', 'HN P', 'HN', 'H'],
  rightNpshr: ['H PN', 'HN P', 'H E PN', 'H EN', 'H EN P'],
  rightEfficiency: ['HE PN', 'HE PN', 'HE P N', 'HE N', 'H PE N', 'HE'],
};

export type FamilyKind = 'single' | 'trims' | 'models' | 'stages' | 'speeds';

export interface PanelPlan {
  left: Quantity;
  right?: Quantity;
}

/** An axis on the right carries one curve, so it suits only what the whole family shares. */
export function layoutsFor(family: FamilyKind, contours: boolean): string[] {
  const { apart, withContours, rightNpshr, rightEfficiency } = LAYOUTS;
  if (contours) return withContours;
  if (family === 'speeds') return apart;
  if (family === 'trims' || family === 'models') return [...apart, ...rightNpshr];
  return [...apart, ...rightNpshr, ...rightEfficiency, ...rightEfficiency];
}

export function panelsOf(layout: string): PanelPlan[] {
  return layout.split(' ').map((letters) => {
    const [left, right] = [...letters].map((letter) => QUANTITY_OF[letter as keyof typeof QUANTITY_OF]);
    return { left: left!, right };
  });
}
