import type { PumpRevision } from '@pumpselect/curves';
import type { InputFile, Limits } from '@pumpselect/input';
import { hasSheets } from '@pumpselect/tables';
import { type Task, threadTask } from '@pumpselect/threads';
import {
  type ImportOptions,
  type ImportReport,
  prepareImport,
  type SheetProgress,
} from '@pumpselect/vendor-files';
import { type StagedRevision, stagedOf, STAGING_PAGE } from './staged-revision';

export interface StagingInput {
  files: InputFile[];
  options: ImportOptions;
  limits: Limits;
  dryRun: boolean;
  /** If not, files with a PDF or a picture among them are left unread. */
  readsSheets: boolean;
}

export interface StagingHost {
  existing(pumpIds: string[]): Promise<PumpRevision[]>;
  stage(revisions: StagedRevision[]): Promise<void>;
  onProgress(progress: SheetProgress): Promise<void>;
}

export interface StagedImport {
  report: ImportReport;
  /** The new and changed pumps. */
  changes: Omit<PumpRevision, 'data'>[];
}

export const stageFiles = threadTask(
  async (
    { files, options, limits, dryRun, readsSheets }: StagingInput,
    task: Task<StagingHost>,
  ): Promise<StagedImport | 'has-sheets'> => {
    if (!readsSheets && hasSheets(files, limits)) return 'has-sheets';
    const { report, revisions } = await prepareImport(files, options, {
      limits,
      existing: (pumpIds) => task.host.existing(pumpIds),
      onProgress(progress) {
        task.step();
        return task.host.onProgress(progress);
      },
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
