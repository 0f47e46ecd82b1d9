import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type CatalogReader, EnvelopeSearch, Revisions } from '@pumpselect/catalog';
import { compilePump, type PumpRevision } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/platform';
import {
  asEvaluatedBy,
  explainPump,
  type Explanation,
  offerCurves,
  type OfferCurves,
  type Service,
} from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import { ThreadPool } from '@pumpselect/threads';
import type { ExplainInput } from '../engine/explain.thread';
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
export class Inspections implements OnModuleDestroy {
  private readonly threads: ThreadPool<ExplainInput, CatalogReader, Explanation>;

  constructor(
    private readonly stored: StoredEvaluations,
    private readonly revisions: Revisions,
    private readonly search: EnvelopeSearch,
    { cachedPumps }: Settings,
  ) {
    const filename = join(__dirname, '../engine/explain.thread.js');
    this.threads = new ThreadPool({ filename, workerData: { cachedPumps }, threads: 1, background: true });
  }

  /** By today's engine, on the evaluation's version of the catalog. */
  async explain(id: string, team: string | null, pumpId: string, tag?: string): Promise<Explanation> {
    const plant = await this.stored.withPlant(id, team);
    const { catalogVersion } = plant;
    const input = {
      service: serviceOf(plant, tag),
      revision: await this.revisionAt(pumpId, catalogVersion),
      catalogVersion,
    };
    return this.threads.run(input, this.search.forThread());
  }

  /** Of the configuration that the result holds; for a pump that it does not list, of its best. */
  async curves(id: string, team: string | null, pumpId: string, tag?: string): Promise<OfferCurves> {
    const plant = await this.stored.withPlant(id, team);
    const service = serviceOf(plant, tag);
    const pump = compilePump(await this.revisionAt(pumpId, plant.catalogVersion));
    const { services, engineVersion } = await this.stored.resultOf(plant, service.tag);
    const listed = services.flatMap(({ shortlist, rejected }) => [...shortlist, ...rejected]);
    const stored = listed.find((each) => each.pumpId === pump.pumpId);
    if (stored) return offerCurves(asEvaluatedBy(engineVersion, service), pump, stored);
    const { offer } = explainPump(service, pump);
    if (!offer)
      throw new NotFoundError('This pump cannot reach the duty, so it has no curves for this service.');
    return offerCurves(service, pump, offer);
  }

  onModuleDestroy(): Promise<void> {
    return this.threads.close();
  }

  /** As it was at that version; one that came later, as it is today. */
  private async revisionAt(pumpId: string, version: number): Promise<PumpRevision> {
    const [then] = await this.revisions.listed([pumpId], version);
    const [revision] = then ? [then] : await this.revisions.listed([pumpId], 2 ** 31 - 1);
    if (!revision) throw new NotFoundError(`There is no pump ${pumpId}.`);
    return revision;
  }
}
