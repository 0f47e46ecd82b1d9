import type { CurveData } from '@pumpselect/curves';
import type { DraftCurve } from './drafts';

const MOST_POINTS = 200;

/** The points of a curve that has an error, as they were read, so that it can be drawn. */
export function refusedCurve(parts: DraftCurve[]): CurveData {
  const { quantity, impellerMm } = parts[0]!;
  const all = parts
    .flatMap(({ flows, values }) => flows.map((flow, at) => [flow, values[at]!] as const))
    .filter((point) => point.every(Number.isFinite))
    .sort((a, b) => a[0] - b[0]);
  const step = Math.ceil(all.length / MOST_POINTS);
  const points = all.filter((_, at) => at % step === 0);
  return {
    quantity,
    impellerMm,
    flowsM3h: points.map(([flow]) => flow),
    values: points.map(([, value]) => value),
  };
}
