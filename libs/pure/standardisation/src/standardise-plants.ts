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
  /** Called before each service is searched, and with none before the solver starts. */
  onService?(next?: { plant: PlantToStandardise; tag: string }): void;
}

interface Searched extends ServiceOffers {
  service: Service;
  warnings: Warning[];
}

function servicesOf({ name: plant, evaluationId, tags, reason }: PlantWithErrors): UnassignedService[] {
  return (tags.length > 0 ? tags : ['']).map((tag) => ({
    plant,
    evaluationId,
    tag,
    reason: `Its plant was refused: ${reason}`,
  }));
}

/** Searches each service, standardises them all, and gives each choice its checks and warnings. */
export async function standardisePlants(input: StandardisationInput): Promise<StandardisationResult> {
  const { plants, refused = [], request } = input;
  const searched: Searched[] = [];
  const pumps = new Map<string, Pump>();
  for (const plant of plants) {
    const source = await input.sourceFor(plant);
    for (const service of plant.services) {
      const { tag } = service;
      input.onService?.({ plant, tag });
      const passing = await passingPumps(service, source);
      for (const { pump } of passing) pumps.set(pump.pumpId, pump);
      const offers = passing.map(({ offer }) => offer);
      const warnings = [...describeDuty(service).warnings, ...(await vendorWarnings(service.rules, source))];
      searched.push({ plant: plant.name, evaluationId: plant.evaluationId, tag, offers, service, warnings });
    }
  }
  input.onService?.();
  const result = await standardise(
    searched.map(({ plant, evaluationId, tag, offers }) => ({ plant, evaluationId, tag, offers })),
    request,
  );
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
  const notice =
    refused.length > 0
      ? ` Left out, because of errors in the file: ${counted(refused.length, 'plant')}.`
      : '';
  return {
    ...result,
    engineVersion: ENGINE_VERSION,
    message: result.message + notice,
    assignment,
    unassigned: [...result.unassigned, ...refused.flatMap(servicesOf)],
  };
}
