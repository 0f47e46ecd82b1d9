import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Versions } from '@pumpselect/catalog';
import type { FileWarning } from '@pumpselect/plants';
import { Database, type ReceivedFile, storable, type Submission, Submissions } from '@pumpselect/platform';
import type { CheckedPlant } from '../intake/checked-plant';
import { Intake } from '../intake/intake';
import type { BatchCheck } from './batch-resource';
import { BatchRow } from './batch.entity';
import { Chunks } from './chunks';

const MOST_REFUSALS_LISTED = 1000;

type Counts = Pick<BatchRow, 'total' | 'failed' | 'services'> & { warnings: FileWarning[] };

function add(counts: Counts, plants: CheckedPlant[]): void {
  counts.total += plants.length;
  for (const { error, services, fileWarnings = [] } of plants) {
    counts.warnings.push(...fileWarnings);
    counts.failed += error ? 1 : 0;
    counts.services += services;
  }
}

/** Takes a batch in: its plants are stored unseen, a page at a time, and then accepted all at once. */
@Injectable()
export class BatchReception {
  constructor(
    private readonly database: Database,
    private readonly submissions: Submissions,
    private readonly intake: Intake,
    private readonly chunks: Chunks,
    private readonly versions: Versions,
  ) {}

  async check(file: ReceivedFile, team: string): Promise<BatchCheck> {
    const counts: Counts = { total: 0, failed: 0, services: 0, warnings: [] };
    const refused: BatchCheck['refused'] = [];
    await this.intake.batch(file, team, (plants) => {
      for (const [place, { name, origin, error }] of plants.entries()) {
        if (error && refused.length < MOST_REFUSALS_LISTED)
          refused.push({ index: counts.total + place, name, origin, error });
      }
      return Promise.resolve(add(counts, plants));
    });
    const { total, failed, services, warnings } = counts;
    return { dryRun: true, counts: { total, valid: total - failed, failed }, services, refused, warnings };
  }

  /** Returns the batch's id. */
  async submit(file: ReceivedFile, name: string, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlier(submission);
    if (earlier) return earlier;
    const batch = { id: randomUUID(), team: submission.team, catalogVersion: await this.versions.current() };
    await this.database.repository(BatchRow).insert({ ...batch, name: storable(name), status: 'receiving' });
    try {
      const counts: Counts = { total: 0, failed: 0, services: 0, warnings: [] };
      await this.intake.batch(file, batch.team, async (plants) => {
        await this.store(batch, counts.total, plants);
        add(counts, plants);
      });
      return await this.submissions.accept(submission, batch.id, () =>
        this.open(batch.id, counts, submission),
      );
    } finally {
      // If this fails too, the batch is discarded once it is old.
      await this.database
        .repository(BatchRow)
        .update({ id: batch.id, status: 'receiving' }, { status: 'discarded' })
        .catch(() => undefined);
    }
  }

  private async open(id: string, counts: Counts, submission: Submission): Promise<void> {
    const ended = counts.failed === counts.total;
    const { affected } = await this.database
      .repository(BatchRow)
      .update(
        { id, status: 'receiving' },
        { ...counts, status: ended ? 'completed' : 'queued', finishedAt: ended ? new Date() : null },
      );
    if (!affected) throw new Error(`Batch ${id} was discarded while it was being received.`);
    await this.chunks.queue(id, submission);
  }

  private async store(
    batch: Pick<BatchRow, 'id' | 'team' | 'catalogVersion'>,
    first: number,
    plants: CheckedPlant[],
  ): Promise<void> {
    await this.database.query(
      `INSERT INTO evaluation (batch_id, team, catalog_version, position, status, finished_at,
                               id, name, origin, services, spec, rule_sets, error, refused_tags)
       SELECT $1, $2, $3, $4 + place - 1, CASE WHEN error IS NULL THEN 'queued' ELSE 'failed' END,
              CASE WHEN error IS NOT NULL THEN now() END, id, name, origin, services, spec::json, rule_sets::json, error::json,
              tags::json
       FROM unnest($5::uuid[], $6::text[], $7::text[], $8::int[], $9::text[], $10::text[], $11::text[], $12::text[])
            WITH ORDINALITY AS p (id, name, origin, services, spec, rule_sets, error, tags, place)`,
      [
        ...[batch.id, batch.team, batch.catalogVersion, first],
        plants.map(() => randomUUID()),
        plants.map(({ name }) => name),
        plants.map(({ origin }) => origin && storable(origin)),
        plants.map(({ services }) => services),
        plants.map(({ spec }) => spec),
        plants.map(({ ruleSets }) => ruleSets),
        plants.map(({ error }) => error && JSON.stringify(error)),
        plants.map(({ tags }) => (tags ? JSON.stringify(tags) : null)),
      ],
    );
  }
}
