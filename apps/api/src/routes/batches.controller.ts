import { Controller, Delete, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import {
  type Batch,
  type BatchCheck,
  type BatchDetail,
  BatchesService,
  BatchIntakeService,
  BatchResultsService,
  type ListedBatch,
} from '@pumpselect/batches';
import { HistoryQuery } from '@pumpselect/evaluations';
import type { InputFile } from '@pumpselect/input';
import type { ListColumns } from '@pumpselect/plants';
import type { Caller, Page, ReceivedFile, Scope, Submission } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { sendProgress } from '../http/events';
import { CurrentCaller, CurrentScope, CurrentSubmission, Id, PlantFile, Upload } from '../http/parameters';
import { accepted, awaited } from '../http/waiting';
import { ListQuery, NewBatchQuery, ResultsQuery } from './queries';

@Controller('v1/batches')
@Needs('viewer')
export class BatchesController {
  constructor(
    private readonly intake: BatchIntakeService,
    private readonly batches: BatchesService,
    private readonly batchResults: BatchResultsService,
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
    @Query() { dryRun, name = file.isBody ? 'Unnamed batch' : file.name, ...options }: NewBatchQuery,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Batch | BatchCheck> {
    if (dryRun) return this.intake.check(file, submission, options);
    return this.answer(response, await this.intake.submit(file, name, submission, options));
  }

  /**
   * Show how a pump list's columns are read. With their first cells, and proposals for unknown fields and units. Nothing is stored.
   * @body BatchRequest
   */
  @Post('columns')
  @Needs('requester')
  @HttpCode(200)
  columns(
    @PlantFile() file: InputFile,
    @Query() { column, headerRow }: ListQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<ListColumns> {
    return this.intake.columns(file, { column, headerRow }, caller);
  }

  /** List batches, newest first. */
  @Get()
  list(@Query() query: HistoryQuery, @CurrentScope() scope: Scope): Promise<Page<ListedBatch>> {
    return this.batches.list(query, scope);
  }

  /** Get a batch's progress. */
  @Get(':id')
  get(
    @Id() id: string,
    @CurrentScope() scope: Scope,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BatchDetail> {
    return awaited(response, () => this.batches.detail(id, scope));
  }

  /**
   * Follow a batch. Server-sent events, each holding the batch: `progress` twice a second, and `end` last.
   * @produces events
   */
  @Get(':id/events')
  events(@Id() id: string, @CurrentScope() scope: Scope, @Res() response: Response): Promise<void> {
    return sendProgress(response, () => this.batches.get(id, scope));
  }

  /**
   * Download a batch's results, in input order. A plant that had not ended when the download began is listed with its status.
   * @produces ndjson csv xlsx
   */
  @Get(':id/results')
  async results(
    @Id() id: string,
    @CurrentCaller() caller: Caller,
    @Query() { format = 'ndjson', units }: ResultsQuery,
    @Res() response: Response,
  ): Promise<void> {
    const batch = await this.batches.get(id, caller.scope);
    const content = this.batchResults.write(batch, { format, units }, caller);
    return download(response, `${batch.name.replace(/\.\w+$/, '')} results`, format, content);
  }

  /** Cancel a batch. What is done is kept. */
  @Post(':id/cancel')
  @Needs('requester')
  @HttpCode(200)
  cancel(@Id() id: string, @CurrentScope() scope: Scope): Promise<Batch> {
    return this.batches.cancel(id, scope);
  }

  /** Retry the plants that crashed or were cancelled. */
  @Post(':id/retry')
  @Needs('requester')
  async retry(
    @Id() id: string,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Batch> {
    await this.batches.retry(id, submission);
    return this.answer(response, id);
  }

  /** Delete a batch, with its plants and results. */
  @Delete(':id')
  @Needs('requester')
  @HttpCode(204)
  delete(@Id() id: string, @CurrentScope() scope: Scope): Promise<void> {
    return this.batches.delete(id, scope);
  }

  private answer(response: Response, id: string): Promise<Batch> {
    return accepted(response, `/v1/batches/${id}`, () => this.batches.get(id, 'all-teams'));
  }
}
