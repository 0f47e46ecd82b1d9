import { Controller, Delete, Get, HttpCode, Post, Query, Res, UseGuards } from '@nestjs/common';
import {
  type BidRevision,
  BidsService,
  type BidUpload,
  BidUploadsService,
  type SentBids,
  type UploadPlace,
} from '@pumpselect/enquiries';
import type { Caller, Page, Scope, Submission } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { EnquiryGuard } from '../http/enquiry.guard';
import {
  CurrentCaller,
  CurrentScope,
  CurrentSubmission,
  FormOrFields,
  Id,
  WholeNumber,
} from '../http/parameters';
import { awaited, onceRead } from '../http/waiting';
import { DryRunQuery } from './queries';

@Controller('v1/enquiries/:id')
@Needs('requester')
@UseGuards(EnquiryGuard)
export class BidsController {
  constructor(
    private readonly bids: BidsService,
    private readonly uploads: BidUploadsService,
  ) {}

  /**
   * Add or revise bids, or preview them. Waits 20 s unless `Prefer` says otherwise. An upload that is refused in that
   * time is a 422, whose problem document also holds its `id` and `report`.
   * @body BidForm
   */
  @Post('bids')
  async submit(
    @Id() enquiryId: string,
    @FormOrFields() form: SentBids,
    @Query() { dryRun = false }: DryRunQuery,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BidUpload> {
    const uploadId = await this.uploads.submit(enquiryId, form, dryRun, submission);
    return this.answer(response, { enquiryId, uploadId }, submission);
  }

  /** List a bid's revisions, newest first. */
  @Get('bids/:bidId/revisions')
  @Needs('viewer')
  async revisions(
    @Id() enquiryId: string,
    @Id('bidId') bidId: string,
    @CurrentScope() scope: Scope,
  ): Promise<Page<BidRevision>> {
    return { items: await this.bids.revisions(enquiryId, bidId, scope), nextCursor: null };
  }

  /** Confirm a bid's curves, which are in doubt. Only a key of the enquiry's own team may. */
  @Post('bids/:bidId/confirmation')
  @HttpCode(200)
  confirm(
    @Id() enquiryId: string,
    @Id('bidId') bidId: string,
    @CurrentCaller() caller: Caller,
  ): Promise<BidRevision> {
    return this.bids.confirm(enquiryId, bidId, caller);
  }

  /** Withdraw a bid. Its revisions and files are kept. One that is awarded is a 409. */
  @Delete('bids/:bidId')
  @HttpCode(204)
  withdraw(
    @Id() enquiryId: string,
    @Id('bidId') bidId: string,
    @CurrentCaller() caller: Caller,
  ): Promise<void> {
    return this.bids.withdraw(enquiryId, bidId, caller);
  }

  /** Get an upload of bids, with its report. */
  @Get('uploads/:uploadId')
  @Needs('viewer')
  async getUpload(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @CurrentScope() scope: Scope,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BidUpload> {
    await awaited(response, () => this.uploads.state({ enquiryId, uploadId }, scope));
    return this.uploads.get({ enquiryId, uploadId }, scope);
  }

  /**
   * Preview an upload's files again, with other terms and options. They take the place of all the earlier ones, but
   * for `revises`, which stays unless it is sent.
   * @body BidOptionsForm
   */
  @Post('uploads/:uploadId/previews')
  async previewAgain(
    @Id() enquiryId: string,
    @Id('uploadId') earlierId: string,
    @FormOrFields() form: SentBids,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BidUpload> {
    const uploadId = await this.uploads.previewAgain({ enquiryId, uploadId: earlierId }, form, submission);
    return this.answer(response, { enquiryId, uploadId }, submission);
  }

  /** Commit a preview, and so make its bids. Committed again, it makes nothing new. */
  @Post('uploads/:uploadId/commit')
  async commit(
    @Id() enquiryId: string,
    @Id('uploadId') previewId: string,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BidUpload> {
    const uploadId = await this.uploads.commit({ enquiryId, uploadId: previewId }, submission);
    return this.answer(response, { enquiryId, uploadId }, submission);
  }

  /** Cancel an upload or a preview that has not ended. */
  @Post('uploads/:uploadId/cancel')
  @HttpCode(200)
  cancel(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @CurrentScope() scope: Scope,
  ): Promise<BidUpload> {
    return this.uploads.cancel({ enquiryId, uploadId }, scope);
  }

  /**
   * Download a file of an upload, as it was sent. The first is 0.
   * @produces file
   */
  @Get('uploads/:uploadId/files/:index')
  @Needs('viewer')
  async file(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @WholeNumber('index') index: number,
    @CurrentScope() scope: Scope,
    @Res() response: Response,
  ): Promise<void> {
    const { name, bytes } = await this.uploads.file({ enquiryId, uploadId }, index, scope);
    return download(response, name, '', bytes);
  }

  private answer(response: Response, place: UploadPlace, { scope }: Caller): Promise<BidUpload> {
    return onceRead(response, `/v1/enquiries/${place.enquiryId}/uploads/${place.uploadId}`, {
      state: () => this.uploads.state(place, scope),
      get: () => this.uploads.get(place, scope),
    });
  }
}
