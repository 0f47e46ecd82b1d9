import type { PumpRevision } from '@pumpselect/curves';
import type { InputFile, Limits } from '@pumpselect/input';
import { threadTask } from '@pumpselect/threads';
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

export interface Staged {
  report: ImportReport;
  /** The new and changed pumps. */
  changes: Omit<PumpRevision, 'data'>[];
}

export default threadTask<StagingInput, StagingHost, Staged>(
  async ({ files, options, limits, dryRun }, host) => {
    const { report, revisions } = await prepareImport(files, options, {
      limits,
      existing: (pumpIds) => host.existing(pumpIds),
    });
    // One page is worked out while Postgres stores the one before.
    let storing = Promise.resolve();
    for (let at = 0; !dryRun && at < revisions.length; at += STAGING_PAGE) {
      const page = revisions.slice(at, at + STAGING_PAGE).map(stagedOf);
      await storing;
      storing = host.stage(page);
    }
    await storing;
    return {
      report,
      changes: revisions.map(({ pumpId, revisionId, doubts }) => ({ pumpId, revisionId, doubts })),
    };
  },
);
