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
  type PageQuery,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import type { EvaluationQuery, EvaluationSummary, HistoryEntry, ListedEvaluation } from './evaluation.dto';
import {
  EvaluationsRepository,
  type StoredEvaluation,
  type TaggedEvaluation,
} from './evaluations.repository';
import { IntakeService } from './intake/intake.service';
import type { RerunRequest } from './rerun.dto';
import { FreshnessService } from './results/freshness.service';
import { ResultsService } from './results/results.service';
import type { Variant } from './variants/variant.dto';
import { type Derivation, VariantsService } from './variants/variants.service';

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
    private readonly variants: VariantsService,
  ) {}

  /** Returns the evaluation's id. An edit belongs to the team of the plant that was edited. */
  async submit(file: InputFile, sent: Submission, editOf?: string): Promise<string> {
    const edited = await this.edited(editOf, sent.scope);
    const submission = edited ? asEditOf(edited, sent) : sent;
    const earlierId = await this.submissions.earlierId(submission);
    if (earlierId) return earlierId;
    const plant = await this.intake.read(file, sent, edited);
    if (!edited) return this.queue(plant, submission);
    const changes = await this.variants.changesFrom(edited, plant, sent);
    return this.queue(plant, submission, { parent: edited, kind: 'edit', changes });
  }

  /** The evaluation that a request's `editOf` names, if it names one. */
  async edited(editOf: string | undefined, scope: Scope): Promise<StoredEvaluation | undefined> {
    return editOf === undefined ? undefined : this.get(editOf, scope);
  }

  /** A new evaluation, of the same team. Returns its id. */
  async rerun(id: string, request: RerunRequest, submission: Submission): Promise<string> {
    const earlier = await this.getWithPlant(id, submission.scope);
    const plant = await this.intake.change(earlier, request, submission);
    const changes = await this.variants.changesFrom(earlier, plant, submission);
    const kind = plant.remedy ? 'remedy' : 'rerun';
    return this.queue(plant, { ...submission, team: earlier.team }, { parent: earlier, kind, changes });
  }

  async list(query: EvaluationQuery, scope: Scope): Promise<Page<ListedEvaluation>> {
    const { items, nextCursor } = await pageOf(
      query,
      (last, count) => this.evaluations.pageWithTags(query, scope, last, count),
      ({ position, seq }) => position ?? seq,
      listedOf,
    );
    const variants = await this.variants.of(items.map(({ id }) => id));
    return { items: items.map((item) => ({ ...item, variant: variants.get(item.id) })), nextCursor };
  }

  /** All the variants of this one's plant, newest first. */
  async history(id: string, query: PageQuery, scope: Scope): Promise<Page<HistoryEntry>> {
    const { items, nextCursor } = await this.variants.history(await this.get(id, scope), query);
    const rows = await this.evaluations.withTags(
      items.map((variant) => variant.id),
      scope,
    );
    const stored = new Map(rows.map((row) => [row.id, listedOf(row)]));
    const entries = items.map((variant) => ({
      ...variant,
      createdAt: variant.createdAt?.toISOString() ?? null,
      evaluation: stored.get(variant.id) ?? null,
    }));
    return { items: entries, nextCursor };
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
    const summary = { ...summaryOf(row), variant: await this.variantOf(row.id) };
    if (row.status !== 'completed') return JSON.stringify(summary);
    const revisionIds = (): Promise<string[]> => this.results.revisionsNamedBy(row);
    const outdated = await this.freshness.outdated({
      ...row,
      engineVersion: row.engineVersion!,
      revisionIds,
    });
    return jsonWith({ ...summary, outdated }, 'result', this.results.jsonOf(row));
  }

  /** The JSON of a ResultDiff between an earlier evaluation and this one. `from` defaults to the one that it was made from. */
  async differences(id: string, from: string | undefined, caller: Caller): Promise<JsonText> {
    const later = await this.get(id, caller.scope);
    const earlierId = from ?? (await this.variantOf(id))?.parent?.id ?? later.rerunOf;
    if (!earlierId)
      throw new ConflictError('This evaluation is no rerun or edit; name the one to compare with as "from".');
    return this.results.differences(await this.get(earlierId, caller.scope), later, caller);
  }

  private async variantOf(id: string): Promise<Variant | undefined> {
    return (await this.variants.of([id])).get(id);
  }

  private queue(plant: CheckedPlant, submission: Submission, derivation?: Derivation): Promise<string> {
    const id = randomUUID();
    const rerunOf = derivation && derivation.kind !== 'edit' ? derivation.parent.id : null;
    return this.submissions.accept(submission, id, async () => {
      const catalogVersion = await this.versions.current();
      await this.evaluations.insert({ id, team: submission.team, catalogVersion, rerunOf }, plant);
      if (derivation) await this.variants.add(id, catalogVersion, derivation);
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
    refusedPart: row.refusedPart ?? undefined,
  };
}

function listedOf(row: TaggedEvaluation): ListedEvaluation {
  const { tags, unmatchedTags, foundTags } = row;
  return { ...summaryOf(row), tags, unmatchedTags, foundTags: foundTags ?? undefined };
}
