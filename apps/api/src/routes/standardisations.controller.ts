import { Controller, Get, HttpCode, Post, Res } from '@nestjs/common';
import type { Caller, Submission } from '@pumpselect/requests';
import type { StandardisationRequest } from '@pumpselect/standardisation';
import { StandardisationsService } from '@pumpselect/standardisations';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { CurrentCaller, CurrentSubmission, Fields, Id } from '../http/parameters';
import { sendJson } from '../http/send';
import { accepted, awaited } from '../http/waiting';

@Controller('v1')
@Needs('requester')
export class StandardisationsController {
  constructor(private readonly standardisations: StandardisationsService) {}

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
