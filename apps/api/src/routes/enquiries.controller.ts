import { Controller, Delete, Get, HttpCode, Patch, Post, Query, Res, UseGuards } from '@nestjs/common';
import {
  EnquiriesService,
  EnquiryChange,
  EnquiryDocumentsService,
  EnquiryQuery,
  type EnquirySummary,
  NewEnquiry,
} from '@pumpselect/enquiries';
import type { Caller, Page, Scope, Submission } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { EnquiryGuard } from '../http/enquiry.guard';
import { CurrentCaller, CurrentScope, CurrentSubmission, Fields, Id } from '../http/parameters';
import { sendJson } from '../http/send';
import { CurvesQuery, EnquiryDocumentQuery, QuestionsQuery } from './queries';

@Controller('v1/enquiries')
@Needs('viewer')
@UseGuards(EnquiryGuard)
export class EnquiriesController {
  constructor(
    private readonly enquiries: EnquiriesService,
    private readonly documents: EnquiryDocumentsService,
  ) {}

  /**
   * Make an enquiry from a stored plant, or some of its tags. It freezes the services and their rules.
   * @json Enquiry
   */
  @Post()
  @HttpCode(201)
  @Needs('requester')
  async create(
    @Fields() request: NewEnquiry,
    @CurrentSubmission() submission: Submission,
    @Res() response: Response,
  ): Promise<void> {
    const id = await this.enquiries.create(request, submission);
    return sendJson(response.location(`/v1/enquiries/${id}`), await this.enquiries.jsonOf(id, submission));
  }

  /** List enquiries, newest first. */
  @Get()
  list(@Query() query: EnquiryQuery, @CurrentScope() scope: Scope): Promise<Page<EnquirySummary>> {
    return this.enquiries.list(query, scope);
  }

  /**
   * Get an enquiry, with every bid judged and ranked, and its awards.
   * @json Enquiry
   */
  @Get(':id')
  async get(
    @Id() id: string,
    @Query() { curves }: CurvesQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    return sendJson(response, await this.enquiries.jsonOf(id, caller, curves));
  }

  /**
   * Change an enquiry's name, currency, rates or project. Its services stay frozen.
   * @json Enquiry
   */
  @Patch(':id')
  @Needs('requester')
  async change(
    @Id() id: string,
    @Fields() change: EnquiryChange,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    await this.enquiries.change(id, change, caller);
    return sendJson(response, await this.enquiries.jsonOf(id, caller));
  }

  /** Delete an enquiry, with its bids and their files. One with an approved or superseded award is a 409. */
  @Delete(':id')
  @HttpCode(204)
  @Needs('requester')
  delete(@Id() id: string, @CurrentCaller() caller: Caller): Promise<void> {
    return this.enquiries.delete(id, caller);
  }

  /**
   * Download what is sent to the vendors. The PDF has the process data sheets, and the workbook is also the reply form.
   * @produces pdf xlsx
   */
  @Get(':id/request')
  async request(
    @Id() id: string,
    @Query() query: EnquiryDocumentQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.request(id, query, caller);
    return download(response, title, query.format ?? 'pdf', content);
  }

  /**
   * Download the bid evaluation.
   * @produces pdf xlsx
   */
  @Get(':id/report')
  async report(
    @Id() id: string,
    @Query() query: EnquiryDocumentQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.report(id, query, caller);
    return download(response, title, query.format ?? 'pdf', content);
  }

  /**
   * Download the questions to put to one vendor. They name no other bid.
   * @produces pdf
   */
  @Get(':id/questions')
  async questions(
    @Id() id: string,
    @Query() query: QuestionsQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.questions(id, query, caller);
    return download(response, title, 'pdf', content);
  }
}
