import { Controller, Delete, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import {
  Deletion,
  type Evaluation,
  EvaluationQuery,
  Evaluations,
  type EvaluationSummary,
  RerunRequest,
  StoredEvaluations,
} from '@pumpselect/evaluations';
import type { InputFile } from '@pumpselect/input';
import type { PlantDescription, PlantSpec } from '@pumpselect/plants';
import type { Page, Submission } from '@pumpselect/platform';
import type { ResultDiff } from '@pumpselect/selection';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { Caller, Fields, Id, PlantFile, Sees, Submitted } from '../http/parameters';
import { accepted, awaited } from '../http/waiting';
import { DifferencesQuery } from './queries';

@Controller('v1')
@Needs('viewer')
export class EvaluationsController {
  constructor(
    private readonly evaluations: Evaluations,
    private readonly stored: StoredEvaluations,
    private readonly deletion: Deletion,
  ) {}

  /**
   * Evaluate a plant. It is validated at once, and its shortlists are worked out by a job.
   * @body PlantSpec
   */
  @Post('evaluations')
  @Needs('requester')
  async submit(
    @PlantFile() file: InputFile,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Evaluation> {
    return this.answer(response, await this.evaluations.submit(file, submission));
  }

  /**
   * Check a plant. Gives each service's duty head and NPSHa, and stores nothing.
   * @body PlantSpec
   */
  @Post('plants/check')
  @HttpCode(200)
  check(@PlantFile() file: InputFile, @Caller() { team }: Principal): Promise<PlantDescription> {
    return this.evaluations.check(file, team);
  }

  /** List evaluations. */
  @Get('evaluations')
  list(@Query() query: EvaluationQuery, @Sees() team: string | null): Promise<Page<EvaluationSummary>> {
    return this.stored.list(query, team);
  }

  /** Get an evaluation, with its result or its error. */
  @Get('evaluations/:id')
  get(
    @Id() id: string,
    @Sees() team: string | null,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Evaluation> {
    return awaited(response, () => this.evaluations.get(id, team));
  }

  /** Get the plant as it was sent. */
  @Get('evaluations/:id/plant')
  async plant(@Id() id: string, @Sees() team: string | null): Promise<PlantSpec> {
    return (await this.stored.withPlant(id, team)).spec;
  }

  /** Run a plant again, on today's catalog. A remedy may be applied first. This makes a new evaluation. */
  @Post('evaluations/:id/rerun')
  @Needs('requester')
  async rerun(
    @Id() id: string,
    @Sees() team: string | null,
    @Fields() request: RerunRequest,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Evaluation> {
    return this.answer(response, await this.evaluations.rerun(id, team, request, submission));
  }

  /** Compare an evaluation's shortlists with earlier ones. */
  @Get('evaluations/:id/differences')
  differences(
    @Id() id: string,
    @Sees() team: string | null,
    @Query() { from }: DifferencesQuery,
  ): Promise<ResultDiff> {
    return this.evaluations.differences(id, team, from);
  }

  /** Delete an evaluation. */
  @Delete('evaluations/:id')
  @Needs('requester')
  @HttpCode(204)
  delete(@Id() id: string, @Sees() team: string | null): Promise<void> {
    return this.deletion.deleteEvaluation(id, team);
  }

  private answer(response: Response, id: string): Promise<Evaluation> {
    return accepted(response, `/v1/evaluations/${id}`, () => this.evaluations.get(id, null));
  }
}
