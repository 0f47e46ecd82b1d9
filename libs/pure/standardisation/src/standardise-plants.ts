import type { Pump } from '@pumpselect/curves';
import {
  describeDuty,
  ENGINE_VERSION,
  explainPump,
  passingPumps,
  type Plant,
  type PumpSource,
  type Service,
  vendorWarnings,
  type Warning,
} from '@pumpselect/selection';
import type { StandardisationRequest } from './request';
import type { ServiceOffers, StandardisationResult, UnassignedService } from './result';
import { counted, standardise } from './standardise';

export interface PlantToStandardise extends Plant {
  evaluationId?: string;
}

/** A plant that was not valid, and so has no pumps. */
export interface PlantWithErrors {
  /** Only the services of `tags` were refused. */
  isInPart?: boolean;
  name: string;
  evaluationId?: string;
  /** Of its services, as far as they could be read. */
  tags: string[];
  reason: string;
}

export interface StandardisationInput {
  plants: readonly PlantToStandardise[];
  refused?: readonly PlantWithErrors[];
  request: StandardisationRequest;
  sourceFor(plant: Plant): PumpSource | Promise<PumpSource>;
}

/** What the catalog holds for one service. It is plain data, so a search may be done apart from the choice. */
export interface ServiceSearch extends Pick<ServiceOffers, 'tag' | 'offers'> {
  warnings: Warning[];
}

export type SearchedService = ServiceSearch & ServiceOffers & { service: Service };

export interface SearchedInput extends Pick<StandardisationInput, 'refused' | 'request'> {
  searched: readonly SearchedService[];
  /** The pumps of these revisions, which were chosen. */
  pumpsOf(revisionIds: string[]): Pump[] | Promise<Pump[]>;
}

function servicesOf({
  name: plant,
  evaluationId,
  tags,
  reason,
  isInPart,
}: PlantWithErrors): UnassignedService[] {
  return (tags.length > 0 ? tags : ['']).map((tag) => ({
    plant,
    evaluationId,
    tag,
    reason: `Its plant ${isInPart ? 'ran without it' : 'was refused'}: ${reason}`,
  }));
}

export async function searchService(
  service: Service,
  source: PumpSource,
): Promise<{ search: ServiceSearch; pumps: Pump[] }> {
  const passing = await passingPumps(service, source);
  const warnings = [...describeDuty(service).warnings, ...(await vendorWarnings(service.rules, source))];
  const search = { tag: service.tag, offers: passing.map(({ offer }) => offer), warnings };
  return { search, pumps: passing.map(({ pump }) => pump) };
}

/** Searches each service, and standardises them all. */
export async function standardisePlants(input: StandardisationInput): Promise<StandardisationResult> {
  const searched: SearchedService[] = [];
  const found = new Map<string, Pump>();
  for (const plant of input.plants) {
    const source = await input.sourceFor(plant);
    for (const service of plant.services) {
      const { search, pumps } = await searchService(service, source);
      for (const pump of pumps) found.set(pump.revisionId, pump);
      searched.push({ ...search, plant: plant.name, evaluationId: plant.evaluationId, service });
    }
  }
  return standardiseSearched({ ...input, searched, pumpsOf: (ids) => ids.map((id) => found.get(id)!) });
}

/** Standardises services that have been searched, and gives each choice its checks and warnings. */
export async function standardiseSearched(input: SearchedInput): Promise<StandardisationResult> {
  const { searched, refused = [], request } = input;
  const result = await standardise(
    searched.map(({ plant, evaluationId, tag, offers }) => ({ plant, evaluationId, tag, offers })),
    request,
  );
  const chosen = await input.pumpsOf(result.models.map(({ revisionId }) => revisionId));
  const pumps = new Map(chosen.map((pump) => [pump.pumpId, pump]));
  // Two plants may have the same name and tags, so a choice is traced to its service by its offer.
  const owners = new Map(searched.flatMap((each) => each.offers.map((offer) => [offer, each] as const)));
  const assignment = result.assignment.map((choice) => {
    const { service, warnings } = owners.get(choice.offer)!;
    const whole = explainPump(service, pumps.get(choice.offer.pumpId)!).offer!;
    return {
      ...choice,
      offer: { ...choice.offer, checks: whole.checks, warnings: whole.warnings },
      warnings,
    };
  });
  const leftOut = refused.flatMap(servicesOf);
  const notice =
    refused.length > 0
      ? ` Left out, because of errors in the file: ${counted(leftOut.length, 'service')}.`
      : '';
  return {
    ...result,
    engineVersion: ENGINE_VERSION,
    message: result.message + notice,
    assignment,
    unassigned: [...result.unassigned, ...leftOut],
  };
}
