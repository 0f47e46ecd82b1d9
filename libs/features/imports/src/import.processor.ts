import { Processor } from '@nestjs/bullmq';
import { PumpsService, RevisionsService, VersionsService } from '@pumpselect/catalog';
import { Database } from '@pumpselect/database';
import { ResultsService } from '@pumpselect/evaluations';
import { errorListOf } from '@pumpselect/input';
import {
  type Failure,
  type Job,
  JobKind,
  JobsService,
  LeasedProcessor,
  PROCESSOR_OPTIONS,
} from '@pumpselect/jobs';
import { Settings } from '@pumpselect/settings';
import { importError } from '@pumpselect/vendor-files';
import type { ImportRow } from './import.entity';
import { type ImportEnd, ImportsRepository } from './imports.repository';
import { SourcesService } from './sources/sources.service';
import { UploadsService } from './uploads/uploads.service';

const NAMED_FILES = 5;

/** Reads an import's files, stages the revisions, and publishes them in the transaction that ends the job. */
@Processor(JobKind.Import, PROCESSOR_OPTIONS)
export class ImportProcessor extends LeasedProcessor {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobsService,
    private readonly imports: ImportsRepository,
    private readonly uploads: UploadsService,
    private readonly revisions: RevisionsService,
    private readonly versions: VersionsService,
    private readonly pumps: PumpsService,
    private readonly results: ResultsService,
    private readonly sources: SourcesService,
    private readonly settings: Settings,
  ) {
    super();
  }

  async run(job: Job): Promise<void> {
    const row = await this.imports.start(job.subjectId);
    // Its files are merged with the pumps as they stand, so it starts again if another change gets there first.
    while (!(await this.tryOnce(job, row)));
  }

  fail(job: Job, error: Failure): Promise<void> {
    return this.finish(job, { status: 'failed', error });
  }

  private async tryOnce(job: Job, { id, uploadId, options, dryRun, actor }: ImportRow): Promise<boolean> {
    const base = await this.versions.current();
    const files = await this.uploads.files(uploadId);
    const staged = await this.revisions.stageFiles(
      { files, options, dryRun, limits: this.settings.limits, readsSheets: job.kind === JobKind.Sheets },
      base,
      job,
      (progress) => this.imports.setProgress(id, progress),
    );
    if (staged === 'has-sheets') {
      await this.jobs.handOver(job, JobKind.Sheets);
      return true;
    }
    const { report, changes } = staged;
    const pumpIds = changes.map(({ pumpId }) => pumpId);
    const affected = await this.results.shortlistsHolding(await this.pumps.currentRevisionIds(pumpIds));
    if (!dryRun && !report.accepted) {
      const message = 'The import was refused, and nothing was stored.';
      const error: Failure = { code: 'invalid', message, ...errorListOf(importError(report), Infinity) };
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
        await this.sources.record(id, report.pages ?? [], changes);
        await this.imports.end(id, { status: 'completed', report, affected, version });
        this.database.afterCommit(() => this.revisions.analyse());
      });
      return true;
    });
  }

  private finish(job: Job, end: ImportEnd): Promise<void> {
    return this.jobs.finish(job, () => this.imports.end(job.subjectId, end));
  }
}

/** An import with PDFs or pictures is handed over to this queue, so that no table waits behind it. */
@Processor(JobKind.Sheets, PROCESSOR_OPTIONS)
export class SheetsProcessor extends ImportProcessor {}

function describeFiles(names: string[]): string {
  const more = names.length - NAMED_FILES;
  return names.slice(0, NAMED_FILES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
