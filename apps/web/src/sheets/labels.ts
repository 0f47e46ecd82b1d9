import type { Measure, Shown, TracedAxis, TracedCurve } from '@pumpselect/tracing';
import { CATALOG_UNITS } from '@pumpselect/units';

export const KIND_LABELS: Record<Measure | Shown, string> = {
  flow: 'Flow',
  head: 'Head',
  efficiency: 'Efficiency',
  power: 'Power',
  npshr: 'NPSHr',
  contour: 'Efficiency contour',
};

/** Strong enough to stand out on a vendor's black lines, and to carry text on white. */
export const KIND_COLOURS: Record<Measure | Shown | 'unused', string> = {
  flow: '#00707a',
  head: '#0b62d6',
  efficiency: '#12803c',
  power: '#c2410c',
  npshr: '#b5179e',
  contour: '#12803c',
  unused: '#8a6d00',
};

export const AXIS_UNITS: Record<Measure, string[]> = {
  flow: CATALOG_UNITS.flow,
  head: CATALOG_UNITS.head,
  efficiency: CATALOG_UNITS.share,
  power: CATALOG_UNITS.power,
  npshr: CATALOG_UNITS.head,
};

export const MM_PER = { mm: 1, in: 25.4 };
export type DiameterUnit = keyof typeof MM_PER;

export const shortened = (value: number, digits = 5): number => Number(value.toPrecision(digits));

export function axisName({ measures, unit, scale, from, to }: TracedAxis): string {
  const [low, high] = [from.value, to.value].map((value) => shortened(value, 4)).sort((a, b) => a - b);
  return `${measures ? KIND_LABELS[measures] : 'Unnamed'}, ${low} to ${high} ${unit ?? '(no unit)'}${scale === 'log' ? ', logarithmic' : ''}`;
}

/** What tells a curve from the others of its kind. */
export function curveTag(curve: TracedCurve, unit: DiameterUnit): string {
  const { levelPct, impellerMm, model, speedRpm, stages } = curve;
  return [
    curve.shows === 'contour' && levelPct !== undefined && `${levelPct} %`,
    model,
    impellerMm !== undefined && `Ø${shortened(impellerMm / MM_PER[unit])}`,
    speedRpm !== undefined && `${speedRpm} rpm`,
    stages !== undefined && `${stages} st.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function optionsOf<Kind extends Measure | Shown>(
  kinds: readonly Kind[],
): { value: Kind; label: string }[] {
  return kinds.map((value) => ({ value, label: KIND_LABELS[value] }));
}
