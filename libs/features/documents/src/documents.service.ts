import { Injectable } from '@nestjs/common';
import { RevisionsService } from '@pumpselect/catalog';
import { EvaluationsService, FreshnessService, ResultsService } from '@pumpselect/evaluations';
import { InputError } from '@pumpselect/input';
import type { Caller } from '@pumpselect/requests';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { describeOutdated } from '@pumpselect/wording';
import type * as DocumentTasks from './documents.thread';

const DOCUMENTS = taskFile<typeof DocumentTasks>(__dirname, 'documents.thread');

export interface WrittenDocument {
  /** For the file's name. */
  title: string;
  content: AsyncIterable<Uint8Array>;
}

/** The papers of a stored evaluation, drawn from the revisions that its result holds. */
@Injectable()
export class DocumentsService {
  constructor(
    private readonly evaluations: EvaluationsService,
    private readonly results: ResultsService,
    private readonly revisions: RevisionsService,
    private readonly freshness: FreshnessService,
    private readonly threads: Threads,
  ) {}

  async write(id: string, request: DocumentTasks.DocumentRequest, caller: Caller): Promise<WrittenDocument> {
    const plant = await this.evaluations.getWithPlant(id, caller.scope);
    const pumpId = 'pumpId' in request ? request.pumpId : undefined;
    const pumps = 'pumps' in request ? request.pumps : undefined;
    if (pumps && request.kind !== 'xlsx')
      throw InputError.at('pumps', 'needs format=xlsx, the bid comparison');
    const service =
      pumpId || pumps || request.tag !== undefined
        ? await this.results.loadService(plant, request.tag)
        : undefined;
    const result = service ?? (await this.results.load(plant));
    const host: DocumentTasks.DocumentHost = {
      revisions: (revisionIds) => this.revisions.byIds(revisionIds),
      outdated: async (ids) => {
        const basis = {
          ...plant,
          engineVersion: result.engineVersion,
          revisionIds: () => Promise.resolve(ids),
        };
        const changes = await this.freshness.outdated(basis);
        return changes && describeOutdated(result, changes);
      },
    };
    const input = { request: { ...request, tag: service?.tag }, plant, result };
    const model = pumpId && (await this.revisions.find(pumpId, plant.catalogVersion))?.data.model;
    return {
      title: [plant.name, service?.tag, model].filter(Boolean).join(' '),
      content: this.threads.stream(DOCUMENTS('writeDocument'), input, {
        lane: Lane.Documents,
        owner: caller,
        host,
      }),
    };
  }
}
