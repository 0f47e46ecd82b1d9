import { Controller, Delete, Get, HttpCode, Post, Put, Query, Res } from '@nestjs/common';
import {
  type CatalogImport,
  type CatalogImportSummary,
  ImportsService,
  MappingsService,
  type SavedMapping,
} from '@pumpselect/imports';
import { type Page, PageQuery, type Received, type Submission } from '@pumpselect/requests';
import type { Mapping } from '@pumpselect/vendor-files';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { CurrentSubmission, Fields, Form, Id, Name, WholeNumber } from '../http/parameters';
import { awaited, onceRead } from '../http/waiting';
import { DryRunQuery } from './queries';

@Controller('v1/catalog')
@Needs('admin')
export class ImportsController {
  constructor(
    private readonly imports: ImportsService,
    private readonly mappings: MappingsService,
  ) {}

  /**
   * Import vendors' files, or preview them. Waits 20 s unless `Prefer` says otherwise. An import that is refused in
   * that time is a 422, whose problem document also holds its `id` and `report`.
   * @body ImportForm
   */
  @Post('imports')
  async submit(
    @Form() form: Received,
    @Query() { dryRun = false }: DryRunQuery,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<CatalogImport> {
    return this.answer(response, await this.imports.submit(form, dryRun, submission));
  }

  /** Commit a preview. Imports its files, with its options, into the catalog as it is now. */
  @Post('imports/:id/commit')
  async commit(
    @Id() id: string,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<CatalogImport> {
    return this.answer(response, await this.imports.commit(id, submission));
  }

  /**
   * Preview an import's files again, with other options. They take the place of all the earlier ones.
   * @body OptionsForm
   */
  @Post('imports/:id/previews')
  async previewAgain(
    @Id() id: string,
    @Form() form: Received,
    @CurrentSubmission() submission: Submission,
    @Res({ passthrough: true }) response: Response,
  ): Promise<CatalogImport> {
    return this.answer(response, await this.imports.previewAgain(id, form, submission));
  }

  /** Cancel an import or a preview that has not ended. Nothing of it is listed. */
  @Post('imports/:id/cancel')
  @HttpCode(200)
  cancel(@Id() id: string): Promise<CatalogImport> {
    return this.imports.cancel(id);
  }

  /** List imports and previews, newest first. */
  @Get('imports')
  list(@Query() query: PageQuery): Promise<Page<CatalogImportSummary>> {
    return this.imports.list(query);
  }

  /** Get an import, with its report. */
  @Get('imports/:id')
  async get(@Id() id: string, @Res({ passthrough: true }) response: Response): Promise<CatalogImport> {
    await awaited(response, () => this.imports.state(id));
    return this.imports.get(id);
  }

  /**
   * Download a file of an import, as it was uploaded. The first is 0.
   * @produces file
   */
  @Get('imports/:id/files/:index')
  async file(
    @Id() id: string,
    @WholeNumber('index') index: number,
    @Res() response: Response,
  ): Promise<void> {
    const { name, bytes } = await this.imports.file(id, index);
    return download(response, name, '', bytes);
  }

  /** List the saved mappings. */
  @Get('mappings')
  async listMappings(): Promise<Page<SavedMapping>> {
    return { items: await this.mappings.list(), nextCursor: null };
  }

  /** Save a mapping. An import refers to it as `mappingName`. */
  @Put('mappings/:name')
  saveMapping(@Name() name: string, @Fields() mapping: Mapping): Promise<SavedMapping> {
    return this.mappings.save(name, mapping);
  }

  /** Delete a mapping. */
  @Delete('mappings/:name')
  @HttpCode(204)
  deleteMapping(@Name() name: string): Promise<void> {
    return this.mappings.delete(name);
  }

  private answer(response: Response, id: string): Promise<CatalogImport> {
    return onceRead(response, `/v1/catalog/imports/${id}`, {
      state: () => this.imports.state(id),
      get: () => this.imports.get(id),
    });
  }
}
