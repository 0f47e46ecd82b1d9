import { Controller, Get, HttpCode, Post, Query, Res, UseGuards } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import type { Award } from '@pumpselect/bids';
import { AwardProposal, AwardsService, EnquiryDocumentsService } from '@pumpselect/enquiries';
import type { Caller, Scope, Submission } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { EnquiryGuard } from '../http/enquiry.guard';
import {
  CurrentCaller,
  CurrentPrincipal,
  CurrentScope,
  CurrentSubmission,
  Fields,
  Id,
} from '../http/parameters';
import { sendJson } from '../http/send';
import { UnitsQuery } from './queries';

@Controller('v1/enquiries/:id/awards')
@Needs('requester')
@UseGuards(EnquiryGuard)
export class AwardsController {
  constructor(
    private readonly awards: AwardsService,
    private readonly documents: EnquiryDocumentsService,
  ) {}

  /** Propose to award a service to a bid. Once approved, it supersedes the service's approved award. */
  @Post()
  @HttpCode(201)
  propose(
    @Id() enquiryId: string,
    @Fields() proposal: AwardProposal,
    @CurrentSubmission() submission: Submission,
    @CurrentPrincipal() key: Principal,
  ): Promise<Award> {
    return this.awards.propose(enquiryId, proposal, submission, key);
  }

  /**
   * Approve a proposal, and so freeze it. The key that proposed it gets a 403, as does a key of another team. A
   * proposal that no longer fits the bids is a 409, and is withdrawn.
   */
  @Post(':awardId/approval')
  @HttpCode(200)
  approve(
    @Id() enquiryId: string,
    @Id('awardId') awardId: string,
    @CurrentCaller() caller: Caller,
    @CurrentPrincipal() key: Principal,
  ): Promise<Award> {
    return this.awards.approve({ enquiryId, awardId }, caller, key);
  }

  /** Take a proposal back. An approved award is a 409. */
  @Post(':awardId/withdrawal')
  @HttpCode(200)
  withdraw(
    @Id() enquiryId: string,
    @Id('awardId') awardId: string,
    @CurrentCaller() caller: Caller,
  ): Promise<Award> {
    return this.awards.withdraw({ enquiryId, awardId }, caller);
  }

  /**
   * Get an award, with all that it rests on.
   * @json AwardWithBasis
   */
  @Get(':awardId')
  @Needs('viewer')
  async get(
    @Id() enquiryId: string,
    @Id('awardId') awardId: string,
    @CurrentScope() scope: Scope,
    @Res() response: Response,
  ): Promise<void> {
    return sendJson(response, await this.awards.jsonOf({ enquiryId, awardId }, scope));
  }

  /**
   * Download the record of an award.
   * @produces pdf
   */
  @Get(':awardId/report')
  @Needs('viewer')
  async report(
    @Id() enquiryId: string,
    @Id('awardId') awardId: string,
    @Query() query: UnitsQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.award({ enquiryId, awardId }, query, caller);
    return download(response, title, 'pdf', content);
  }
}
