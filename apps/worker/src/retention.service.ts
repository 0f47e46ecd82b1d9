import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { BatchesService } from '@pumpselect/batches';
import { BidUploadsService } from '@pumpselect/enquiries';
import { DeletionService } from '@pumpselect/evaluations';
import { ImportsService } from '@pumpselect/imports';
import { Log, Periodic } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';

const EVERY_MS = 10_000;

/** Deletes, in the background, what is past the retention or was discarded. */
@Injectable()
export class RetentionService implements OnApplicationBootstrap, OnModuleDestroy {
  private chore?: Periodic;

  constructor(
    private readonly batches: BatchesService,
    private readonly deletion: DeletionService,
    private readonly imports: ImportsService,
    private readonly bidUploads: BidUploadsService,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    const { retentionDays } = this.settings;
    this.chore = new Periodic('deleting old work', EVERY_MS, this.log, async (stopping) => {
      if (retentionDays) await this.deletion.deleteExpired(retentionDays, stopping);
      await this.batches.deleteExpired(retentionDays, stopping);
      await this.bidUploads.deleteExpired();
      await this.imports.deleteExpired();
    });
  }

  async onModuleDestroy(): Promise<void> {
    await this.chore?.stop();
  }
}
