import { Injectable } from '@nestjs/common';
import { PumpsService } from '@pumpselect/catalog';
import { type PumpRevision, QUANTITIES, type Quantity } from '@pumpselect/curves';
import { NotFoundError } from '@pumpselect/requests';
import type { TaskOwner } from '@pumpselect/threads';
import { QUANTITY_SHOWN } from '@pumpselect/tracing';
import type { PageReading } from '@pumpselect/vendor-files';
import { PagesService } from '../pages/pages.service';
import type { CurveSource } from './source.dto';
import { SourcesRepository } from './sources.repository';

/** Remembers which page of a vendor's sheet each curve came from. */
@Injectable()
export class SourcesService {
  constructor(
    private readonly sources: SourcesRepository,
    private readonly pumps: PumpsService,
    private readonly pages: PagesService,
  ) {}

  /** Call it in the transaction that publishes the revisions. */
  async record(
    importId: string,
    pages: PageReading[],
    revisions: Pick<PumpRevision, 'pumpId' | 'revisionId'>[],
  ): Promise<void> {
    if (pages.length === 0) return;
    const revisionIds = new Map(revisions.map(({ pumpId, revisionId }) => [pumpId, revisionId]));
    const shown = pages.flatMap((reading) =>
      reading.pumpIds.flatMap((pumpId) => {
        const [{ file, page }, revisionId] = [reading, revisionIds.get(pumpId)];
        return revisionId ? curvesOn(reading).map((curve) => ({ ...curve, revisionId, file, page })) : [];
      }),
    );
    await this.sources.save(importId, shown);
  }

  /** Without a revision, of the pump's latest. */
  async list(pumpId: string, revision: string | undefined, owner: TaskOwner): Promise<CurveSource[]> {
    const { revisionId } = await this.pumps.get(pumpId, revision, owner);
    return (await this.sources.ofRevision(revisionId)).map(({ quantities, importedAt, ...place }) => ({
      ...place,
      quantities: QUANTITIES.filter((quantity) => quantities.includes(quantity)),
      importedAt: importedAt.toISOString(),
    }));
  }

  async image(
    pumpId: string,
    index: number,
    { revision, width }: { revision?: string; width?: number },
    owner: TaskOwner,
  ): Promise<Uint8Array> {
    const source = (await this.list(pumpId, revision, owner))[index];
    if (!source) throw new NotFoundError(`The pump has no source ${index}; the first is 0.`);
    return this.pages.image(source, width, owner);
  }
}

/** Those that are drawn; or, on a page that draws none, those of its tables. */
function curvesOn({ tracing, printed }: PageReading): { quantity: Quantity; impellerMm?: number }[] {
  const drawn = tracing.curves.flatMap(({ shows, impellerMm }) =>
    shows ? { quantity: QUANTITY_SHOWN[shows], impellerMm } : [],
  );
  const curves =
    drawn.length > 0 ? drawn : printed.map(({ quantity, impellerMm }) => ({ quantity, impellerMm }));
  return [...new Map(curves.map((curve) => [JSON.stringify(curve), curve])).values()];
}
