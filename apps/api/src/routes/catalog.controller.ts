import { Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import {
  type CatalogSummary,
  type CatalogVersion,
  ConfirmRequest,
  type Coverage,
  type DoubtedPumps,
  DoubtsService,
  type PumpDetail,
  PumpFilter,
  PumpsService,
  type PumpSummary,
  RetirementService,
  RetireRequest,
  RevisionQuery,
  UndoService,
  VersionsService,
} from '@pumpselect/catalog';
import { estimatePump, type GeometrySpec, parseGeometry, type PumpData } from '@pumpselect/curves';
import { type Caller, type Page, PageQuery } from '@pumpselect/requests';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { CurrentCaller, Fields, Id, WholeNumber } from '../http/parameters';
import { ExportQuery, PumpQuery } from './queries';

@Controller('v1')
@Needs('viewer')
export class CatalogController {
  constructor(
    private readonly pumps: PumpsService,
    private readonly versions: VersionsService,
    private readonly retirement: RetirementService,
    private readonly undoing: UndoService,
    private readonly doubts: DoubtsService,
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
  get(
    @Id() id: string,
    @Query() { revision }: RevisionQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<PumpDetail> {
    return this.pumps.get(id, revision, caller);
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
  export(
    @Query() { format = 'csv', ...filter }: ExportQuery,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    return download(response, 'catalog', format, this.pumps.export(filter, format, caller));
  }

  /**
   * Download a workbook that asks vendors for what their pumps lack. It imports when it is filled in.
   * @produces xlsx
   */
  @Get('catalog/gaps')
  async gaps(
    @Query() filter: PumpFilter,
    @CurrentCaller() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const name = filter.vendor ? `Request for pump data, ${filter.vendor}` : 'Request for pump data';
    return download(response, name, 'xlsx', await this.pumps.gaps(filter, caller));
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
  undo(@WholeNumber('version') version: number, @CurrentCaller() { name }: Caller): Promise<CatalogVersion> {
    return this.undoing.undo(version, name);
  }

  /** Retire a pump, a vendor or the demo catalog. Stored results keep their pumps. */
  @Post('catalog/retirements')
  @Needs('admin')
  @HttpCode(200)
  retire(@Fields() request: RetireRequest, @CurrentCaller() { name }: Caller): Promise<CatalogVersion> {
    return this.retirement.retire(request, name);
  }

  /** List the pumps in doubt, and the confirmed ones whose curves would be. It checks every pump of the catalog. */
  @Get('catalog/doubts')
  @Needs('admin')
  doubted(@CurrentCaller() caller: Caller): Promise<DoubtedPumps> {
    return this.doubts.list(caller);
  }

  /** Confirm curves that are in doubt, so that their pumps can be shortlisted. This makes a version. */
  @Post('catalog/confirmations')
  @Needs('admin')
  @HttpCode(200)
  confirm(@Fields() request: ConfirmRequest, @CurrentCaller() { name }: Caller): Promise<CatalogVersion> {
    return this.doubts.confirm(request, name);
  }

  /** Estimate a curve from an impeller's geometry. It is not stored, and is never shortlisted. */
  @Post('estimates')
  @HttpCode(200)
  estimate(@Fields() geometry: GeometrySpec): PumpData {
    return estimatePump(parseGeometry(geometry));
  }
}
