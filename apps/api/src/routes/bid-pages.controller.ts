import { Controller, Get, HttpCode, Post, Query, Res, UseGuards } from '@nestjs/common';
import { BidUploadsService } from '@pumpselect/enquiries';
import { LineRequest, PagesService, type TracedLine } from '@pumpselect/imports';
import type { InputFile } from '@pumpselect/input';
import type { Caller } from '@pumpselect/requests';
import type { ImportReport } from '@pumpselect/vendor-files';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { sendPng } from '../http/download';
import { EnquiryGuard } from '../http/enquiry.guard';
import { CurrentCaller, Fields, Id, PlantFile, WholeNumber } from '../http/parameters';
import { FileQuery, PageImageQuery } from './page-queries';

/** The pages of a bid's PDF or picture, as an import has them. */
@Controller('v1/enquiries/:id/uploads/:uploadId/pages/:page')
@Needs('requester')
@UseGuards(EnquiryGuard)
export class BidPagesController {
  constructor(
    private readonly uploads: BidUploadsService,
    private readonly pages: PagesService,
  ) {}

  /**
   * Draw a page of a bid's PDF or picture. The first is 1.
   * @produces png
   */
  @Get('image')
  @Needs('viewer')
  async image(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @WholeNumber('page') page: number,
    @Query() { file, width }: PageImageQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const files = await this.uploads.filesOf({ enquiryId, uploadId }, caller.scope);
    sendPng(response, await this.pages.image({ files, file, page }, width, caller), { isFixed: true });
  }

  /** Trace the line that passes through a place on a bid's page. */
  @Post('line')
  @HttpCode(200)
  async line(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @WholeNumber('page') page: number,
    @Query() { file }: FileQuery,
    @Fields() click: LineRequest,
    @CurrentCaller() caller: Caller,
  ): Promise<TracedLine> {
    const files = await this.uploads.filesOf({ enquiryId, uploadId }, caller.scope);
    return this.pages.line({ files, file, page }, click, caller);
  }

  /**
   * Check the tracing of a bid's page. Gives the report that this page alone would have, once seen, and stores nothing.
   * @body PageTracing
   */
  @Post('check')
  @HttpCode(200)
  async check(
    @Id() enquiryId: string,
    @Id('uploadId') uploadId: string,
    @WholeNumber('page') page: number,
    @Query() { file }: FileQuery,
    @PlantFile() body: InputFile,
    @CurrentCaller() caller: Caller,
  ): Promise<ImportReport> {
    const files = await this.uploads.filesOf({ enquiryId, uploadId }, caller.scope);
    return this.pages.check({ files, file, page }, body, caller);
  }
}
