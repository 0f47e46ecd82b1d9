import { Injectable } from '@nestjs/common';
import { RevisionsService } from '@pumpselect/catalog';
import { EvaluationsRepository, FreshnessService } from '@pumpselect/evaluations';
import { type Caller, ConflictError } from '@pumpselect/requests';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { describeOutdated } from '@pumpselect/wording';
import type * as Tasks from './purchase-list.thread';
import type { PurchaseListQuery } from './standardisation.dto';
import { StandardisationsRepository } from './standardisations.repository';
import { StandardisationsService } from './standardisations.service';

const TASKS = taskFile<typeof Tasks>(__dirname, 'purchase-list.thread');

interface WrittenList {
  /** For the file's name. */
  title: string;
  format: 'pdf' | 'xlsx';
  content: AsyncIterable<Uint8Array>;
}

/** A stored standardisation as a document, drawn from the plants and the revisions that it was made of. */
@Injectable()
export class PurchaseListService {
  constructor(
    private readonly standardisations: StandardisationsService,
    private readonly rows: StandardisationsRepository,
    private readonly plants: EvaluationsRepository,
    private readonly revisions: RevisionsService,
    private readonly freshness: FreshnessService,
    private readonly threads: Threads,
  ) {}

  async write(
    id: string,
    { format = 'pdf', units }: PurchaseListQuery,
    caller: Caller,
  ): Promise<WrittenList> {
    const row = await this.standardisations.get(id, caller.scope);
    const { status, subjectId, catalogVersion } = row;
    const result = status === 'completed' && (await this.rows.resultOf(id));
    if (!result)
      throw new ConflictError(`This standardisation has no purchase list: its status is "${status}".`);
    const { name } = await this.standardisations.subjectOf(row, caller.scope);
    const host: Tasks.PurchaseHost = {
      revisions: (revisionIds) => this.revisions.byIds(revisionIds),
      outdated: async (engineVersion, ids) => {
        const ruleSets = await this.plants.ruleSetsOf(subjectId);
        const basis = { ...row, engineVersion, ruleSets, revisionIds: () => Promise.resolve(ids) };
        const changes = await this.freshness.outdated(basis);
        return changes && describeOutdated(basis, changes);
      },
    };
    const input = {
      ...{ format, units, name, catalogVersion, result },
      stored: { id, createdAt: row.createdAt.toISOString() },
      plants: await this.plants.acceptedOf(subjectId),
    };
    const options = { lane: Lane.Documents, owner: caller, host };
    const content = this.threads.stream(TASKS('writePurchaseList'), input, options);
    return { title: `Purchase list ${name}`, format, content };
  }
}
