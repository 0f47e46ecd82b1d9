import { Controller, Get, Query, Res } from '@nestjs/common';
import { Documents, Inspections } from '@pumpselect/evaluations';
import type { Explanation, OfferCurves } from '@pumpselect/selection';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { Id, Sees } from '../http/parameters';
import { DocumentQuery, ReportQuery, ServiceQuery } from './queries';

@Controller('v1/evaluations/:id')
@Needs('viewer')
export class DocumentsController {
  constructor(
    private readonly documents: Documents,
    private readonly inspections: Inspections,
  ) {}

  /**
   * Download the plant report, the bid comparison or the shortlists. With `tag`, of that service alone.
   * @produces pdf xlsx csv
   */
  @Get('report')
  async report(
    @Id() id: string,
    @Sees() team: string | null,
    @Query() { format = 'pdf', tag, units }: ReportQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, bytes } = await this.documents.write(id, team, { kind: format, tag, units });
    return download(response, title, format, bytes);
  }

  /** Ask why a pump is, or is not, on a shortlist. Any pump of the catalog will do. */
  @Get('pumps/:pumpId')
  explain(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @Sees() team: string | null,
    @Query() { tag }: ServiceQuery,
  ): Promise<Explanation> {
    return this.inspections.explain(id, team, pumpId, tag);
  }

  /** Get the curves that the solver used for a pump. */
  @Get('pumps/:pumpId/curves')
  curves(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @Sees() team: string | null,
    @Query() { tag }: ServiceQuery,
  ): Promise<OfferCurves> {
    return this.inspections.curves(id, team, pumpId, tag);
  }

  /**
   * Download the data sheet of a shortlisted pump or a near miss.
   * @produces pdf
   */
  @Get('pumps/:pumpId/data-sheet')
  async dataSheet(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @Sees() team: string | null,
    @Query() { tag, units }: DocumentQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, bytes } = await this.documents.write(id, team, { kind: 'data-sheet', pumpId, tag, units });
    return download(response, title, 'pdf', bytes);
  }

  /**
   * Download a pump and its system as an EPANET input file.
   * @produces inp
   */
  @Get('pumps/:pumpId/epanet')
  async epanet(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @Sees() team: string | null,
    @Query() { tag }: ServiceQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, bytes } = await this.documents.write(id, team, { kind: 'epanet', pumpId, tag });
    return download(response, title, 'inp', bytes);
  }
}
