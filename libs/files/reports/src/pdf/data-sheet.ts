import { casesChart, COLOURS, pumpChart } from '@pumpselect/charts';
import type { Offer } from '@pumpselect/selection';
import {
  allLabelledFor,
  CASE_FIGURES,
  configurationOf,
  describeExisting,
  describeRemedy,
  type Figure,
  isExisting,
  OFFER,
  OFFER_GROUPS,
  PIPE_FIGURES,
  pumpName,
  RANKING_LABELS,
  RATING_FIGURES,
  reasonsOf,
} from '@pumpselect/wording';
import { assumptionsOf } from '../assumptions';
import { footerOf } from '../project';
import { provenanceOf } from '../provenance';
import { type LazyDocumentSource, type Subject, subjectOf } from '../source';
import { bullets, checkTable, dutyLists, paperFor, statedList, titleBlock, warnIfOutdated } from './blocks';
import { retrofitTable } from './existing';
import { Pages } from './page';
import { demandTables, runningTable } from './running';
import { figureList, figureLists, type FigureRow, figureRows, figureTable } from './table';

const FIGURES_WIDTH = 178;
const GAP = 18;
/** These say nothing of a pump that is installed already. */
const OF_A_PURCHASE: Figure<Offer>[] = [OFFER.price, OFFER.lifeCycleCost, OFFER.leadTime];

function standing(pages: Pages, { offer, result, units }: Subject): void {
  if (offer.synthetic)
    pages.notice('A synthetic pump, generated for demonstration. It cannot be bought.', COLOURS.warn);
  if (result.rejected.includes(offer))
    pages.notice(`Not suitable as the service stands. ${reasonsOf(offer).join(' ')}`, COLOURS.fail);
  if (!isExisting(offer)) return;
  const faults = reasonsOf(offer);
  pages.notice(
    [describeExisting(offer, units), ...faults].join(' '),
    faults.length > 0 ? COLOURS.fail : COLOURS.pump,
  );
}

/** The figures that decide a purchase, beside the curves. */
function frontPage(pages: Pages, subject: Subject, lists: [string, FigureRow[]][]): void {
  const { left, width } = pages.full;
  const top = pages.y;
  const beside = { left: left + FIGURES_WIDTH + GAP, width: width - FIGURES_WIDTH - GAP };
  pages.chart('Curves', (pixels) => pumpChart(subject, { width: pixels, units: subject.units }), beside);
  const { y: end, number } = pages;
  // A long title may have pushed the curves to a page of their own.
  pages.y = number === 1 ? top : pages.top;
  for (const [title, rows] of lists) figureList(pages, title, rows, { left, width: FIGURES_WIDTH });
  if (pages.number === number) pages.y = Math.max(pages.y, end);
}

/**
 * One pump for one service: of its shortlist, a near miss or the existing pump; by default the first of the shortlist.
 * An unknown tag or pump throws an InputError from the call itself, before any byte.
 */
export function dataSheetPdf(
  source: LazyDocumentSource,
  tag: string,
  pumpId?: string,
): AsyncIterable<Uint8Array> {
  const subject = subjectOf(source, tag, pumpId);
  const { offer, result, service, pump, units } = subject;
  const { plant } = source.result;
  const pages = new Pages(`${tag}: ${pumpName(offer)}`, paperFor(units));
  const place = result.shortlist.includes(offer)
    ? `Rank ${offer.rank} of ${result.shortlist.length} by ${RANKING_LABELS[result.rankBy]}`
    : isExisting(offer)
      ? 'Existing pump'
      : 'Near miss';
  titleBlock(
    pages,
    `Pump data sheet · ${plant} · ${tag}`,
    pumpName(offer),
    `${configurationOf(offer, units)} · ${place}`,
    source.plant.project,
  );
  standing(pages, subject);
  warnIfOutdated(pages, source);

  const isShown = (figure: Figure<Offer>): boolean => !isExisting(offer) || !OF_A_PURCHASE.includes(figure);
  const listOf = (group: keyof typeof OFFER_GROUPS): [string, FigureRow[]] => [
    OFFER_GROUPS[group].title,
    figureRows(allLabelledFor([offer], OFFER_GROUPS[group].figures.filter(isShown)), offer, units),
  ];
  frontPage(pages, subject, [...dutyLists(result, service, units), listOf('operation'), listOf('suction')]);
  figureLists(pages, [
    listOf('pump'),
    ['Ratings', figureRows(allLabelledFor([offer], RATING_FIGURES), pump.data, units)],
    listOf('cost'),
  ]);
  figureLists(pages, [listOf('asBuilt'), statedList(result, service, units)]);
  if (isExisting(offer)) retrofitTable(pages, offer, result.shortlist, units);

  checkTable(pages, 'Checks', offer.checks);
  bullets(pages, 'Remedies: any one makes it pass', offer.remedies.map(describeRemedy));
  if (offer.cases.length > 0) {
    pages.chart('NPSH in each case', (width) => casesChart(offer, { width, units }));
    pages.heading('Operating cases', 60);
    figureTable(pages, allLabelledFor([offer], CASE_FIGURES), offer.cases, units, [3]);
    runningTable(pages, 'How each case is run', offer, units);
  }
  demandTables(pages, result, units);
  if (result.pipes.length > 0) {
    pages.heading('Pipes at the duty flow', 50);
    figureTable(pages, PIPE_FIGURES, result.pipes, units, [result.branches ? 2 : 1]);
  }
  bullets(pages, 'Assumptions', assumptionsOf(result, units, offer));
  return pages.end(
    footerOf(
      source.plant.project,
      provenanceOf(source.result),
      pumpName(offer),
      tag,
      `Revision ${offer.revisionId}`,
    ),
  );
}
