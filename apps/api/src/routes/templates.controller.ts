import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Page } from '@pumpselect/requests';
import { ALL_TEMPLATES, writeTemplate } from '@pumpselect/templates';
import type { Template } from '@pumpselect/vendor-files';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { Name } from '../http/parameters';
import { SheetQuery } from './queries';

@Controller('v1/templates')
@Needs('viewer')
export class TemplatesController {
  /** List the templates: the pump list, and the layouts of vendors' curves. */
  @Get()
  list(): Page<Template> {
    return { items: ALL_TEMPLATES, nextCursor: null };
  }

  /**
   * Download a template.
   * @produces csv xlsx
   */
  @Get(':name')
  get(
    @Name() name: string,
    @Query() { format = 'csv' }: SheetQuery,
    @Res() response: Response,
  ): Promise<void> {
    return download(response, name, format, writeTemplate(name, format));
  }
}
