import { scaleLinear, scaleLog } from 'd3-scale';

export interface AxisSpec {
  /** With the unit. */
  title: string;
  /** The axis spans these, rounded outwards. */
  values: readonly number[];
  /** `linear` holds zero; `zoomed` need not; `whole` has no fractions. Default: `linear`. */
  kind?: 'linear' | 'zoomed' | 'whole' | 'log';
}

export interface Axis {
  at: (value: number) => number;
  valueAt: (position: number) => number;
  ticks: { position: number; label: string }[];
}

const SHORT_FROM = 100_000;

function tickLabels(values: number[]): string[] {
  const notation = values.some((value) => Math.abs(value) >= SHORT_FROM) ? 'compact' : 'standard';
  return values.map((value) => value.toLocaleString('en-US', { notation, maximumSignificantDigits: 6 }));
}

function extent({ values, kind = 'linear' }: AxisSpec): [number, number] {
  const usable = values.filter((value) => Number.isFinite(value) && (kind !== 'log' || value > 0));
  if (usable.length === 0) return kind === 'log' ? [1, 100] : [0, 1];
  const least = usable.reduce((a, b) => Math.min(a, b), kind === 'linear' ? 0 : Infinity);
  const most = usable.reduce((a, b) => Math.max(a, b), kind === 'linear' ? 0 : -Infinity);
  // Over less than a decade, a logarithmic axis has too few round numbers.
  const margin = Math.max(1.3, Math.sqrt((10 * least) / most));
  if (kind === 'log') return [least / margin, most * margin];
  if (kind === 'whole') return [least - 0.5, most + 0.5];
  if (kind === 'linear') return [least, most > least ? most : 1];
  const room = (most - least) / 8 || Math.abs(most) / 100 || 1;
  return [least - room, most + room];
}

/** The finest of 1-2-5, 1-3 and whole decades that has room. */
function logTicks(all: number[], count: number): number[] {
  const starting = (digits: string): number[] =>
    all.filter((value) => digits.includes(value.toExponential()[0]!));
  return [all, starting('125'), starting('13')].find(({ length }) => length <= count + 2) ?? starting('1');
}

/** An axis from `from` to `to` pixels, with ticks about `spacing` apart. */
export function axisOf(spec: AxisSpec, from: number, to: number, spacing: number): Axis {
  const count = Math.max(Math.round(Math.abs(to - from) / spacing), 2);
  const { kind = 'linear' } = spec;
  const scale = kind === 'log' ? scaleLog(extent(spec), [from, to]) : scaleLinear(extent(spec), [from, to]);
  if (kind === 'linear' || kind === 'zoomed') scale.nice(2 * count);
  const values =
    kind === 'log'
      ? logTicks(scale.ticks(), count)
      : scale.ticks(count).filter((value) => kind !== 'whole' || Number.isInteger(value));
  return {
    at: (value) => scale(value),
    valueAt: (position) => scale.invert(position),
    ticks: tickLabels(values).map((label, i) => ({ position: scale(values[i]!), label })),
  };
}
