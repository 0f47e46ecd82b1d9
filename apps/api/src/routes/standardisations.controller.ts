import { Controller, Get, Post, Res } from '@nestjs/common';
import { type Standardisation, Standardisations } from '@pumpselect/evaluations';
import type { Submission } from '@pumpselect/platform';
import type { StandardisationRequest } from '@pumpselect/standardisation';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { Fields, Id, Sees, Submitted } from '../http/parameters';
import { accepted, awaited } from '../http/waiting';

@Controller('v1')
@Needs('requester')
export class StandardisationsController {
  constructor(private readonly standardisations: Standardisations) {}

  /** Standardise a plant's pumps. Finds the fewest models, or the lowest cost, that cover its services. */
  @Post('evaluations/:id/standardisations')
  async ofPlant(
    @Id() subjectId: string,
    @Sees() team: string | null,
    @Fields() request: Partial<StandardisationRequest>,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Standardisation> {
    const subject = { subject: 'evaluation', subjectId } as const;
    return this.answer(response, await this.standardisations.submit(subject, team, request, submission));
  }

  /** Standardise the pumps of a whole batch. */
  @Post('batches/:id/standardisations')
  async ofBatch(
    @Id() subjectId: string,
    @Sees() team: string | null,
    @Fields() request: Partial<StandardisationRequest>,
    @Submitted() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Standardisation> {
    const subject = { subject: 'batch', subjectId } as const;
    return this.answer(response, await this.standardisations.submit(subject, team, request, submission));
  }

  /** Get a standardisation, with its result or its error. */
  @Get('standardisations/:id')
  @Needs('viewer')
  get(
    @Id() id: string,
    @Sees() team: string | null,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Standardisation> {
    return awaited(response, () => this.standardisations.get(id, team));
  }

  private answer(response: Response, id: string): Promise<Standardisation> {
    return accepted(response, `/v1/standardisations/${id}`, () => this.standardisations.get(id, null));
  }
}
