import type { EvaluatedBid } from './result';

/** What is not known comes last. */
export function ascending(a: number | null, b: number | null): number {
  return a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
}

const VERDICTS = ['compliant', 'deviates', 'rejected'];

function byMerit(a: EvaluatedBid, b: EvaluatedBid): number {
  return (
    Number(a.verdict === 'rejected') - Number(b.verdict === 'rejected') ||
    ascending(a.evaluatedCost, b.evaluatedCost) ||
    (b.offer?.weightedEfficiencyPct ?? 0) - (a.offer?.weightedEfficiencyPct ?? 0) ||
    VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict)
  );
}

/** By evaluated cost; those with none by efficiency; the rejected last. Equals keep their order. */
export function ranked(bids: readonly EvaluatedBid[]): EvaluatedBid[] {
  return bids
    .toSorted(byMerit)
    .map((bid, i) => ({ ...bid, rank: bid.verdict === 'rejected' ? null : i + 1 }));
}
