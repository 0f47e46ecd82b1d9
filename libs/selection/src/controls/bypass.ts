import { crossing, type Performance, performanceOf, ROUNDING } from '@pumpselect/curves';
import type { Control, Running, Share } from './control';
import { fitPublished, publishedHeads } from './published';

function bypassed(performance: Performance, { flow: delivered, head }: Share): Running | undefined {
  const flow = crossing(performance, () => head);
  if (flow === undefined || flow < delivered * (1 - ROUNDING)) return undefined;
  return { performance, flow, head, delivered };
}

/** The pump gives the duty head at a higher flow, and the rest returns to the suction vessel. */
export const bypass: Control = {
  name: 'bypass',
  hasDrive: false,
  size: (pump, share) => fitPublished(pump, share, (performance) => bypassed(performance, share)),
  run: (pump, cut, share) => bypassed(performanceOf(pump, cut, share.viscosityCst), share),
  reach: ({ flow, head }) => [{ flows: [flow, Infinity], heads: [head, head] }],
  whyNot: (pump, share, words) =>
    `no published curve falls to the head at or beyond the flow: ${publishedHeads(pump, share, words)}`,
};
