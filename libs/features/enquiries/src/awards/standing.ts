import type { Award, EvaluatedBid } from '@pumpselect/bids';
import { InputError, type Problem } from '@pumpselect/input';

/** Where a bid stands among those for its service. */
export interface Standing extends Pick<Award, 'vendor' | 'model' | 'price' | 'currency'> {
  isFirst: boolean;
  /** The ids of the bids that rank above it, best first. */
  outrankedBy: string[];
  /** The deviations that reject it. */
  rejections: { code: string; message: string }[];
}

/** `bids` are a service's, best first. */
export function standingOf(bid: EvaluatedBid, bids: EvaluatedBid[]): Standing {
  const { vendor, model, price, currency, rank, deviations } = bid;
  const above = bids.filter((other) => other.rank !== null && other.rank < (rank ?? Infinity));
  return {
    ...{ vendor, model, price, currency, isFirst: rank === 1 },
    outrankedBy: above.map(({ id }) => id),
    rejections: deviations.filter(({ rejects }) => rejects).map(({ code, message }) => ({ code, message })),
  };
}

/** Throws an InputError unless the proposal says all that its bid's standing asks for. */
export function checkJustified(
  { reason, waiver, supersedes }: Pick<Award, 'reason' | 'waiver' | 'supersedes'>,
  { isFirst, rejections }: Standing,
): void {
  const problems: Problem[] = [];
  if (!reason && !isFirst)
    problems.push({
      path: 'reason',
      message: 'is needed, since this bid does not rank first; say why it is chosen',
    });
  else if (!reason && supersedes)
    problems.push({
      path: 'reason',
      message: 'is needed, since this service has an approved award; say why it is superseded',
    });
  if (!waiver && rejections.length > 0) {
    const why = rejections.map(({ message }) => message).join(' ');
    problems.push({
      path: 'waiver',
      message: `is needed, since this bid is rejected; say why it is accepted all the same. ${why}`,
    });
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** Why a proposal's reason or waiver no longer covers its bid, if so: neither can speak of what came after it. */
export function lapseOf(proposed: Standing, now: Standing): string | undefined {
  const fresh = now.rejections.find(({ code }) => !proposed.rejections.some((each) => each.code === code));
  if (fresh) return `its bid is now rejected on a ground that was not waived (${fresh.code})`;
  const [first] = now.outrankedBy;
  if (first !== undefined && !proposed.outrankedBy.includes(first))
    return 'another bid has come to rank first';
  return undefined;
}
