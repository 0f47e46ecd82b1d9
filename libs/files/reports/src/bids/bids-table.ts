import { type BidEvaluation, questionsByVendor, type ServiceBids } from '@pumpselect/bids';
import type { UnitSystem } from '@pumpselect/hydraulics';
import {
  AWARD_STATUS_LABELS,
  BID,
  bidGroups,
  checkRowsOf,
  costCurrencyOf,
  dutyInWords,
  figureDigits,
  figureHeading,
  liquidName,
  money,
  NOT_KNOWN,
  OUTCOME_LABELS,
  pumpName,
} from '@pumpselect/wording';
import { footerOf } from '../project';
import { joined, printable, type TerminalColumn, tableLines, wrapped } from '../terminal/layout';
import {
  bidCount,
  costBasisOf,
  COSTS_EXPLAINED,
  coverageOf,
  cut,
  inGroups,
  lettered,
  type LetteredBid,
  NO_BIDS,
  packagesOf,
  provenanceOfBids,
  remarksOn,
  titleOf,
} from './evaluation-wording';
import type { BidReportSource } from './source';

const DEFAULT_WIDTH = 120;
/** In characters, with the gap between columns. */
const LABEL_WIDTH = 36;
const BID_WIDTH = 21;
/** What the ranking's columns take beside the bid's name. */
const RANKING_WIDTH = 56;

const right = (...heading: string[]): TerminalColumn => ({ heading, align: 'right' });

function ranking(service: ServiceBids, width: number): string[] {
  const currency = costCurrencyOf(service) ?? '';
  return tableLines(
    [
      right('#'),
      { heading: ['Bid'] },
      { heading: ['Verdict'] },
      right('Quoted price', 'one pump'),
      right('Life-cycle', currency),
      right('Evaluated', currency),
    ],
    lettered(service).map((bid) => [
      figureDigits(BID.rank, bid, 'si'),
      cut(titleOf(bid), Math.max(width - RANKING_WIDTH, 20)),
      ...[BID.verdict, BID.quotedPrice, BID.lifeCycleCost, BID.evaluatedCost].map((figure) =>
        figureDigits(figure, bid, 'si'),
      ),
    ]),
  );
}

function sideBySide(
  service: ServiceBids,
  bids: readonly LetteredBid[],
  units: UnitSystem,
  room: number,
): string[] {
  const rows = [
    ...bidGroups(service, units)
      .flatMap(({ figures }) => figures)
      .map((figure) => [
        figureHeading(figure, units),
        ...bids.map((bid) => figureDigits(figure, bid, units)),
      ]),
    ...checkRowsOf(bids).map(({ label, checks }) => [
      `Check: ${label}`,
      ...checks.map((check) => (check ? OUTCOME_LABELS[check.outcome] : NOT_KNOWN)),
    ]),
  ];
  const folded = (cells: string[]): string[][] => {
    const lines = cells.map((cell, i) => {
      const most = i === 0 ? LABEL_WIDTH : room;
      return wrapped(cell, most).map((line) => cut(line, most));
    });
    const height = Math.max(...lines.map(({ length }) => length));
    return Array.from({ length: height }, (_, i) => lines.map((own) => own[i] ?? ''));
  };
  const headings = bids.map(({ letter, vendor, model }) => [`${letter}: ${vendor}`, model]);
  return tableLines(
    [[''], ...headings].map((lines) => ({ heading: lines.map((line) => cut(line, room)) })),
    rows.flatMap(folded),
  );
}

function serviceBlocks(service: ServiceBids, units: UnitSystem, width: number): string[][] {
  const bids = lettered(service);
  const heading = wrapped(
    `${service.tag}: ${liquidName(service.fluid, units)}, ${dutyInWords(service, units)}`,
    width,
  );
  if (bids.length === 0) return [[...heading, NO_BIDS]];
  const abreast = Math.min(Math.max(Math.floor((width - LABEL_WIDTH) / BID_WIDTH), 1), bids.length);
  const room = Math.max(Math.floor((width - LABEL_WIDTH) / abreast), BID_WIDTH) - 2;
  return [
    heading,
    [...ranking(service, width), ...wrapped(costBasisOf(service).join(' '), width)],
    bids.flatMap((bid) => [
      ...wrapped(titleOf(bid), width),
      ...(bid.deviations.length === 0 ? ['  No deviation.'] : []),
      ...remarksOn(bid).flatMap(({ kind, message }) => wrapped(message, width, `  ${kind}: `)),
    ]),
    service.warnings.flatMap(({ message }) => wrapped(message, width, 'Warning: ')),
    ...inGroups(bids, abreast).map((group) => sideBySide(service, group, units, room)),
  ];
}

function packageLines(evaluation: BidEvaluation): string[] {
  const packages = packagesOf(evaluation);
  if (packages.length === 0) return [];
  const currency = evaluation.package.currency ?? '';
  return tableLines(
    [
      { heading: ['Package'] },
      { heading: ['Services'] },
      ...['Price', 'Life-cycle', 'Evaluated'].map((heading) => right(heading, currency)),
    ],
    packages.map(([name, total]) => [
      cut(name, BID_WIDTH),
      cut(coverageOf(total), BID_WIDTH),
      ...[total.totalPrice, total.lifeCycleCost, total.evaluatedCost].map((sum) => money(sum, null)),
    ]),
  );
}

function questionBlocks(evaluation: BidEvaluation, width: number): string[][] {
  return questionsByVendor(evaluation).map(({ vendor, items }) => {
    const lines = items.flatMap(({ tag, model, quotationNo, questions }) => [
      ...(questions.length > 0
        ? wrapped(`${tag}: ${model}${quotationNo ? ` (${quotationNo})` : ''}`, width, '  ')
        : []),
      ...questions.flatMap((question) => wrapped(question, width, '  - ')),
    ]);
    return lines.length > 0 ? [printable(`Questions for ${vendor}`), ...lines] : [];
  });
}

/** The evaluation, for a terminal of `width` characters. */
export function bidsTable(
  source: BidReportSource,
  { width = DEFAULT_WIDTH }: { width?: number } = {},
): string {
  const { name, project, evaluation, awards } = source;
  return joined([
    wrapped(`${name}: ${bidCount(evaluation)}`, width),
    evaluation.warnings.flatMap(({ message }) => wrapped(message, width, 'Warning: ')),
    ...evaluation.services.flatMap((service) => serviceBlocks(service, source.units ?? service.units, width)),
    packageLines(evaluation),
    awards.flatMap((award) =>
      wrapped(`${award.tag}: ${pumpName(award)}`, width, `${AWARD_STATUS_LABELS[award.status]} award: `),
    ),
    ...questionBlocks(evaluation, width),
    [...wrapped(COSTS_EXPLAINED, width), ...wrapped(footerOf(project, provenanceOfBids(evaluation)), width)],
  ]);
}
