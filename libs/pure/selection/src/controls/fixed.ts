import { covers, PRECISION, sideOf } from '@pumpselect/curves';
import { percent } from '../words';
import { type Control, settled, throttled, UNCONTROLLED } from './control';
import { fitPublished, publishedHeads } from './published';

/** A published impeller, where its curve crosses the system curve. */
export const fixed: Control = {
  name: 'fixed',
  ...UNCONTROLLED,
  size: (pump, share) =>
    fitPublished(pump, share, (performance) => {
      const { flow, head, mostFlow } = share;
      const fallsShort = performance.falling
        ? sideOf(performance, flow, head) < 0
        : flow > performance.maxFlow * (1 + PRECISION) || performance.highestHead < head * (1 - PRECISION);
      if (fallsShort) return undefined;
      const atMostFlow = covers(performance, mostFlow)
        ? sideOf(performance, mostFlow, share.headAtMostFlow)
        : -1;
      const running = atMostFlow > 0 ? undefined : settled(performance, share);
      const isAtLimit = atMostFlow === 0 && performance.falling;
      if (!running || !(isAtLimit || running.flow <= mostFlow * (1 + PRECISION))) return undefined;
      return share.isFree ? running : throttled(performance, share);
    }),
  whyNot: (pump, share, words) =>
    `no published impeller settles within ${percent(share.rules.maxExcessFlowPct)} above the flow: ` +
    publishedHeads(pump, share, words),
};
