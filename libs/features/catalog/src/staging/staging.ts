import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { ThreadPool } from '@pumpselect/threads';
import { Revisions } from './revisions';
import type { Staged, StagingHost, StagingInput } from './staging.thread';

/** Reads vendors' files against one version of the catalog, and stores the new revisions unseen. */
@Injectable()
export class Staging implements OnModuleDestroy {
  private readonly threads = new ThreadPool<StagingInput, StagingHost, Staged>({
    filename: join(__dirname, 'staging.thread.js'),
    threads: 1,
    background: true,
  });

  constructor(private readonly revisions: Revisions) {}

  stage(input: StagingInput, version: number): Promise<Staged> {
    return this.threads.run(input, {
      existing: (pumpIds) => this.revisions.listed(pumpIds, version),
      stage: (revisions) => this.revisions.stage(revisions),
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.threads.close();
  }
}
