import { Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import { RevisionQuery } from '@pumpselect/catalog';
import {
  type CurveSource,
  LineRequest,
  PagesService,
  SourcesService,
  type TracedLine,
} from '@pumpselect/imports';
import type { InputFile } from '@pumpselect/input';
import type { Caller, Page } from '@pumpselect/requests';
import type { ImportReport } from '@pumpselect/vendor-files';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { sendPng } from '../http/download';
import { CurrentCaller, Fields, Id, PlantFile, WholeNumber } from '../http/parameters';
import { FileQuery, PageImageQuery, SourceImageQuery } from './page-queries';

/** The pages of vendors' PDFs and pictures. A browser is sent only images of them. */
@Controller('v1')
@Needs('admin')
export class PagesController {
  constructor(
    private readonly pages: PagesService,
    private readonly sources: SourcesService,
  ) {}

  /**
   * Draw a page of an import's PDF or picture. The first is 1.
   * @produces png
   */
  @Get('catalog/imports/:id/pages/:page/image')
  async image(
    @Id() importId: string,
    @WholeNumber('page') page: number,
    @Query() { file, width }: PageImageQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const png = await this.pages.image({ importId, file, page }, width, caller);
    sendPng(response, png, { isFixed: true });
  }

  /** Trace the line that passes through a place on a page. */
  @Post('catalog/imports/:id/pages/:page/line')
  @HttpCode(200)
  line(
    @Id() importId: string,
    @WholeNumber('page') page: number,
    @Query() { file }: FileQuery,
    @Fields() click: LineRequest,
    @CurrentCaller() caller: Caller,
  ): Promise<TracedLine> {
    return this.pages.line({ importId, file, page }, click, caller);
  }

  /**
   * Check a page's tracing. Gives the report that this page alone would have, once seen, and stores nothing.
   * @body PageTracing
   */
  @Post('catalog/imports/:id/pages/:page/check')
  @HttpCode(200)
  check(
    @Id() importId: string,
    @WholeNumber('page') page: number,
    @Query() { file }: FileQuery,
    @PlantFile() body: InputFile,
    @CurrentCaller() caller: Caller,
  ): Promise<ImportReport> {
    return this.pages.check({ importId, file, page }, body, caller);
  }

  /** List the pages that a pump's curves came from. A curve from a table has none. */
  @Get('pumps/:id/sources')
  @Needs('viewer')
  async listSources(
    @Id() id: string,
    @Query() { revision }: RevisionQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<Page<CurveSource>> {
    return { items: await this.sources.list(id, revision, caller), nextCursor: null };
  }

  /**
   * Draw a page that a pump's curves came from. The first of its sources is 0.
   * @produces png
   */
  @Get('pumps/:id/sources/:index/image')
  @Needs('viewer')
  async sourceImage(
    @Id() id: string,
    @WholeNumber('index') index: number,
    @Query() query: SourceImageQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    sendPng(response, await this.sources.image(id, index, query, caller));
  }
}
