import { Injectable } from '@nestjs/common';
import { Pumps, Revisions, Staging, Versions } from '@pumpselect/catalog';
import { Shortlists } from '@pumpselect/evaluations';
import { Database, type Failure, type Job, type JobHandler, JobKind, Jobs } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { importProblems } from '@pumpselect/vendor-files';
import { ImportRow } from './import.entity';
import { Uploads } from './uploads';

const NAMED_FILES = 5;

type Outcome = Pick<ImportRow, 'status'> &
  Partial<Pick<ImportRow, 'report' | 'affected' | 'error' | 'version'>>;

/** Reads an import's files, stages the revisions, and publishes them in the transaction that ends the job. */
@Injectable()
export class ImportHandler implements JobHandler {
  readonly kind = JobKind.Import;
  readonly concurrency = 1;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly uploads: Uploads,
    private readonly staging: Staging,
    private readonly revisions: Revisions,
    private readonly versions: Versions,
    private readonly pumps: Pumps,
    private readonly shortlists: Shortlists,
    private readonly settings: Settings,
  ) {}

  async run(job: Job): Promise<void> {
    const rows = this.database.repository(ImportRow);
    await rows.update({ id: job.subjectId, status: 'queued' }, { status: 'running' });
    const row = await rows.findOneByOrFail({ id: job.subjectId });
    // Its files are merged with the pumps as they stand, so it starts again if another change gets there first.
    while (!(await this.tryOnce(job, row)));
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.finish(job, { status: 'failed', error });
  }

  private async tryOnce(job: Job, { id, uploadId, options, dryRun, actor }: ImportRow): Promise<boolean> {
    const base = await this.versions.current();
    const files = await this.uploads.files(uploadId);
    const { report, changes } = await this.staging.stage(
      { files, options, dryRun, limits: this.settings.limits },
      base,
    );
    const pumpIds = changes.map(({ pumpId }) => pumpId);
    const affected = await this.shortlists.holding(await this.pumps.currentRevisionIds(pumpIds));
    if (!dryRun && !report.accepted) {
      const message = 'The import was refused, and nothing was stored.';
      const error: Failure = { code: 'invalid', message, errors: importProblems(report) };
      await this.finish(job, { status: 'failed', report, error });
      return true;
    }
    if (dryRun || changes.length === 0) {
      await this.finish(job, { status: 'completed', report, affected });
      return true;
    }
    return this.versions.exclusively(async () => {
      if (await this.versions.touchedSince(base, pumpIds)) return false;
      await this.jobs.finish(job, async () => {
        const description = `Imported ${describeFiles(files.map(({ name }) => name))}`;
        const { version } = await this.versions.publish(changes, {
          action: 'import',
          description,
          actor,
          importId: id,
        });
        await this.store(id, { status: 'completed', report, affected, version });
        this.database.afterCommit(() => this.revisions.analyse());
      });
      return true;
    });
  }

  private finish(job: Job, outcome: Outcome): Promise<void> {
    return this.jobs.finish(job, () => this.store(job.subjectId, outcome));
  }

  private store(id: string, outcome: Outcome): Promise<unknown> {
    return this.database.repository(ImportRow).update({ id }, outcome);
  }
}

function describeFiles(names: string[]): string {
  const more = names.length - NAMED_FILES;
  return names.slice(0, NAMED_FILES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
