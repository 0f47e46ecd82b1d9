import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { BatchesService } from '@pumpselect/batches';
import { Database } from '@pumpselect/database';
import { EvaluationsRepository, EvaluationsService, FreshnessService } from '@pumpselect/evaluations';
import { InputError } from '@pumpselect/input';
import { JobKind, JobsService, SubmissionsService } from '@pumpselect/jobs';
import {
  type JsonText,
  jsonWith,
  NotFoundError,
  type Page,
  pageOf,
  type PageQuery,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import { MAX_STANDARDISED_SERVICES, parseStandardisationRequest } from '@pumpselect/standardisation';
import { laneForInput, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type * as BasisTasks from './basis.thread';
import type { Standardisation, StandardisationSummary } from './standardisation.dto';
import { StandardisationsRepository, type StoredStandardisation } from './standardisations.repository';

const BASIS = taskFile<typeof BasisTasks>(__dirname, 'basis.thread');

type Subject = Pick<Standardisation, 'subject' | 'subjectId'>;

function fieldsOf(row: StoredStandardisation): Omit<Standardisation, 'result' | 'outdated'> {
  const { id, status, subject, subjectId, catalogVersion, request } = row;
  return {
    ...{ id, status, subject, subjectId, catalogVersion, request },
    createdAt: row.createdAt.toISOString(),
    error: row.error ?? undefined,
  };
}

/** Accepts, lists, follows and cancels standardisations. One outside the scope is not found. */
@Injectable()
export class StandardisationsService {
  constructor(
    private readonly database: Database,
    private readonly standardisations: StandardisationsRepository,
    private readonly plants: EvaluationsRepository,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly evaluations: EvaluationsService,
    private readonly batches: BatchesService,
    private readonly freshness: FreshnessService,
    private readonly threads: Threads,
  ) {}

  /** Returns the standardisation's id. */
  async submit({ subject, subjectId }: Subject, document: unknown, submission: Submission): Promise<string> {
    const { team, services, catalogVersion } = await (subject === 'batch'
      ? this.batches.get(subjectId, submission.scope)
      : this.evaluations.getWithPlant(subjectId, submission.scope));
    const request = parseStandardisationRequest(document);
    if (services > MAX_STANDARDISED_SERVICES) {
      const message = `${services} services are more than the ${MAX_STANDARDISED_SERVICES} that are standardised together; send fewer`;
      throw InputError.at(subject, message);
    }
    const id = randomUUID();
    return this.submissions.accept(submission, id, async () => {
      await this.standardisations.insert({ id, team, subject, subjectId, request, catalogVersion });
      await this.jobs.add({ ...submission, kind: JobKind.Standardisation, subjectId: id });
    });
  }

  async get(id: string, scope: Scope): Promise<StoredStandardisation> {
    const row = await this.standardisations.find(id, scope);
    if (!row) throw new NotFoundError(`There is no standardisation ${id}.`);
    return row;
  }

  /** Newest first. They are of their subject's team, so whoever may see it may see them. */
  async list(of: Subject, query: PageQuery, scope: Scope): Promise<Page<StandardisationSummary>> {
    await this.subjectOf(of, scope);
    return pageOf(
      query,
      (last, count) => this.standardisations.page(of.subjectId, last, count),
      ({ position }) => position,
      (row) => ({ ...fieldsOf(row), outcome: row.outcome ?? undefined }),
    );
  }

  /** Its plant or batch. One outside the scope is not found. */
  subjectOf({ subject, subjectId }: Subject, scope: Scope): Promise<{ name: string }> {
    return subject === 'batch' ? this.batches.get(subjectId, scope) : this.evaluations.get(subjectId, scope);
  }

  /** The JSON of a Standardisation. Its stored result is passed on unparsed. */
  async jsonOf(row: StoredStandardisation, owner: TaskOwner): Promise<JsonText> {
    const { id, status, subjectId } = row;
    const fields = fieldsOf(row);
    const result = status === 'completed' && (await this.standardisations.resultOf(id));
    if (!result) return JSON.stringify(fields);
    const lane = laneForInput(result.length);
    const { engineVersion, revisionIds } = await this.threads.run(BASIS('basisOf'), result, { lane, owner });
    const ruleSets = await this.plants.ruleSetsOf(subjectId);
    const basis = { ...row, engineVersion, ruleSets, revisionIds: () => Promise.resolve(revisionIds) };
    return jsonWith({ ...fields, outdated: await this.freshness.outdated(basis) }, 'result', result);
  }

  /** One that has ended is left as it is. */
  async cancel(id: string, scope: Scope): Promise<StoredStandardisation> {
    await this.get(id, scope);
    await this.database.transaction(async () => {
      await this.jobs.cancel([id]);
      await this.standardisations.cancel(id);
    });
    return this.get(id, scope);
  }

  /** Call it within a transaction. Jobs are locked before their rows, as a job that is finishing does. */
  async deleteOfSubjects(subjectIds: string[]): Promise<void> {
    const ids = await this.standardisations.idsOfSubjects(subjectIds);
    if (ids.length === 0) return;
    await this.jobs.cancel(ids);
    await this.standardisations.delete(ids);
    await this.submissions.freeKeysOf(ids);
  }
}
