import { covers, ROUNDING } from '@pumpselect/curves';
import { percent } from '../words';
import { type Control, settled, uncontrolled } from './control';
import { fitPublished, publishedHeads } from './published';

/** A published impeller, where its curve crosses the system curve. */
export const fixed: Control = {
  name: 'fixed',
  hasDrive: false,
  size: (pump, share) =>
    fitPublished(pump, share, (performance) => {
      const { flow, mostFlow } = share;
      const highest = performance.falling ? performance.head(flow) : performance.highestHead;
      if (flow > performance.maxFlow * (1 + ROUNDING) || highest < share.head * (1 - ROUNDING))
        return undefined;
      const runsOn =
        covers(performance, mostFlow) && performance.head(mostFlow) > share.headAtMostFlow * (1 + ROUNDING);
      const running = runsOn ? undefined : settled(performance, share);
      return running && running.flow <= mostFlow * (1 + ROUNDING) ? running : undefined;
    }),
  run: (supplied, share) => uncontrolled(supplied.performanceIn(share.viscosityCst), share),
  reach: (share) => [{ flows: [share.flow, share.mostFlow], heads: [share.head, share.headAtMostFlow] }],
  whyNot: (pump, share, words) =>
    `no published impeller settles within ${percent(share.rules.maxExcessFlowPct)} above the flow: ` +
    publishedHeads(pump, share, words),
};
