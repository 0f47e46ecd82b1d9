import { nameKey } from '@pumpselect/curves';
import { allOf, type Warning } from '@pumpselect/selection';
import { ascending } from './ranking';
import type { EvaluatedBid, PackageTotal, PackageTotals, ServiceBids } from './result';

type Amount = 'totalPrice' | 'lifeCycleCost' | 'evaluatedCost';

function currenciesIn(services: readonly ServiceBids[]): (string | null)[] {
  const costed = services.filter(({ bids }) => bids.some(({ totalPrice }) => totalPrice !== null));
  return [...new Set(costed.map(({ economics }) => economics.currency))];
}

/** The best of the bids that `counts`, for each service. */
function totalOf(services: readonly ServiceBids[], counts: (bid: EvaluatedBid) => boolean): PackageTotal {
  const choices = services.map(({ tag, bids }) => ({
    tag,
    bid: bids.find((each) => each.rank !== null && counts(each)),
  }));
  const chosen = choices.flatMap(({ tag, bid }) => (bid ? { tag, bid } : []));
  const canAdd = chosen.length > 0 && currenciesIn(services).length === 1;
  const sum = (amount: Amount): number | null => {
    const total = chosen.reduce((sum, { bid }) => sum + (bid[amount] ?? NaN), 0);
    return canAdd && !Number.isNaN(total) ? Math.round(100 * total) / 100 : null;
  };
  return {
    lines: chosen.map(({ tag, bid: { id, vendor, model } }) => ({ tag, bidId: id, vendor, model })),
    missingTags: choices.filter(({ bid }) => !bid).map(({ tag }) => tag),
    totalPrice: sum('totalPrice'),
    lifeCycleCost: sum('lifeCycleCost'),
    evaluatedCost: sum('evaluatedCost'),
  };
}

/** Each vendor once, in its first spelling. */
export function vendorsOf(services: readonly ServiceBids[]): string[] {
  const names = new Map<string, string>();
  for (const { vendor } of services.flatMap(({ bids }) => bids))
    if (!names.has(nameKey(vendor))) names.set(nameKey(vendor), vendor);
  return [...names.values()];
}

export function packageOf(services: readonly ServiceBids[]): PackageTotals {
  const [currency = null, ...others] = currenciesIn(services);
  const vendors = vendorsOf(services)
    .map((vendor) => ({ vendor, ...totalOf(services, (bid) => nameKey(bid.vendor) === nameKey(vendor)) }))
    .sort((a, b) => b.lines.length - a.lines.length || ascending(a.evaluatedCost, b.evaluatedCost));
  return {
    currency: others.length === 0 ? currency : null,
    vendors,
    bestSplit: totalOf(services, () => true),
  };
}

export function packageWarnings(services: readonly ServiceBids[]): Warning[] {
  const currencies = currenciesIn(services).map((currency) => currency ?? 'no stated currency');
  const message = `The services are costed in ${allOf(currencies)}, so the package has no totals.`;
  return currencies.length > 1 ? [{ code: 'mixed-currencies', message }] : [];
}
