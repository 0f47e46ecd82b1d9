import { type Award, type BidEvaluation, questionsByVendor } from '@pumpselect/bids';
import { COLOURS } from '@pumpselect/charts';
import {
  AWARD_STATUS_LABELS,
  bidName,
  costCurrencyOf,
  dutyInWords,
  exactMoney,
  liquidName,
  money,
  NOT_KNOWN,
  pumpName,
} from '@pumpselect/wording';
import { setImmediate } from 'node:timers/promises';
import { bullets, paperFor, titleBlock } from '../pdf/blocks';
import { Pages } from '../pdf/page';
import { type Cell, table, type TableColumn } from '../pdf/table';
import { footerOf } from '../project';
import {
  approvalOf,
  bidCount,
  COSTS_EXPLAINED,
  coverageOf,
  PACKAGE_EXPLAINED,
  packagesOf,
  proposalOf,
  provenanceOfBids,
  VERDICTS_EXPLAINED,
} from './evaluation-wording';
import { questionLists } from './questions-pdf';
import { comparisonPages, verdictCell } from './service-pages';
import { type BidReportSource, mainUnits, subtitleOf } from './source';

const amount = (heading: string, unit?: string): TableColumn => ({
  heading,
  unit,
  weight: 1.3,
  align: 'right',
});

function firstRanked(pages: Pages, { services }: BidEvaluation): void {
  pages.heading('The first-ranked bid of each service', 60);
  table(
    pages,
    [
      { heading: 'Service', weight: 1.1 },
      { heading: 'Bid', weight: 3 },
      { heading: 'Verdict', weight: 1 },
      { heading: 'Bids', weight: 1.3 },
      amount('Price, all pumps'),
      amount('Evaluated cost'),
    ],
    services.map((service): Cell[] => {
      const { tag, bids } = service;
      const first = bids.find(({ rank }) => rank === 1);
      const rejected = bids.filter(({ verdict }) => verdict === 'rejected').length;
      const count = `${bids.length}${rejected > 0 ? ` (${rejected} rejected)` : ''}`;
      const none = { text: bids.length > 0 ? 'Every bid is rejected' : 'No bid', colour: COLOURS.fail };
      if (!first) return [tag, none, NOT_KNOWN, count, NOT_KNOWN, NOT_KNOWN];
      const costs = [first.totalPrice, first.evaluatedCost].map((cost) =>
        money(cost, costCurrencyOf(service)),
      );
      return [tag, bidName(first), verdictCell(first), count, ...costs];
    }),
  );
}

function packageTable(pages: Pages, evaluation: BidEvaluation): void {
  const packages = packagesOf(evaluation);
  if (packages.length === 0) return;
  const unit = evaluation.package.currency ?? undefined;
  pages.heading('The package, by vendor and for the best split', 70);
  table(
    pages,
    [
      { heading: 'Vendor', weight: 3 },
      { heading: 'Services', weight: 2.1 },
      ...['Price', 'Life-cycle cost as quoted', 'Evaluated cost'].map((heading) => amount(heading, unit)),
    ],
    packages.map(([name, total]) => {
      const costs = [total.totalPrice, total.lifeCycleCost, total.evaluatedCost].map((sum) =>
        money(sum, null),
      );
      return [name, coverageOf(total), ...costs].map((text) => ({
        text,
        bold: total === evaluation.package.bestSplit,
      }));
    }),
  );
  pages.paragraph(PACKAGE_EXPLAINED, { colour: COLOURS.muted });
}

function awardTable(pages: Pages, awards: readonly Award[]): void {
  if (awards.length === 0) return;
  pages.heading('Awards', 70);
  table(
    pages,
    [
      { heading: 'Service', weight: 1 },
      { heading: 'Status', weight: 1.15 },
      { heading: 'Bid', weight: 2.2 },
      { heading: 'Price of one pump', weight: 1.55 },
      { heading: 'Proposed', weight: 1.85 },
      { heading: 'Approved', weight: 1.85 },
    ],
    awards.flatMap((award): Cell[][] => [
      [
        award.tag,
        { text: AWARD_STATUS_LABELS[award.status], bold: award.status === 'approved' },
        pumpName(award),
        exactMoney(award.price, award.currency),
        proposalOf(award),
        approvalOf(award),
      ],
      ...(award.reason ? [['', { text: `Reason: ${award.reason}`, colour: COLOURS.muted }]] : []),
      ...(award.waiver ? [['', { text: `Waiver: ${award.waiver}`, colour: COLOURS.fail }]] : []),
    ]),
  );
}

function questions(pages: Pages, evaluation: BidEvaluation): void {
  const vendors = questionsByVendor(evaluation).filter(({ items }) =>
    items.some((item) => item.questions.length > 0),
  );
  if (vendors.length === 0) return;
  pages.turn();
  pages.paragraph('Questions for the vendors', { size: 14, bold: true });
  for (const { vendor, items } of vendors) {
    pages.heading(vendor, 50);
    questionLists(pages, items);
  }
}

/** The buyer's own document: a summary, the comparison of each service's bids, and the questions for the vendors. */
export async function* bidReportPdf(source: BidReportSource): AsyncIterable<Uint8Array> {
  const { name, project, evaluation, awards } = source;
  const pages = new Pages(`Bid evaluation: ${name}`, paperFor(mainUnits(source)));
  const provenance = provenanceOfBids(evaluation);
  titleBlock(pages, 'Bid evaluation', name, subtitleOf(source, bidCount(evaluation), provenance), project);
  for (const { message } of evaluation.warnings) pages.notice(message, COLOURS.warn);
  firstRanked(pages, evaluation);
  packageTable(pages, evaluation);
  awardTable(pages, awards);
  bullets(pages, 'How the bids are judged', [VERDICTS_EXPLAINED, COSTS_EXPLAINED]);
  for (const service of evaluation.services.filter(({ bids }) => bids.length > 0)) {
    const units = source.units ?? service.units;
    pages.turn();
    titleBlock(
      pages,
      'Service',
      service.tag,
      `${liquidName(service.fluid, units)} · ${dutyInWords(service, units)}`,
    );
    comparisonPages(pages, service, awards, units);
    yield* pages.takeBytes();
    // A large enquiry takes seconds, in which its thread must still see a request to stop.
    await setImmediate();
  }
  questions(pages, evaluation);
  yield* pages.end(footerOf(project, 'Bid evaluation, not for vendors', provenance, name));
}
