import type { Pump } from '@pumpselect/curves';
import { searchShortlist, shortlistWarnings } from './best-pumps';
import { describeDemand } from './describe/duty';
import { lightOfferOf, offerOf } from './describe/offer';
import { vendorWarnings } from './describe/vendor-warnings';
import { auditExisting } from './existing/existing';
import { Options } from './operation/options';
import type { PumpSource } from './pump-source';
import { efficiencyGivenUp } from './remedies/efficiency-given-up';
import { explainEmpty } from './remedies/empty-shortlist';
import { Remedies } from './remedies/remedies';
import { rankRemedies } from './remedies/remedy-ranks';
import type { LightOffer } from './result/offer';
import { ENGINE_VERSION, type PlantResult, type ServiceResult } from './result/result';
import { Search } from './search/search';
import type { Plant, Service } from './service/service';

/** A service's shortlist and near misses, with their reasons. */
export async function selectPumps(asked: Service, source: PumpSource): Promise<ServiceResult> {
  const { options, search } = await searchShortlist(asked, source, asked.limit);
  const { service } = options;
  const { standings } = search;

  const misses = await search.nearMisses();
  let made: Remedies | undefined;
  const remedies = (): Remedies => (made ??= new Remedies(options));
  const shortlist = standings.shortlist.map((candidate, i) => offerOf(candidate, i + 1, []));
  const rejected = misses.map((miss, i) =>
    offerOf(miss, i + 1, remedies().for(miss.configuration.pump, miss.configuration)),
  );
  const empty = shortlist.length > 0 ? null : await explainEmpty(options, source, search, rejected);

  const unranked = rejected.flatMap((offer, i) =>
    offer.remedies.map((remedy) => ({ pump: misses[i]!.configuration.pump, remedy })),
  );
  const missed = await search.mostEfficientButForNpsh();
  const givenUp =
    missed &&
    efficiencyGivenUp(standings.shortlist, missed, (miss) => {
      const remedy = remedies().atItsEfficiency(miss);
      if (remedy) unranked.push({ pump: miss.configuration.pump, remedy });
      return remedy;
    });
  await rankRemedies(options, unranked, source, search.prospects);

  const { warnings, ...description } = describeDemand(options.demand);
  warnings.push(...(await vendorWarnings(service.rules, source)), ...shortlistWarnings(service, shortlist));
  const audit =
    service.existing && (await auditExisting(service, service.existing, source, standings.shortlist));
  warnings.push(...(audit?.warnings ?? []));
  if (empty && empty.reason !== 'no-pump-needed')
    warnings.push({ code: 'empty-shortlist', message: empty.message });
  return {
    ...description,
    rules: { ...service.rules, npsh: options.demand.npsh },
    ruleSets: service.ruleSets,
    rankBy: service.rankBy,
    economics: service.economics,
    shortlist,
    rejected,
    empty,
    efficiencyGivenUp: givenUp ?? null,
    ...(audit && { existing: audit.existing }),
    warnings,
  };
}

export async function evaluatePlant(
  plant: Plant,
  source: PumpSource,
  catalogVersion: number | null,
): Promise<PlantResult> {
  const services: ServiceResult[] = [];
  for (const service of plant.services) services.push(await selectPumps(service, source));
  return { plant: plant.name, catalogVersion, engineVersion: ENGINE_VERSION, services };
}

/** Every pump that passes, best first, in its best configuration. */
export async function passingPumps(
  service: Service,
  source: PumpSource,
): Promise<{ pump: Pump; offer: LightOffer }[]> {
  const { shortlist } = await new Search(new Options(service), source, Infinity).shortlist();
  return shortlist.map((candidate) => ({
    pump: candidate.configuration.pump,
    offer: lightOfferOf(candidate),
  }));
}

export async function passingOffers(service: Service, source: PumpSource): Promise<LightOffer[]> {
  return (await passingPumps(service, source)).map(({ offer }) => offer);
}
