import { nameOfPump } from '@pumpselect/curves';
import { whyNotRotodynamic } from '../describe/pump-kind';
import { flowsByItself } from '../operation/demand';
import { Options } from '../operation/options';
import type { PumpSource } from '../pump-source';
import type { Offer } from '../result/offer';
import type { Change, Opening } from '../result/remedy';
import type { EmptyShortlist } from '../result/result';
import type { Candidate } from '../search/ranking';
import { countPassing, type Search } from '../search/search';
import { counted, Words } from '../words';
import { describeChange, withChange } from './change';
import { nearestPump } from './nearest-pump';
import { widerChoices } from './wider-choices';

const MOST_OPENINGS = 6;
/** Counting every pump that is rejected would mean solving them all. */
const MOST_COUNTED = 200;
const NONE_REJECTED = { rejectedBy: [], countsAreExact: true };

/** Undefined for a change that only allows something more. */
function sizeOf(change: Change): number | undefined {
  if ('byM' in change) return change.byM;
  if ('volumeM3' in change) return change.volumeM3;
  if ('byK' in change) return change.byK;
  return 'value' in change ? change.value : 'diameterMm' in change ? change.diameterMm : undefined;
}

/** Of each kind of remedy that the near misses have, the two extremes. */
function changesFor(rejected: readonly Offer[]): Change[] {
  const kinds = new Map<string, Change[]>();
  for (const { change } of rejected.flatMap(({ remedies }) => remedies)) {
    if (sizeOf(change) === undefined) continue;
    const kind = change.kind === 'rule' ? change.rule : change.kind;
    kinds.set(kind, [...(kinds.get(kind) ?? []), change]);
  }
  return [...kinds.values()].flatMap((changes) => {
    const [first, ...rest] = changes.sort((a, b) => sizeOf(a)! - sizeOf(b)!);
    const last = rest.at(-1);
    return last && sizeOf(last) !== sizeOf(first!) ? [first!, last] : [first!];
  });
}

async function openings(
  options: Options,
  { prospects }: Search,
  rejected: readonly Offer[],
): Promise<Opening[]> {
  const { service } = options;
  const trials = [
    ...changesFor(rejected).map((change) => ({ change, options: new Options(withChange(service, change)) })),
    ...widerChoices(options),
  ];
  const found: Opening[] = [];
  for (const { change, options: changed } of trials) {
    const pumps = await countPassing(changed, prospects);
    if (pumps > 0) found.push({ change, message: describeChange(change, service), pumps });
  }
  return found.sort((a, b) => b.pumps - a.pumps).slice(0, MOST_OPENINGS);
}

function rejectionCounts(misses: readonly Candidate[]): EmptyShortlist['rejectedBy'] {
  const counts = new Map<string, number>();
  for (const { rule } of misses.flatMap(({ rejections }) => rejections)) {
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
  }
  return [...counts].map(([rule, pumps]) => ({ rule, pumps })).sort((a, b) => b.pumps - a.pumps);
}

/** The near miss that lacks least NPSH or, if more would help none, the first that any remedy admits. */
function closestOf(rejected: readonly Offer[]): Offer | undefined {
  const lacks = ({ remedies: [first] }: Offer): number =>
    !first
      ? Number.MAX_VALUE
      : first.change.kind === 'lower-pump'
        ? first.change.byM
        : Number.MAX_SAFE_INTEGER;
  return rejected.toSorted((a, b) => lacks(a) - lacks(b))[0];
}

/** Why no pump is listed, by how much, and what would change that. */
export async function explainEmpty(
  options: Options,
  source: PumpSource,
  search: Search,
  rejected: readonly Offer[],
): Promise<EmptyShortlist> {
  const words = new Words(options.service.units);
  const { flow, head } = options.demand.sizing;
  const duty = `${words.flow(flow)} at ${words.head(head)}`;
  if (flowsByItself(options.demand.sizing)) {
    const message = `No pump is needed: at ${words.flow(flow)} the liquid flows by itself, with ${words.head(-head)} of head to spare.`;
    return { reason: 'no-pump-needed', message, ...NONE_REJECTED, remedies: [] };
  }
  const unsuited = whyNotRotodynamic(options.demand, words);
  const closest = closestOf(rejected);
  if (closest) {
    const reasons = closest.checks.filter(({ rejects }) => rejects).map(({ message }) => message);
    const misses = await search.bestRejected(MOST_COUNTED + 1);
    const countsAreExact = misses.length <= MOST_COUNTED;
    const many = countsAreExact ? counted(misses.length, 'pump') : `At least ${MOST_COUNTED} pumps`;
    const message =
      `${unsuited ? `${unsuited} ` : ''}${many} can give ${duty}, but none passes the rules. ` +
      `The closest is ${nameOfPump(closest)}. ${reasons.join(' ')}`;
    const remedies = await openings(options, search, rejected);
    return {
      reason: 'all-rejected',
      message,
      rejectedBy: rejectionCounts(misses.slice(0, MOST_COUNTED)),
      countsAreExact,
      remedies,
    };
  }
  if (unsuited) return { reason: 'out-of-reach', message: unsuited, ...NONE_REJECTED, remedies: [] };
  const nearest = await nearestPump(options.demand.sizing, source);
  if (!nearest) {
    const message = 'The catalog holds no pumps; an admin must import some.';
    return { reason: 'no-pumps', message, ...NONE_REJECTED, remedies: [] };
  }
  const message =
    `No pump can give ${duty} in an allowed configuration. The nearest, ${nameOfPump(nearest.pump.data)}, gives ` +
    `${words.flow(nearest.flow)} at ${words.head(nearest.head)} on water (${options.whyNot(nearest.pump)[0]}).`;
  return { reason: 'out-of-reach', message, ...NONE_REJECTED, remedies: await openings(options, search, []) };
}
