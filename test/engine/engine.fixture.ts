import { compilePump } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';

export const compiled = (pumps) =>
  [...pumps].map((data, i) => compilePump({ pumpId: `pump-${i}`, revisionId: `revision-${i}`, data }));

export const plantOf = (document) => parsePlant(document, { limits: DEFAULT_LIMITS });

export const serviceOf = (spec, site = undefined) =>
  plantOf({ site, services: [{ tag: 'P-1', ...spec }] }).services[0];

/** A pump from its curves, each as [flow, value] pairs. */
export function pumpOf(curves, more = {}) {
  const data = {
    vendor: 'Test',
    model: 'T',
    speedRpm: 2900,
    stages: 1,
    curves: Object.entries(curves).map(([quantity, points]) => ({
      quantity,
      impellerMm: 270,
      flowsM3h: points.map(([flow]) => flow),
      values: points.map(([, value]) => value),
    })),
    ...more,
  };
  return compiled([data])[0];
}
