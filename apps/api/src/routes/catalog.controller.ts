import { Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import {
  type CatalogSummary,
  type CatalogVersion,
  ConfirmRequest,
  type Coverage,
  type DoubtedPumps,
  Doubts,
  type PumpDetail,
  PumpFilter,
  Pumps,
  type PumpSummary,
  Retirement,
  RetireRequest,
  RevisionQuery,
  Undo,
  Versions,
} from '@pumpselect/catalog';
import { estimatePump, type GeometrySpec, parseGeometry, type PumpData } from '@pumpselect/curves';
import { type Page, PageQuery } from '@pumpselect/platform';
import { exportCatalog } from '@pumpselect/vendor-files';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { Caller, Fields, Id, Whole } from '../http/parameters';
import { ExportQuery, PumpQuery } from './queries';

@Controller('v1')
@Needs('viewer')
export class CatalogController {
  constructor(
    private readonly pumps: Pumps,
    private readonly versions: Versions,
    private readonly retirement: Retirement,
    private readonly undoing: Undo,
    private readonly doubts: Doubts,
  ) {}

  /** Get the catalog's version and vendors. */
  @Get('catalog')
  summary(): Promise<CatalogSummary> {
    return this.pumps.summary();
  }

  /** Search the catalog. */
  @Get('pumps')
  list(@Query() query: PumpQuery): Promise<Page<PumpSummary>> {
    return this.pumps.list(query);
  }

  /** Get a pump, with its curves and its history. */
  @Get('pumps/:id')
  get(@Id() id: string, @Query() { revision }: RevisionQuery): Promise<PumpDetail> {
    return this.pumps.get(id, revision);
  }

  /** Get the flows and heads that each pump spans. */
  @Get('catalog/coverage')
  coverage(@Query() filter: PumpFilter): Promise<Coverage> {
    return this.pumps.coverage(filter);
  }

  /**
   * Download the catalog in the canonical form.
   * @produces csv xlsx
   */
  @Get('catalog/export')
  export(@Query() { format = 'csv', ...filter }: ExportQuery, @Res() response: Response): Promise<void> {
    return download(response, 'catalog', format, exportCatalog(this.pumps.all(filter), format));
  }

  /** List the catalog's versions, newest first. */
  @Get('catalog/versions')
  history(@Query() query: PageQuery): Promise<Page<CatalogVersion>> {
    return this.versions.list(query);
  }

  /** Undo a version. This makes a new one. */
  @Post('catalog/versions/:version/undo')
  @Needs('admin')
  @HttpCode(200)
  undo(@Whole('version') version: number, @Caller() { name }: Principal): Promise<CatalogVersion> {
    return this.undoing.undo(version, name);
  }

  /** Retire a pump, a vendor or the demo catalog. Stored results keep their pumps. */
  @Post('catalog/retirements')
  @Needs('admin')
  @HttpCode(200)
  retire(@Fields() request: RetireRequest, @Caller() { name }: Principal): Promise<CatalogVersion> {
    return this.retirement.retire(request, name);
  }

  /** List the pumps in doubt, and the confirmed ones whose curves would be. It checks every pump of the catalog. */
  @Get('catalog/doubts')
  @Needs('admin')
  doubted(): Promise<DoubtedPumps> {
    return this.doubts.list();
  }

  /** Confirm curves that are in doubt, so that their pumps can be shortlisted. This makes a version. */
  @Post('catalog/confirmations')
  @Needs('admin')
  @HttpCode(200)
  confirm(@Fields() request: ConfirmRequest, @Caller() { name }: Principal): Promise<CatalogVersion> {
    return this.doubts.confirm(request, name);
  }

  /** Estimate a curve from an impeller's geometry. It is not stored, and is never shortlisted. */
  @Post('estimates')
  @HttpCode(200)
  estimate(@Fields() geometry: GeometrySpec): PumpData {
    return estimatePump(parseGeometry(geometry));
  }
}
