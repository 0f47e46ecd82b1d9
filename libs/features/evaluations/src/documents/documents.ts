import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Revisions } from '@pumpselect/catalog';
import { ThreadPool } from '@pumpselect/threads';
import { describeOutdated } from '@pumpselect/wording';
import { serviceOf } from '../evaluations/inspections';
import { StoredEvaluations } from '../evaluations/stored-evaluations';
import { Freshness } from '../results/freshness';
import type { DocumentInput, DocumentRequest } from './document.thread';

export interface WrittenDocument {
  /** For the file's name. */
  title: string;
  bytes: Uint8Array;
}

/** The papers of a stored evaluation, drawn from the revisions that its result holds. */
@Injectable()
export class Documents implements OnModuleDestroy {
  private readonly threads = new ThreadPool<DocumentInput, object, Uint8Array>({
    filename: join(__dirname, 'document.thread.js'),
    threads: 2,
    background: true,
  });

  constructor(
    private readonly stored: StoredEvaluations,
    private readonly revisions: Revisions,
    private readonly freshness: Freshness,
  ) {}

  async write(id: string, team: string | null, request: DocumentRequest): Promise<WrittenDocument> {
    const plant = await this.stored.withPlant(id, team);
    const { tag } =
      'pumpId' in request || request.tag !== undefined ? serviceOf(plant, request.tag) : request;
    const result = await this.stored.resultOf(plant, tag);
    const offers = result.services.flatMap(({ shortlist, rejected }) =>
      'pumpId' in request
        ? [...shortlist, ...rejected].filter(({ pumpId }) => pumpId === request.pumpId)
        : shortlist,
    );
    const revisions = await this.revisions.byIds([...new Set(offers.map(({ revisionId }) => revisionId))]);
    const changes = await this.freshness.outdated({
      ...plant,
      engineVersion: result.engineVersion,
      pumps: offers,
    });
    const outdated = changes && describeOutdated(result, changes);
    return {
      title: [plant.name, tag, 'pumpId' in request && offers[0]?.model].filter(Boolean).join(' '),
      bytes: await this.threads.run({ request, plant, result, revisions, outdated }, {}),
    };
  }

  onModuleDestroy(): Promise<void> {
    return this.threads.close();
  }
}
