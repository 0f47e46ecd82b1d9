// A standardisation stores how each pump is configured, but not its duty, motor or NPSH. So each choice is solved again,
// from the same plant and revision, and those figures are shown only if that gives the stored configuration.
import { setImmediate } from 'node:timers/promises';
import {
  asEvaluatedBy,
  describeDuty,
  type DutyDescription,
  explainPump,
  type LightOffer,
  type Offer,
  type Service,
} from '@pumpselect/selection';
import type { ServiceAssignment } from '@pumpselect/standardisation';
import { sentenceIn, type UnitSystem } from '@pumpselect/units';
import { cautionsOf, reasonsOf } from '@pumpselect/wording';
import type { PurchaseSource } from './source';

/** The pumps of one service. */
export interface PurchaseLine extends ServiceAssignment {
  /** Its model's place in the list, from 1. */
  item: number;
  described?: Pick<DutyDescription, 'duty' | 'fluid'>;
  /** The choice with all its figures, but no cases. Absent where today's engine does not make the same choice. */
  solved?: Offer;
  cautions: string[];
}

/** Of a speed or a diameter: far less than a vendor can make a difference of. */
const SAME_WITHIN = 0.001;
const NOT_CONFIRMED =
  "Today's engine does not confirm this choice, so its motor and NPSH margin are not given. Standardise again before ordering it.";

function isSameChoice(stored: LightOffer, offer: Offer): boolean {
  const isNear = (a: number | null, b: number | null): boolean =>
    a === null || b === null ? a === b : Math.abs(a - b) <= SAME_WITHIN * a;
  return (
    (['control', 'parallel', 'series', 'standby'] as const).every((key) => stored[key] === offer[key]) &&
    isNear(stored.speedRpm, offer.speedRpm) &&
    isNear(stored.impellerMm, offer.impellerMm)
  );
}

/**
 * Gives the services that a choice may be for. Without its plant's id, as from files or from engine 1.0.0, there may be
 * several, in the order of the choices.
 */
function servicesByChoice({ plants, result }: PurchaseSource): (choice: ServiceAssignment) => Service[] {
  const hasIds = result.assignment.every(({ evaluationId }) => evaluationId);
  const keyOf = (id: string | undefined, plant: string, tag: string): string =>
    JSON.stringify([hasIds ? id : plant, tag]);
  const services = new Map<string, Service[]>();
  for (const plant of plants) {
    for (const service of plant.services) {
      const key = keyOf(plant.evaluationId, plant.name, service.tag);
      if (!services.has(key)) services.set(key, []);
      services.get(key)!.push(asEvaluatedBy(result.engineVersion ?? '1.0.0', service));
    }
  }
  return ({ evaluationId, plant, tag }) => services.get(keyOf(evaluationId, plant, tag)) ?? [];
}

interface Solution {
  service?: Service;
  solved?: Offer;
  /** Why the pump no longer passes. */
  faults?: string[];
}

/** The service that it finds, and those before it, are taken out of `services`. */
function solve({ offer: stored }: ServiceAssignment, services: Service[], source: PurchaseSource): Solution {
  const pump = source.pumps.get(stored.revisionId);
  if (!pump) throw new Error(`The source lacks revision ${stored.revisionId}`);
  for (const [at, service] of services.entries()) {
    source.onService?.();
    const { verdict, offer, reasons } = explainPump(service, pump);
    if (verdict === 'passes' && offer && isSameChoice(stored, offer)) {
      services.splice(0, at + 1);
      return { service, solved: { ...offer, cases: [] } };
    }
    if (services.length === 1) return { service, faults: offer ? reasonsOf(offer) : reasons };
  }
  return {};
}

/** In the order of the services. */
export async function linesOf(source: PurchaseSource, units: UnitSystem): Promise<PurchaseLine[]> {
  const { models, assignment } = source.result;
  const items = new Map(models.map(({ pumpId }, at) => [pumpId, at + 1]));
  const servicesFor = servicesByChoice(source);
  const lines: PurchaseLine[] = [];
  for (const choice of assignment) {
    const { service, solved, faults = [] } = solve(choice, servicesFor(choice), source);
    const described = service && describeDuty(service);
    const remarks = [
      ...cautionsOf(solved ?? choice.offer),
      ...(choice.warnings ?? described?.warnings ?? []),
    ];
    const cautions = [
      ...(solved ? [] : [NOT_CONFIRMED, ...faults]),
      ...remarks.map(({ message }) => message),
    ];
    lines.push({
      ...choice,
      item: items.get(choice.offer.pumpId)!,
      described: described && { duty: described.duty, fluid: described.fluid },
      solved,
      cautions: [...new Set(cautions)].map((message) => sentenceIn(units, message)),
    });
    // A large plant takes seconds, in which its thread must still see a request to stop.
    await setImmediate();
  }
  return lines;
}
