import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InputError } from '@pumpselect/input';
import {
  Database,
  type Failure,
  JobKind,
  Jobs,
  NotFoundError,
  type Status,
  type Submission,
  Submissions,
} from '@pumpselect/platform';
import {
  MAX_STANDARDISED_SERVICES,
  parseStandardisationRequest,
  type StandardisationRequest,
  type StandardisationResult,
} from '@pumpselect/standardisation';
import { Batches } from '../batches/batches';
import { StoredEvaluations } from '../evaluations/stored-evaluations';
import { Freshness, type Outdated } from '../results/freshness';
import { StandardisationRow } from './standardisation.entity';

export interface Standardisation {
  id: string;
  status: Status;
  subject: 'evaluation' | 'batch';
  subjectId: string;
  /** That of its subject. */
  catalogVersion: number;
  /** With its defaults filled in. */
  request: StandardisationRequest;
  createdAt: string;
  result?: StandardisationResult;
  /** Present when standardising its plants afresh might give another result. */
  outdated?: Outdated;
  error?: Failure;
}

type Subject = Pick<Standardisation, 'subject' | 'subjectId'>;

@Injectable()
export class Standardisations {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly submissions: Submissions,
    private readonly evaluations: StoredEvaluations,
    private readonly batches: Batches,
    private readonly freshness: Freshness,
  ) {}

  /** Returns the standardisation's id. */
  async submit(
    { subject, subjectId }: Subject,
    team: string | null,
    document: unknown,
    submission: Submission,
  ): Promise<string> {
    const found = await (subject === 'batch'
      ? this.batches.get(subjectId, team)
      : this.evaluations.withPlant(subjectId, team));
    const request = parseStandardisationRequest(document);
    if (found.services > MAX_STANDARDISED_SERVICES) {
      const message = `${found.services} services are more than the ${MAX_STANDARDISED_SERVICES} that are standardised together; send fewer`;
      throw InputError.at(subject, message);
    }
    const row = {
      id: randomUUID(),
      team: found.team,
      subject,
      subjectId,
      request,
      catalogVersion: found.catalogVersion,
    };
    return this.submissions.accept(submission, row.id, async () => {
      await this.database.repository(StandardisationRow).insert({ ...row, status: 'queued' });
      await this.jobs.add({ ...submission, kind: JobKind.Standardisation, subjectId: row.id });
    });
  }

  async get(id: string, team: string | null): Promise<Standardisation> {
    const row = await this.database
      .repository(StandardisationRow)
      .findOneBy({ id, ...(team !== null && { team }) });
    if (!row) throw new NotFoundError(`There is no standardisation ${id}.`);
    const { status, subject, subjectId, catalogVersion, request, result, error } = row;
    return {
      ...{ id, status, subject, subjectId, catalogVersion, request },
      createdAt: row.createdAt.toISOString(),
      result: result ?? undefined,
      outdated: result ? await this.outdated(row, result) : undefined,
      error: error ?? undefined,
    };
  }

  private async outdated(
    row: StandardisationRow,
    result: StandardisationResult,
  ): Promise<Outdated | undefined> {
    const ruleSets = await this.freshness.ruleSetsOf(row.subjectId);
    const { engineVersion = '1.0.0', models: pumps } = result;
    return this.freshness.outdated({ ...row, engineVersion, ruleSets, pumps });
  }
}
