import type { Award, BidVerdict, ServiceBids } from '@pumpselect/bids';
import { bidsChart, COLOURS, SERIES_STYLES, TINTS } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import {
  awardStatusOf,
  BID,
  bidGroups,
  checkRowsOf,
  costCurrencyOf,
  figureDigits,
  figureHeading,
  NOT_KNOWN,
  pumpName,
  VERDICT_LABELS,
} from '@pumpselect/wording';
import { outcomeCell } from '../pdf/blocks';
import type { Pages } from '../pdf/page';
import { type Cell, table } from '../pdf/table';
import {
  costBasisOf,
  cut,
  inGroups,
  lettered,
  type LetteredBid,
  NO_BIDS,
  type Remark,
  remarksOn,
  titleOf,
} from './evaluation-wording';

const MOST_SIDE_BY_SIDE = 5;
/** In characters: a row must fit a page, under headings that stand on each. */
const LONGEST = { heading: 60, cell: 300 };

const VERDICT_COLOURS: Record<BidVerdict, string> = {
  compliant: COLOURS.pass,
  deviates: COLOURS.warn,
  rejected: COLOURS.fail,
};

const REMARK_COLOURS: Record<Remark['kind'], string> = {
  Rejects: COLOURS.fail,
  Deviation: COLOURS.warn,
  'Beats its catalog': COLOURS.warn,
  Note: COLOURS.muted,
};

export function verdictCell({ verdict, isExpired }: Pick<LetteredBid, 'verdict' | 'isExpired'>): Cell {
  const text = `${VERDICT_LABELS[verdict]}${isExpired ? ', expired' : ''}`;
  return { text, bold: true, colour: VERDICT_COLOURS[verdict] };
}

function partOf(group: readonly LetteredBid[], all: readonly LetteredBid[]): string {
  return group.length === all.length ? '' : `: bids ${group[0]!.letter} to ${group.at(-1)!.letter}`;
}

function ranking(pages: Pages, service: ServiceBids, awards: readonly Award[]): void {
  const unit = costCurrencyOf(service) ?? '';
  const amount = { weight: 1.25, align: 'right', unit } as const;
  const named = (bid: LetteredBid): string => {
    const award = awardStatusOf(bid, awards);
    return award ? `${titleOf(bid)}. Award ${award.toLowerCase()}` : titleOf(bid);
  };
  pages.heading('Ranking', 60);
  table(
    pages,
    [
      { heading: 'Rank', weight: 0.55 },
      { heading: 'Bid', weight: 3.8 },
      { heading: 'Verdict', weight: 1.15 },
      { heading: 'Quoted price', weight: 1.5, align: 'right', unit: 'one pump' },
      { heading: 'Price, all pumps', ...amount },
      { heading: 'Life-cycle cost as quoted', ...amount },
      { heading: 'Evaluated cost', ...amount },
    ],
    lettered(service).map((bid) => [
      figureDigits(BID.rank, bid, 'si'),
      named(bid),
      verdictCell(bid),
      ...[BID.quotedPrice, BID.totalPrice, BID.lifeCycleCost].map((figure) =>
        figureDigits(figure, bid, 'si'),
      ),
      { text: figureDigits(BID.evaluatedCost, bid, 'si'), bold: bid.rank !== null },
    ]),
  );
  pages.paragraph(costBasisOf(service).join(' '), { colour: COLOURS.muted });
}

function remarks(pages: Pages, bids: readonly LetteredBid[]): void {
  pages.heading('Deviations', 50);
  for (const bid of bids) {
    const own = remarksOn(bid);
    pages.need(50);
    pages.y += 3;
    pages.paragraph(titleOf(bid), { bold: true });
    if (bid.deviations.length === 0) pages.paragraph('No deviation.', { colour: COLOURS.pass });
    if (own.length === 0) continue;
    const rows = own.map(({ kind, message }): Cell[] => [
      { text: kind, colour: REMARK_COLOURS[kind] },
      message,
    ]);
    table(pages, [{ weight: 1 }, { weight: 6 }], rows);
  }
}

function sideBySide(
  pages: Pages,
  service: ServiceBids,
  bids: readonly LetteredBid[],
  units: UnitSystem,
): void {
  const band = (text: string): Cell[] => [{ text, bold: true, fill: TINTS.excluded }];
  const label = (text: string): Cell => ({ text, colour: COLOURS.muted });
  const checks = checkRowsOf(bids);
  table(
    pages,
    [
      { weight: 0.3 },
      ...bids.map((bid) => ({
        heading: cut(`${bid.letter}: ${pumpName(bid)}`, LONGEST.heading),
        weight: 0.7 / bids.length,
      })),
    ],
    [
      ...bidGroups(service, units).flatMap(({ title, figures }) => [
        band(title),
        ...figures.map((figure) => [
          label(figureHeading(figure, units)),
          ...bids.map((bid) =>
            figure === BID.verdict ? verdictCell(bid) : cut(figureDigits(figure, bid, units), LONGEST.cell),
          ),
        ]),
      ]),
      ...(checks.length > 0 ? [band('Checks')] : []),
      ...checks.map((row) => [
        label(row.label),
        ...row.checks.map((check) => (check ? outcomeCell(check) : NOT_KNOWN)),
      ]),
    ],
  );
}

function curves(pages: Pages, service: ServiceBids, units: UnitSystem): void {
  const bids = lettered(service);
  // Consecutive bids differ in their look, up to this many.
  for (const group of inGroups(bids, SERIES_STYLES)) {
    const only = group.map(({ id }) => id);
    pages.chart(
      `Curves${partOf(group, bids)}`,
      (width) => bidsChart(service, { width, units, only }) ?? undefined,
    );
  }
}

/** The whole comparison of one service's bids: their ranking, deviations, figures, checks and curves. */
export function comparisonPages(
  pages: Pages,
  service: ServiceBids,
  awards: readonly Award[],
  units: UnitSystem,
): void {
  const bids = lettered(service);
  if (bids.length === 0) return pages.notice(NO_BIDS, COLOURS.warn);
  ranking(pages, service, awards);
  for (const { message } of service.warnings) pages.paragraph(message, { colour: COLOURS.warn });
  remarks(pages, bids);
  for (const group of inGroups(bids, MOST_SIDE_BY_SIDE)) {
    pages.heading(`Side by side${partOf(group, bids)}`, 120);
    sideBySide(pages, service, group, units);
  }
  curves(pages, service, units);
}
