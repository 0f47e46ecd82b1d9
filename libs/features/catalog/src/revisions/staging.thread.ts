import type { PumpRevision } from '@pumpselect/curves';
import type { InputFile, Limits } from '@pumpselect/input';
import { type Task, threadTask } from '@pumpselect/threads';
import { type ImportOptions, type ImportReport, prepareImport } from '@pumpselect/vendor-files';
import { type StagedRevision, stagedOf, STAGING_PAGE } from './staged-revision';

export interface StagingInput {
  files: InputFile[];
  options: ImportOptions;
  limits: Limits;
  dryRun: boolean;
}

export interface StagingHost {
  existing(pumpIds: string[]): Promise<PumpRevision[]>;
  stage(revisions: StagedRevision[]): Promise<void>;
}

export interface StagedImport {
  report: ImportReport;
  /** The new and changed pumps. */
  changes: Omit<PumpRevision, 'data'>[];
}

export const stageFiles = threadTask(
  async (
    { files, options, limits, dryRun }: StagingInput,
    task: Task<StagingHost>,
  ): Promise<StagedImport> => {
    const { report, revisions } = await prepareImport(files, options, {
      limits,
      existing: (pumpIds) => task.host.existing(pumpIds),
    });
    // One page is worked out while Postgres stores the one before.
    let storing = Promise.resolve();
    for (let at = 0; !dryRun && at < revisions.length; at += STAGING_PAGE) {
      const page = revisions.slice(at, at + STAGING_PAGE).map(stagedOf);
      await storing;
      task.step();
      storing = task.host.stage(page);
    }
    await storing;
    return {
      report,
      changes: revisions.map(({ pumpId, revisionId, doubts }) => ({ pumpId, revisionId, doubts })),
    };
  },
);
