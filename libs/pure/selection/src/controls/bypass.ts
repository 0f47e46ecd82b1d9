import type { Performance } from '@pumpselect/curves';
import { type Control, crossingNear, type Running, type Share } from './control';
import { fitPublished, publishedHeads } from './published';

function bypassed(performance: Performance, { flow: delivered, head }: Share): Running | undefined {
  const flow = crossingNear(performance, () => head, delivered);
  if (flow === undefined || flow < delivered) return undefined;
  return { performance, flow, head, delivered };
}

/** The pump gives the duty head at a higher flow, and the rest returns to the suction vessel. */
export const bypass: Control = {
  name: 'bypass',
  hasDrive: false,
  size: (pump, share) => fitPublished(pump, share, (performance) => bypassed(performance, share)),
  run: (supplied, share) => bypassed(supplied.performanceIn(share.viscosityCst), share),
  whyNot: (pump, share, words) =>
    `no published curve falls to the head at or beyond the flow: ${publishedHeads(pump, share, words)}`,
};
