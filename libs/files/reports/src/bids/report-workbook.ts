import { type BidEvaluation, type EvaluatedBid, questionsByVendor, type ServiceBids } from '@pumpselect/bids';
import { type OutputColumn, type OutputSheet, writeWorkbook } from '@pumpselect/tables';
import {
  AWARD_STATUS_LABELS,
  awardStatusOf,
  BID,
  bidGroups,
  bidName,
  checkRowsOf,
  costCurrencyOf,
  DUTY,
  LIQUID_FIGURES,
  OUTCOME_LABELS,
  VERDICT_LABELS,
} from '@pumpselect/wording';
import { projectRows } from '../project';
import { checkMessage } from '../remarks';
import { figureRows, type Row, section } from '../sheets/figure-rows';
import {
  approvalOf,
  bidCount,
  costBasisOf,
  COSTS_EXPLAINED,
  lettered,
  NO_BIDS,
  PACKAGE_EXPLAINED,
  packagesOf,
  proposalOf,
  provenanceOfBids,
  remarksOn,
  titleOf,
  VERDICTS_EXPLAINED,
} from './evaluation-wording';
import type { BidReportSource } from './source';

const text = (header: string, width = 14): OutputColumn => ({ header, width, wrap: true });
const amount = (header: string, format = '#,##0'): OutputColumn => ({ header, format });
const COSTS = ['Price, all pumps', 'Life-cycle cost as quoted', 'Evaluated cost'].map((header) =>
  amount(header),
);
const QUOTED = [amount('Price of one pump', '#,##0.00'), text('Quoted in', 11)];

const costsOf = (of: Pick<EvaluatedBid, 'totalPrice' | 'lifeCycleCost' | 'evaluatedCost'>): Row => [
  of.totalPrice,
  of.lifeCycleCost,
  of.evaluatedCost,
];

function summarySheet({ name, plant, project, evaluation }: BidReportSource): OutputSheet {
  const firstOf = ({ bids }: ServiceBids): string => {
    const first = bids.find(({ rank }) => rank === 1);
    if (first) return `${bidName(first)}: ${VERDICT_LABELS[first.verdict].toLowerCase()}`;
    return bids.length > 0 ? 'Every bid is rejected.' : NO_BIDS;
  };
  const sentences = (all: string[]): Row[] => all.map((sentence) => [null, sentence]);
  return {
    name: 'Summary',
    columns: [text('Bid evaluation', 28), text(name, 100)],
    rows: [
      ['Plant', plant],
      ...projectRows(project).map(([label, , value]) => [label, value]),
      ['Scope', `${bidCount(evaluation)}. ${provenanceOfBids(evaluation)}.`],
      ...evaluation.warnings.map(({ message }) => ['Warning', message]),
      ...section(
        'First-ranked bids',
        evaluation.services.map((service) => [service.tag, firstOf(service)]),
      ),
      ...section('How bids are judged', sentences([VERDICTS_EXPLAINED, COSTS_EXPLAINED, PACKAGE_EXPLAINED])),
    ],
  };
}

function serviceSheet(source: BidReportSource, service: ServiceBids): OutputSheet {
  const units = source.units ?? service.units;
  const bids = lettered(service);
  const across = (label: string, of: (bid: EvaluatedBid) => Row[number]): Row => [
    label,
    null,
    ...bids.map(of),
  ];
  const statusOf = (bid: EvaluatedBid): string | undefined => awardStatusOf(bid, source.awards);
  const figures = bidGroups(service, units).flatMap(({ title, figures: all }) =>
    section(
      title,
      all.flatMap((figure) =>
        figure === BID.quotedPrice
          ? [across(figure.label, BID.price.of), across(BID.currency.label, BID.currency.of)]
          : figureRows([figure], bids, units),
      ),
    ),
  );
  const checks = checkRowsOf(bids).map((row) => [
    row.label,
    null,
    ...row.checks.map((check) => check && `${OUTCOME_LABELS[check.outcome]}. ${checkMessage(check)}`),
  ]);
  const remarks = bids.map((bid) => remarksOn(bid).map(({ kind, message }) => `${kind}: ${message}`));
  const remarkRows = Array.from({ length: Math.max(0, ...remarks.map(({ length }) => length)) }, (_, i) => [
    null,
    null,
    ...remarks.map((own) => own[i]),
  ]);
  const basis = [...costBasisOf(service), ...service.warnings.map(({ message }) => message)];
  return {
    name: service.tag,
    columns: [text(service.tag, 32), text('Unit', 10), ...bids.map((bid) => text(titleOf(bid), 40))],
    rows: [
      ...projectRows(source.project),
      ...(bids.some(statusOf) ? [across('Award', statusOf)] : []),
      ...figures,
      ...section('Deviations', remarkRows),
      ...section('Checks', checks),
      ...section('Service', figureRows([...Object.values(DUTY), ...LIQUID_FIGURES], [service], units)),
      ...section(
        'Basis',
        basis.map((sentence) => [null, null, sentence]),
      ),
    ],
  };
}

function bidsSheet({ services }: BidEvaluation): OutputSheet {
  return {
    name: 'Bids',
    columns: [
      ...[text('Service'), amount('Rank', '0'), text('Vendor', 22), text('Model', 24), text('Quotation')],
      ...[text('Verdict', 11), ...QUOTED, ...COSTS, text('Costs in', 10), text('Valid until', 20)],
      text('Deviations', 90),
    ],
    rows: services.flatMap((service) =>
      service.bids.map((bid) => [
        ...[service.tag, bid.rank, bid.vendor, bid.model, bid.terms.quotationNo, VERDICT_LABELS[bid.verdict]],
        ...[bid.price, bid.currency, ...costsOf(bid), costCurrencyOf(service), BID.validUntil.of(bid)],
        bid.deviations.map(({ message }) => message).join(' '),
      ]),
    ),
  };
}

function packageSheet(evaluation: BidEvaluation): OutputSheet {
  const { currency } = evaluation.package;
  return {
    name: 'Package',
    columns: [
      text('Vendor', 28),
      amount('Services', '0'),
      ...COSTS,
      text('Costs in', 10),
      text('Not covered', 30),
      text('Bids', 70),
    ],
    rows: packagesOf(evaluation).map(([name, total]) => [
      ...[name, total.lines.length, ...costsOf(total), currency, total.missingTags.join(', ')],
      total.lines.map(({ tag, vendor, model }) => `${tag}: ${vendor} ${model}`).join('; '),
    ]),
  };
}

function questionsSheet(evaluation: BidEvaluation): OutputSheet {
  return {
    name: 'Questions',
    columns: [
      text('Vendor', 22),
      amount('No.', '0'),
      text('Service'),
      text('Model', 24),
      text('Quotation'),
      text('Question', 100),
    ],
    rows: questionsByVendor(evaluation).flatMap(({ vendor, items }) =>
      items
        .flatMap(({ tag, model, quotationNo, questions }) =>
          questions.map((each) => [tag, model, quotationNo, each]),
        )
        .map((cells, i) => [vendor, i + 1, ...cells]),
    ),
  };
}

function awardsSheet({ awards }: BidReportSource): OutputSheet {
  return {
    name: 'Awards',
    columns: [
      ...[text('Service'), text('Status'), text('Vendor', 22), text('Model', 24), ...QUOTED],
      ...[text('Proposed', 32), text('Approved', 32), text('Reason', 50), text('Waiver', 50)],
    ],
    rows: awards.map((award) => [
      ...[
        award.tag,
        AWARD_STATUS_LABELS[award.status],
        award.vendor,
        award.model,
        award.price,
        award.currency,
      ],
      ...[proposalOf(award), approvalOf(award), award.reason, award.waiver],
    ]),
  };
}

/** A summary, a list of all bids, the package, the questions and any awards; then each service's bids side by side. */
export function bidReportXlsx(source: BidReportSource): AsyncIterable<Uint8Array> {
  const { evaluation, awards } = source;
  function* sheets(): Iterable<OutputSheet> {
    yield* [
      summarySheet(source),
      bidsSheet(evaluation),
      packageSheet(evaluation),
      questionsSheet(evaluation),
    ];
    if (awards.length > 0) yield awardsSheet(source);
    for (const service of evaluation.services)
      if (service.bids.length > 0) yield serviceSheet(source, service);
  }
  return writeWorkbook(sheets());
}
