import { trimsThrough } from '@pumpselect/curves';
import { type Control, UNCONTROLLED } from './control';
import { publishedHeads } from './published';

/** The diameter whose curve passes through the duty point. */
export const trim: Control = {
  name: 'trim',
  ...UNCONTROLLED,
  size: (pump, { flow, head, viscosityCst }) =>
    trimsThrough(pump, flow, head, viscosityCst).map(({ cut, performance }) => ({
      cut,
      running: { performance, flow, head, delivered: flow },
    })),
  whyNot: (pump, share, words) =>
    (pump.data.trimmable === false
      ? 'its impellers cannot be trimmed: '
      : 'the duty does not lie between two published trims of one impeller: ') +
    publishedHeads(pump, share, words),
};
