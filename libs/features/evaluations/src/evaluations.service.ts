import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { VersionsService } from '@pumpselect/catalog';
import { type InputFile, withErrorCount } from '@pumpselect/input';
import { JobKind, JobsService, SubmissionsService } from '@pumpselect/jobs';
import type { AcceptedPlant, CheckedPlant } from '@pumpselect/records';
import {
  type Caller,
  ConflictError,
  type JsonText,
  jsonWith,
  NotFoundError,
  type Page,
  pageOf,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import type { EvaluationQuery, EvaluationSummary } from './evaluation.dto';
import { EvaluationsRepository, type StoredEvaluation } from './evaluations.repository';
import { IntakeService } from './intake/intake.service';
import type { RerunRequest } from './rerun.dto';
import { FreshnessService } from './results/freshness.service';
import { ResultsService } from './results/results.service';

/** Accepts plants one at a time, and tells what became of them. One outside the scope is not found. */
@Injectable()
export class EvaluationsService {
  constructor(
    private readonly evaluations: EvaluationsRepository,
    private readonly jobs: JobsService,
    private readonly submissions: SubmissionsService,
    private readonly intake: IntakeService,
    private readonly versions: VersionsService,
    private readonly results: ResultsService,
    private readonly freshness: FreshnessService,
  ) {}

  /** Returns the evaluation's id. An edit belongs to the team of the plant that was edited. */
  async submit(file: InputFile, sent: Submission, editOf?: string): Promise<string> {
    const edited = await this.edited(editOf, sent.scope);
    const submission = edited ? asEditOf(edited, sent) : sent;
    const earlierId = await this.submissions.earlierId(submission);
    return earlierId ?? this.queue(await this.intake.read(file, sent, edited), submission, null);
  }

  /** The evaluation that a request's `editOf` names, if it names one. */
  async edited(editOf: string | undefined, scope: Scope): Promise<StoredEvaluation | undefined> {
    return editOf === undefined ? undefined : this.get(editOf, scope);
  }

  /** A new evaluation, of the same team. Returns its id. */
  async rerun(id: string, request: RerunRequest, submission: Submission): Promise<string> {
    const earlier = await this.getWithPlant(id, submission.scope);
    const plant = await this.intake.change(earlier, request, submission);
    return this.queue(plant, { ...submission, team: earlier.team }, id);
  }

  list(query: EvaluationQuery, scope: Scope): Promise<Page<EvaluationSummary>> {
    return pageOf(
      query,
      (last, count) => this.evaluations.page(query, scope, last, count),
      ({ position, seq }) => position ?? seq,
      summaryOf,
    );
  }

  async get(id: string, scope: Scope): Promise<StoredEvaluation> {
    const row = await this.evaluations.find(id, scope);
    if (!row) throw missing(id);
    return row;
  }

  async getWithPlant(id: string, scope: Scope): Promise<StoredEvaluation & AcceptedPlant> {
    const row = await this.get(id, scope);
    const spec = await this.evaluations.specOf(id);
    if (spec === undefined) throw missing(id);
    if (spec === null)
      throw new ConflictError('This plant was refused, and is not kept. Mend it and send it again.');
    return { ...row, spec };
  }

  /** The JSON of an Evaluation. Its result is streamed service by service. */
  async jsonOf(row: StoredEvaluation): Promise<JsonText> {
    if (row.status !== 'completed') return JSON.stringify(summaryOf(row));
    const revisionIds = (): Promise<string[]> => this.results.revisionsNamedBy(row);
    const outdated = await this.freshness.outdated({
      ...row,
      engineVersion: row.engineVersion!,
      revisionIds,
    });
    return jsonWith({ ...summaryOf(row), outdated }, 'result', this.results.jsonOf(row));
  }

  /** The JSON of a ResultDiff between an earlier evaluation and this one. `from` defaults to a rerun's original. */
  async differences(id: string, from: string | undefined, caller: Caller): Promise<JsonText> {
    const later = await this.get(id, caller.scope);
    const earlierId = from ?? later.rerunOf;
    if (!earlierId)
      throw new ConflictError('This evaluation is no rerun; name the one to compare with as "from".');
    return this.results.differences(await this.get(earlierId, caller.scope), later, caller);
  }

  private queue(plant: CheckedPlant, submission: Submission, rerunOf: string | null): Promise<string> {
    const id = randomUUID();
    return this.submissions.accept(submission, id, async () => {
      const catalogVersion = await this.versions.current();
      await this.evaluations.insert({ id, team: submission.team, catalogVersion, rerunOf }, plant);
      await this.jobs.add({ ...submission, kind: JobKind.Evaluation, subjectId: id });
    });
  }
}

/** One `Idempotency-Key` with the same plant as an edit of another is a different request. */
function asEditOf({ id, team }: StoredEvaluation, { idempotency, ...caller }: Submission): Submission {
  return {
    ...caller,
    team,
    idempotency: idempotency && { ...idempotency, bodyHash: `${idempotency.bodyHash} ${id}` },
  };
}

function missing(id: string): NotFoundError {
  return new NotFoundError(`There is no evaluation ${id}.`);
}

function summaryOf(row: StoredEvaluation): EvaluationSummary {
  const { id, status, name, team, services, unmatched, catalogVersion, batchId, origin, rerunOf } = row;
  return {
    ...{ id, status, name, team, services, unmatched, catalogVersion, batchId, origin, rerunOf },
    ruleSets: Object.keys(row.ruleSets),
    index: row.position,
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
    error: row.error ? withErrorCount(row.error) : undefined,
  };
}
