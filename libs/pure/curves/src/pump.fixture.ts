import { compilePump } from './pump';

/** A curve from [flow, value] pairs. */
export const curve = (quantity, impellerMm, points) => ({
  quantity,
  impellerMm,
  flowsM3h: points.map(([flow]) => flow),
  values: points.map(([, value]) => value),
});

/** Points on a function, close enough that the interpolation adds no error that matters. */
export function pointsOf(valueAt, from, to, steps = 200) {
  return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps).map((flow) => [
    flow,
    valueAt(flow),
  ]);
}

export const pumpOf = (curves, more = {}) =>
  compilePump({
    pumpId: 'id',
    revisionId: 'revision',
    data: { vendor: 'Test', model: 'T', speedRpm: 2900, stages: 1, curves, ...more },
  });
