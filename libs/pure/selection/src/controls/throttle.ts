import { sideOf } from '@pumpselect/curves';
import { percent } from '../words';
import { type Control, type Share, throttled } from './control';
import { fitPublished, publishedHeads } from './published';

export const mostHead = ({ head, rules }: Share): number => head * (1 + rules.maxExcessHeadPct / 100);

/** A published impeller at the duty flow; a valve burns the spare head. */
export const throttle: Control = {
  name: 'throttle',
  hasDrive: false,
  size: (pump, share) =>
    fitPublished(pump, share, (performance) => {
      const running = throttled(performance, share);
      return running && sideOf(performance, share.flow, mostHead(share)) <= 0 ? running : undefined;
    }),
  run: (supplied, share) => throttled(supplied.performanceIn(share.viscosityCst), share),
  whyNot: (pump, share, words) =>
    `no published impeller gives the head with at most ${percent(share.rules.maxExcessHeadPct)} to spare: ` +
    publishedHeads(pump, share, words),
};
