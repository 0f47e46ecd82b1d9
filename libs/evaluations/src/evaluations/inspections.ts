import { Injectable } from '@nestjs/common';
import { Revisions } from '@pumpselect/catalog';
import { compilePump, type Pump } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/platform';
import {
  explainPump,
  type Explanation,
  offerCurves,
  type OfferCurves,
  type Service,
} from '@pumpselect/selection';
import { type AcceptedPlant, plantOf } from '../engine/engine-input';
import { StoredEvaluations } from './stored-evaluations';

const MOST_NAMED = 20;

/** A plant of one service needs no tag. */
export function serviceOf({ spec, ruleSets }: AcceptedPlant, tag: string | undefined): Service {
  const tags = spec.services.map((service) => String(service.tag).trim());
  const found = spec.services[tag === undefined && tags.length === 1 ? 0 : tags.indexOf(tag ?? '')];
  if (found) return plantOf({ spec: { ...spec, services: [found] }, ruleSets }).services[0]!;
  const named = tags.slice(0, MOST_NAMED).map((each) => `"${each}"`);
  throw InputError.at(
    'tag',
    `name one of the plant's services: ${named.join(', ')}${tags.length > MOST_NAMED ? ' …' : ''}`,
  );
}

/** Any pump of the catalog, against a stored service. */
@Injectable()
export class Inspections {
  constructor(
    private readonly stored: StoredEvaluations,
    private readonly revisions: Revisions,
  ) {}

  async explain(id: string, team: string | null, pumpId: string, tag?: string): Promise<Explanation> {
    const plant = await this.stored.withPlant(id, team);
    return explainPump(serviceOf(plant, tag), await this.pumpAt(pumpId, plant.catalogVersion));
  }

  /** Of the configuration that the result holds; for a pump that it does not list, of its best. */
  async curves(id: string, team: string | null, pumpId: string, tag?: string): Promise<OfferCurves> {
    const plant = await this.stored.withPlant(id, team);
    const service = serviceOf(plant, tag);
    const pump = await this.pumpAt(pumpId, plant.catalogVersion);
    const { services } = await this.stored.resultOf(plant, service.tag);
    const listed = services.flatMap(({ shortlist, rejected }) => [...shortlist, ...rejected]);
    const offer = listed.find((each) => each.pumpId === pump.pumpId) ?? explainPump(service, pump).offer;
    if (!offer)
      throw new NotFoundError('This pump cannot reach the duty, so it has no curves for this service.');
    return offerCurves(service, pump, offer);
  }

  /** As it was at that version; one that came later, as it is today. */
  private async pumpAt(pumpId: string, version: number): Promise<Pump> {
    const [then] = await this.revisions.listed([pumpId], version);
    const [revision] = then ? [then] : await this.revisions.listed([pumpId], 2 ** 31 - 1);
    if (!revision) throw new NotFoundError(`There is no pump ${pumpId}.`);
    return compilePump(revision);
  }
}
