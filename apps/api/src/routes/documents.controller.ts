import { Controller, Get, Query, Res } from '@nestjs/common';
import { DocumentsService, InspectionsService } from '@pumpselect/documents';
import type { Caller } from '@pumpselect/requests';
import type { Explanation, OfferCurves } from '@pumpselect/selection';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';
import { download } from '../http/download';
import { CurrentCaller, Id } from '../http/parameters';
import { DataSheetQuery, OfferQuery, ReportQuery, ServiceQuery } from './queries';

@Controller('v1/evaluations/:id')
@Needs('viewer')
export class DocumentsController {
  constructor(
    private readonly documents: DocumentsService,
    private readonly inspections: InspectionsService,
  ) {}

  /**
   * Download the plant report, the bid comparison or the shortlists. With `tag`, of that service alone.
   * @produces pdf xlsx csv
   */
  @Get('report')
  async report(
    @Id() id: string,
    @CurrentCaller() caller: Caller,
    @Query() { format = 'pdf', tag, units, pumps }: ReportQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.write(id, { kind: format, tag, units, pumps }, caller);
    return download(response, title, format, content);
  }

  /** Ask why a pump is, or is not, on a shortlist. Any pump of the catalog will do. */
  @Get('pumps/:pumpId')
  explain(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @CurrentCaller() caller: Caller,
    @Query() { tag }: ServiceQuery,
  ): Promise<Explanation> {
    return this.inspections.explain({ evaluationId: id, pumpId, tag }, caller);
  }

  /** Get the curves that the solver used for a pump. */
  @Get('pumps/:pumpId/curves')
  curves(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @CurrentCaller() caller: Caller,
    @Query() { tag, existing }: OfferQuery,
  ): Promise<OfferCurves> {
    return this.inspections.curves({ evaluationId: id, pumpId, tag, existing }, caller);
  }

  /**
   * Download the data sheet of a shortlisted pump, a near miss or the existing pump.
   * @produces pdf
   */
  @Get('pumps/:pumpId/data-sheet')
  async dataSheet(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @CurrentCaller() caller: Caller,
    @Query() { tag, units, existing }: DataSheetQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.write(
      id,
      { kind: 'data-sheet', pumpId, tag, units, existing },
      caller,
    );
    return download(response, title, 'pdf', content);
  }

  /**
   * Download a pump and its system as an EPANET input file.
   * @produces inp
   */
  @Get('pumps/:pumpId/epanet')
  async epanet(
    @Id() id: string,
    @Id('pumpId') pumpId: string,
    @CurrentCaller() caller: Caller,
    @Query() { tag, existing }: OfferQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { title, content } = await this.documents.write(
      id,
      { kind: 'epanet', pumpId, tag, existing },
      caller,
    );
    return download(response, title, 'inp', content);
  }
}
