import { setTimeout } from 'node:timers/promises';
import { Controller, Delete, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import {
  type Batch,
  type BatchCheck,
  type BatchDetail,
  Batches,
  BatchReception,
  Deletion,
  HistoryQuery,
} from '@pumpselect/evaluations';
import { isFinished, type Page, type ReceivedFile, type Submission } from '@pumpselect/platform';
import { batchCsv, batchNdjson, batchWorkbook } from '@pumpselect/reports';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { BARE_BODY } from '../http/body';
import { download } from '../http/download';
import { Id, Sees, Submitted, Upload } from '../http/parameters';
import { accepted, awaited } from '../http/waiting';
import { NewBatchQuery, ResultsQuery } from './queries';

const EVENT_EVERY_MS = 500;

@Controller('v1/batches')
@Needs('viewer')
export class BatchesController {
  constructor(
    private readonly reception: BatchReception,
    private readonly batches: Batches,
    private readonly deletion: Deletion,
  ) {}

  /**
   * Submit many plants. JSON, NDJSON, YAML or a pump list, as the body or as a file. A bad plant fails alone.
   * @body BatchRequest
   */
  @Post()
  @Needs('requester')
  @HttpCode(200)
  async submit(
    @Upload() file: ReceivedFile,
    @Query() { dryRun, name = file.name.startsWith(BARE_BODY) ? 'Unnamed batch' : file.name }: NewBatchQuery,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Batch | BatchCheck> {
    if (dryRun) return this.reception.check(file, submission.team);
    return this.answer(response, await this.reception.submit(file, name, submission));
  }

  /** List batches, newest first. */
  @Get()
  list(@Query() query: HistoryQuery, @Sees() team: string | null): Promise<Page<Batch>> {
    return this.batches.list(query, team);
  }

  /** Get a batch's progress. */
  @Get(':id')
  get(
    @Id() id: string,
    @Sees() team: string | null,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BatchDetail> {
    return awaited(response, () => this.batches.detail(id, team));
  }

  /**
   * Follow a batch. Server-sent events, each holding the batch: `progress` twice a second, and `end` last.
   * @produces events
   */
  @Get(':id/events')
  async events(@Id() id: string, @Sees() team: string | null, @Res() response: Response): Promise<void> {
    let batch = await this.batches.get(id, team);
    response.type('text/event-stream').set('X-Accel-Buffering', 'no');
    while (!isFinished(batch.status) && !response.destroyed) {
      response.write(`event: progress\ndata: ${JSON.stringify(batch)}\n\n`);
      await setTimeout(EVENT_EVERY_MS);
      batch = await this.batches.get(id, team);
    }
    response.end(`event: end\ndata: ${JSON.stringify(batch)}\n\n`);
  }

  /**
   * Download a batch's results, in input order. A plant that had not ended when the download began is listed with its status.
   * @produces ndjson csv xlsx
   */
  @Get(':id/results')
  async results(
    @Id() id: string,
    @Sees() team: string | null,
    @Query() { format = 'ndjson' }: ResultsQuery,
    @Res() response: Response,
  ): Promise<void> {
    const batch = await this.batches.get(id, team);
    const entries = await this.batches.snapshot(batch);
    const content =
      format === 'xlsx'
        ? batchWorkbook(entries, batch.warnings)
        : (format === 'csv' ? batchCsv : batchNdjson)(entries());
    return download(response, `${batch.name.replace(/\.\w+$/, '')} results`, format, content);
  }

  /** Cancel a batch. What is done is kept. */
  @Post(':id/cancel')
  @Needs('requester')
  @HttpCode(200)
  cancel(@Id() id: string, @Sees() team: string | null): Promise<Batch> {
    return this.batches.cancel(id, team);
  }

  /** Retry the plants that crashed or were cancelled. */
  @Post(':id/retry')
  @Needs('requester')
  async retry(
    @Id() id: string,
    @Sees() team: string | null,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Batch> {
    await this.batches.retry(id, team, submission);
    return this.answer(response, id);
  }

  /** Delete a batch, with its plants and results. */
  @Delete(':id')
  @Needs('requester')
  @HttpCode(204)
  delete(@Id() id: string, @Sees() team: string | null): Promise<void> {
    return this.deletion.deleteBatch(id, team);
  }

  private answer(response: Response, id: string): Promise<Batch> {
    return accepted(response, `/v1/batches/${id}`, () => this.batches.get(id, null));
  }
}
