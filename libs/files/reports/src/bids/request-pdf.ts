import type { UnitSystem } from '@pumpselect/hydraulics';
import { counted, DUTY, type Figure, liquidName } from '@pumpselect/wording';
import { setImmediate } from 'node:timers/promises';
import { bullets, paperFor, titleBlock } from '../pdf/blocks';
import { Pages } from '../pdf/page';
import { figureLists, type FigureRow, figureRows, figureTable } from '../pdf/table';
import { footerOf } from '../project';
import {
  BID_MUST_STATE,
  caseFigures,
  type Enquired,
  enquired,
  HOW_BIDS_ARE_COMPARED,
  processGroups,
  requirementsOf,
} from './process-data';
import { mainUnits, type RequestSource, subtitleOf } from './source';

const SCOPE: Figure<Enquired>[] = [
  { label: 'Service', of: ({ tag }) => tag },
  { label: 'Liquid', of: ({ fluid }, units) => liquidName(fluid, units) },
  DUTY.flow,
  DUTY.head,
  DUTY.npsha,
  { label: 'Stand-by pumps', of: ({ service }) => service.arrangement.standby },
];

function cover(pages: Pages, source: RequestSource, all: readonly Enquired[]): void {
  const subtitle = subtitleOf(source, counted(all.length, 'service'), source.createdAt.slice(0, 10));
  titleBlock(pages, 'Request for quotation', source.name, subtitle, source.project);
  pages.paragraph('Please quote for the services below. A process data sheet follows for each.');
  for (const system of ['si', 'us'] as const) {
    const own = all.filter(({ units }) => (source.units ?? units) === system);
    if (own.length === 0) continue;
    pages.heading(own.length === all.length ? 'Services' : `Services in ${system.toUpperCase()} units`, 60);
    figureTable(pages, SCOPE, own, system, [1.5, 3]);
  }
  bullets(pages, 'What each bid must state', BID_MUST_STATE);
  bullets(pages, 'How to reply', [
    "Fill in this enquiry's workbook, or send your own data sheets and curves with the same particulars.",
    HOW_BIDS_ARE_COMPARED,
  ]);
}

function dataSheet(pages: Pages, source: RequestSource, subject: Enquired, units: UnitSystem): void {
  const subtitle = `${source.plant} · ${liquidName(subject.fluid, units)}`;
  titleBlock(pages, 'Process data sheet', subject.tag, subtitle, source.project);
  const lists = processGroups(subject).map(({ title, figures }): [string, FigureRow[]] => [
    title,
    figureRows(figures, subject, units),
  ]);
  for (let i = 0; i < lists.length; i += 2) figureLists(pages, lists.slice(i, i + 2));
  bullets(pages, 'Requirements', requirementsOf(subject, units));
  if (subject.cases.length > 0) {
    const { figures, texts } = caseFigures(subject);
    pages.heading('Operating cases', 60);
    figureTable(pages, figures, subject.cases, units, Array<number>(texts).fill(2.6));
  }
}

/** What a buyer sends to vendors: what a bid must state, and a process data sheet for each service. */
export async function* enquiryRequestPdf(source: RequestSource): AsyncIterable<Uint8Array> {
  const pages = new Pages(`Request for quotation: ${source.name}`, paperFor(mainUnits(source)));
  const all: Enquired[] = [];
  for (const service of source.services) {
    all.push(enquired(service));
    await setImmediate();
  }
  cover(pages, source, all);
  for (const subject of all) {
    pages.turn();
    dataSheet(pages, source, subject, source.units ?? subject.units);
    yield* pages.takeBytes();
    await setImmediate();
  }
  yield* pages.end(footerOf(source.project, 'Request for quotation', source.name));
}
