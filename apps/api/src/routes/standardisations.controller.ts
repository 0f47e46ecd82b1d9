import { Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import { type Caller, type Page, PageQuery, type Scope, type Submission } from '@pumpselect/requests';
import type { StandardisationRequest } from '@pumpselect/standardisation';
import {
  PurchaseListQuery,
  PurchaseListService,
  StandardisationsService,
  type StandardisationSummary,
} from '@pumpselect/standardisations';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { CurrentCaller, CurrentScope, CurrentSubmission, Fields, Id } from '../http/parameters';
import { sendJson } from '../http/send';
import { accepted, awaited } from '../http/waiting';

@Controller('v1')
@Needs('requester')
export class StandardisationsController {
  constructor(
    private readonly standardisations: StandardisationsService,
    private readonly purchaseLists: PurchaseListService,
  ) {}

  /**
   * Standardise a plant's pumps. Finds the fewest models, or the lowest cost, that cover its services.
   * @json Standardisation
   */
  @Post('evaluations/:id/standardisations')
  async ofPlant(
    @Id() subjectId: string,
    @Fields() request: Partial<StandardisationRequest>,
    @CurrentSubmission() submission: Submission,
    @Res() response: Response,
  ): Promise<void> {
    const id = await this.standardisations.submit({ subject: 'evaluation', subjectId }, request, submission);
    return this.answer(response, id, submission);
  }

  /**
   * Standardise the pumps of a whole batch.
   * @json Standardisation
   */
  @Post('batches/:id/standardisations')
  async ofBatch(
    @Id() subjectId: string,
    @Fields() request: Partial<StandardisationRequest>,
    @CurrentSubmission() submission: Submission,
    @Res() response: Response,
  ): Promise<void> {
    const id = await this.standardisations.submit({ subject: 'batch', subjectId }, request, submission);
    return this.answer(response, id, submission);
  }

  /** List a plant's standardisations, newest first. */
  @Get('evaluations/:id/standardisations')
  @Needs('viewer')
  listOfPlant(
    @Id() subjectId: string,
    @Query() query: PageQuery,
    @CurrentScope() scope: Scope,
  ): Promise<Page<StandardisationSummary>> {
    return this.standardisations.list({ subject: 'evaluation', subjectId }, query, scope);
  }

  /** List a batch's standardisations, newest first. */
  @Get('batches/:id/standardisations')
  @Needs('viewer')
  listOfBatch(
    @Id() subjectId: string,
    @Query() query: PageQuery,
    @CurrentScope() scope: Scope,
  ): Promise<Page<StandardisationSummary>> {
    return this.standardisations.list({ subject: 'batch', subjectId }, query, scope);
  }

  /**
   * Get a standardisation, with its result or its error.
   * @json Standardisation
   */
  @Get('standardisations/:id')
  @Needs('viewer')
  async get(@Id() id: string, @CurrentCaller() caller: Caller, @Res() response: Response): Promise<void> {
    const row = await awaited(response, () => this.standardisations.get(id, caller.scope));
    return sendJson(response, await this.standardisations.jsonOf(row, caller));
  }

  /**
   * Download the purchase list of a completed standardisation.
   * @produces pdf xlsx
   */
  @Get('standardisations/:id/report')
  @Needs('viewer')
  async report(
    @Id() id: string,
    @CurrentCaller() caller: Caller,
    @Query() query: PurchaseListQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, format, content } = await this.purchaseLists.write(id, query, caller);
    return download(response, title, format, content);
  }

  /**
   * Cancel a standardisation. One that has ended is left as it is.
   * @json Standardisation
   */
  @Post('standardisations/:id/cancel')
  @HttpCode(200)
  async cancel(@Id() id: string, @CurrentCaller() caller: Caller, @Res() response: Response): Promise<void> {
    const row = await this.standardisations.cancel(id, caller.scope);
    return sendJson(response, await this.standardisations.jsonOf(row, caller));
  }

  private async answer(response: Response, id: string, caller: Caller): Promise<void> {
    const row = await accepted(response, `/v1/standardisations/${id}`, () =>
      this.standardisations.get(id, 'all-teams'),
    );
    return sendJson(response, await this.standardisations.jsonOf(row, caller));
  }
}
