import { Controller, Delete, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import {
  DeletionService,
  EditQuery,
  EvaluationQuery,
  EvaluationsService,
  type HistoryEntry,
  IntakeService,
  type ListedEvaluation,
  type Preview,
  PreviewQuery,
  PreviewService,
  RerunRequest,
} from '@pumpselect/evaluations';
import type { InputFile } from '@pumpselect/input';
import { type Caller, type Page, PageQuery, type Scope, type Submission } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { CurrentCaller, CurrentScope, CurrentSubmission, Fields, Id, PlantFile } from '../http/parameters';
import { sendJson } from '../http/send';
import { accepted, awaited } from '../http/waiting';
import { DifferencesQuery } from './queries';

@Controller('v1')
@Needs('viewer')
export class EvaluationsController {
  constructor(
    private readonly evaluations: EvaluationsService,
    private readonly intake: IntakeService,
    private readonly previews: PreviewService,
    private readonly deletion: DeletionService,
  ) {}

  /**
   * Evaluate a plant. It is validated at once, and its shortlists are worked out by a job.
   * @body PlantSpec
   * @json Evaluation
   */
  @Post('evaluations')
  @Needs('requester')
  async submit(
    @PlantFile() file: InputFile,
    @Query() { editOf }: EditQuery,
    @CurrentSubmission() submission: Submission,
    @Res() response: Response,
  ): Promise<void> {
    return this.answer(response, await this.evaluations.submit(file, submission, editOf));
  }

  /**
   * Check a plant. Gives each service's duty head and NPSHa, and stores nothing.
   * @body PlantSpec
   * @json PlantDescription
   */
  @Post('plants/check')
  @HttpCode(200)
  async check(
    @PlantFile() file: InputFile,
    @Query() { editOf }: EditQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const edited = await this.evaluations.edited(editOf, caller.scope);
    return sendJson(response, await this.intake.describe(file, caller, edited));
  }

  /**
   * Preview a service's best pumps. Gives the first three of its shortlist on today's catalog, and stores nothing.
   * @body PlantSpec
   */
  @Post('plants/preview')
  @HttpCode(200)
  async preview(
    @PlantFile() file: InputFile,
    @Query() { tag, editOf }: PreviewQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<Preview> {
    return this.previews.preview(file, tag, caller, await this.evaluations.edited(editOf, caller.scope));
  }

  /** List evaluations. */
  @Get('evaluations')
  list(@Query() query: EvaluationQuery, @CurrentScope() scope: Scope): Promise<Page<ListedEvaluation>> {
    return this.evaluations.list(query, scope);
  }

  /**
   * Get an evaluation, with its result or its error.
   * @json Evaluation
   */
  @Get('evaluations/:id')
  async get(@Id() id: string, @CurrentScope() scope: Scope, @Res() response: Response): Promise<void> {
    const evaluation = await awaited(response, () => this.evaluations.get(id, scope));
    return sendJson(response, await this.evaluations.jsonOf(evaluation));
  }

  /**
   * Get the plant as it was sent.
   * @json PlantSpec
   */
  @Get('evaluations/:id/plant')
  async plant(@Id() id: string, @CurrentScope() scope: Scope, @Res() response: Response): Promise<void> {
    return sendJson(response, (await this.evaluations.getWithPlant(id, scope)).spec);
  }

  /**
   * Run a plant again, on today's catalog. A remedy may be applied first. This makes a new evaluation.
   * @json Evaluation
   */
  @Post('evaluations/:id/rerun')
  @Needs('requester')
  async rerun(
    @Id() id: string,
    @Fields() request: RerunRequest,
    @CurrentSubmission() submission: Submission,
    @Res() response: Response,
  ): Promise<void> {
    return this.answer(response, await this.evaluations.rerun(id, request, submission));
  }

  /** List a plant's variants, newest first. Each rerun and each edit is one, with what it changed. */
  @Get('evaluations/:id/history')
  history(
    @Id() id: string,
    @Query() query: PageQuery,
    @CurrentScope() scope: Scope,
  ): Promise<Page<HistoryEntry>> {
    return this.evaluations.history(id, query, scope);
  }

  /**
   * Compare an evaluation's shortlists with earlier ones.
   * @json ResultDiff
   */
  @Get('evaluations/:id/differences')
  async differences(
    @Id() id: string,
    @CurrentCaller() caller: Caller,
    @Query() { from }: DifferencesQuery,
    @Res() response: Response,
  ): Promise<void> {
    return sendJson(response, await this.evaluations.differences(id, from, caller));
  }

  /** Delete an evaluation. */
  @Delete('evaluations/:id')
  @Needs('requester')
  @HttpCode(204)
  delete(@Id() id: string, @CurrentScope() scope: Scope): Promise<void> {
    return this.deletion.deleteEvaluation(id, scope);
  }

  private async answer(response: Response, id: string): Promise<void> {
    const evaluation = await accepted(response, `/v1/evaluations/${id}`, () =>
      this.evaluations.get(id, 'all-teams'),
    );
    return sendJson(response, await this.evaluations.jsonOf(evaluation));
  }
}
