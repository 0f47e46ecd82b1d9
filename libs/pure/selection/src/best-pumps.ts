import { offerOf } from './describe/offer';
import { Options } from './operation/options';
import type { PumpSource } from './pump-source';
import type { Offer } from './result/offer';
import type { ServiceResult } from './result/result';
import { ranksByMoney } from './search/ranking';
import { Search } from './search/search';
import type { Service, Warning } from './service/service';

function rankedByEfficiency(service: Service, currencies: Set<string | undefined>): Service {
  const names = [...currencies].map((currency) => currency ?? 'no stated currency').sort();
  const message =
    `Prices are in ${names.join(' and ')}, so the pumps are ranked by efficiency. To rank by cost, ` +
    'give the plant a currency, and rates of exchange for the others.';
  return {
    ...service,
    rankBy: 'efficiency',
    warnings: [...service.warnings, { code: 'mixed-currencies', message }],
  };
}

export function shortlistWarnings(service: Service, shortlist: readonly Offer[]): Warning[] {
  const warnings: Warning[] = [];
  if (shortlist.some(({ synthetic }) => synthetic)) {
    const message = 'The shortlist holds synthetic demo pumps, which cannot be bought.';
    warnings.push({ code: 'synthetic-pumps', message });
  }
  if (ranksByMoney(service) && shortlist.some(({ cost }) => cost.price === null)) {
    const message = 'Pumps with no price, or no rate for its currency, come last, in order of efficiency.';
    warnings.push({ code: 'unpriced-pumps', message });
  }
  return warnings;
}

/** A search after its first step. Where prices cannot be compared, its options are of the service ranked by efficiency. */
export async function searchShortlist(
  service: Service,
  source: PumpSource,
  count: number,
): Promise<{ options: Options; search: Search }> {
  const options = new Options(service);
  const search = new Search(options, source, count);
  const standings = await search.shortlist();
  return standings.hasMixedPrices(service)
    ? searchShortlist(rankedByEfficiency(service, standings.currencies), source, count)
    : { options, search };
}

/**
 * The first `count` of the shortlist that `selectPumps` gives, with no near misses, remedies or counts. The warnings are
 * only those about these pumps and their order.
 */
export async function bestPumps(
  service: Service,
  source: PumpSource,
  count: number,
): Promise<Pick<ServiceResult, 'rankBy' | 'shortlist' | 'warnings'>> {
  const { options, search } = await searchShortlist(service, source, Math.min(count, service.limit));
  const ranked = options.service;
  const shortlist = search.standings.shortlist.map((candidate, i) => offerOf(candidate, i + 1, []));
  const ofRanking = ranked.warnings.filter((warning) => !service.warnings.includes(warning));
  return {
    rankBy: ranked.rankBy,
    shortlist,
    warnings: [...ofRanking, ...shortlistWarnings(ranked, shortlist)],
  };
}
