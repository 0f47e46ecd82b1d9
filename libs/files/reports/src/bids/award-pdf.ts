import type { Award, EvaluatedBid, ServiceBids } from '@pumpselect/bids';
import { COLOURS } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import {
  AWARD_STATUS_LABELS,
  BID,
  bidName,
  costCurrencyOf,
  counted,
  dutyInWords,
  exactMoney,
  liquidName,
  money,
  OFFER,
  pumpName,
} from '@pumpselect/wording';
import { bullets, checkTable, paperFor, titleBlock } from '../pdf/blocks';
import { Pages } from '../pdf/page';
import { type Cell, figureLists, figureRows, table } from '../pdf/table';
import { footerOf } from '../project';
import {
  approvalOf,
  COSTS_EXPLAINED,
  proposalOf,
  provenanceOfBids,
  VERDICTS_EXPLAINED,
} from './evaluation-wording';
import { comparisonPages, verdictCell } from './service-pages';
import { type BidReportSource, momentOf, subtitleOf } from './source';

interface AwardSource extends BidReportSource {
  award: Award;
}

function describeOther(id: string, awards: readonly Award[]): string {
  const other = awards.find((award) => award.id === id);
  if (!other) return `award ${id}`;
  return `the award to ${pumpName(other)}${other.approvedAt ? `, approved ${momentOf(other.approvedAt)}` : ''}`;
}

/** The notice at its head, and its colour. */
function standingOf({ award: { status, supersededBy }, awards }: AwardSource): [string, string] {
  const successor = supersededBy ? ` It gave way to ${describeOther(supersededBy, awards)}.` : '';
  const notices: Record<Award['status'], [string, string]> = {
    approved: ['Approved.', COLOURS.pass],
    proposed: ['Proposed only, and not yet approved. Do not order on it.', COLOURS.warn],
    superseded: [`Superseded, and no longer in force. Do not order on it.${successor}`, COLOURS.fail],
    withdrawn: ['Withdrawn, and never approved. Do not order on it.', COLOURS.fail],
  };
  return notices[status];
}

function placeOf(bid: EvaluatedBid, { bids }: ServiceBids): string {
  const first = bids.find(({ rank }) => rank === 1);
  const place = bid.rank === null ? 'Not ranked' : `${bid.rank} of ${counted(bids.length, 'bid')}`;
  return first && first !== bid ? `${place}. The first-ranked is ${bidName(first)}` : place;
}

function decision(
  pages: Pages,
  { award, awards }: AwardSource,
  service: ServiceBids,
  bid: EvaluatedBid,
): void {
  const currency = costCurrencyOf(service);
  const firstCost = service.bids.find(({ rank }) => rank === 1)?.evaluatedCost ?? null;
  const extra = bid.evaluatedCost === null || firstCost === null ? 0 : bid.evaluatedCost - firstCost;
  const against = extra
    ? `, ${money(Math.abs(extra), currency)} ${extra > 0 ? 'more' : 'less'} than the first-ranked`
    : '';
  const rows: [string, Cell | null][] = [
    ['Bid', bidName(bid)],
    ['Pumps', bid.offer && OFFER.arrangement.of(bid.offer)],
    ['Price of one pump', exactMoney(award.price, award.currency)],
    ['Price of all pumps', exactMoney(bid.totalPrice, currency)],
    ['Evaluated cost', `${money(bid.evaluatedCost, currency)}${against}`],
    ['Verdict', verdictCell(bid)],
    ['Rank', placeOf(bid, service)],
    ['Reason', award.reason ?? 'None given'],
    ['Waiver', award.waiver && { text: award.waiver, colour: COLOURS.fail }],
    ['Proposed by', proposalOf(award)],
    ['Approved by', approvalOf(award)],
    ['In place of', award.supersedes && describeOther(award.supersedes, awards)],
  ];
  pages.heading('Decision');
  table(
    pages,
    [{ weight: 1 }, { weight: 4 }],
    rows.flatMap(([text, cell]) => (cell ? [[{ text, colour: COLOURS.muted }, cell]] : [])),
  );
}

function whatIsBought(pages: Pages, bid: EvaluatedBid, units: UnitSystem): void {
  const { speed, impeller, stages, material, seal, motor, leadTime, validUntil, testGrade } = BID;
  const guarantee = [BID.ratedFlow, BID.ratedHead, BID.ratedEfficiency, BID.ratedNpshr, testGrade];
  figureLists(pages, [
    ['The pump', figureRows([speed, impeller, stages, material, seal, motor], bid, units)],
    ['Guarantee and terms', figureRows([...guarantee, leadTime, validUntil], bid, units)],
  ]);
  bullets(
    pages,
    'Its deviations',
    bid.deviations.map(({ rejects, message }) => (rejects ? `Rejects it: ${message}` : message)),
  );
  if (bid.checks.length > 0) checkTable(pages, 'Its checks', bid.checks);
}

/** One award, and the comparison that it rested on: `evaluation` is that which was frozen with it. */
export function awardPdf(source: AwardSource): AsyncIterable<Uint8Array> {
  const { award, evaluation, name, project } = source;
  const service = evaluation.services.find(({ tag }) => tag === award.tag);
  const bid = service?.bids.find(({ id }) => id === award.bidId);
  if (!service || !bid) throw new Error(`The evaluation lacks bid ${award.bidId} of award ${award.id}`);
  const units = source.units ?? service.units;
  const kind = `${AWARD_STATUS_LABELS[award.status]} award`;
  const pages = new Pages(`${kind}: ${award.tag}, ${pumpName(bid)}`, paperFor(units));
  const duty = `${liquidName(service.fluid, units)} · ${dutyInWords(service, units)}`;
  titleBlock(
    pages,
    `${kind} · ${award.tag}`,
    pumpName(bid),
    `${name} · ${subtitleOf(source, duty)}`,
    project,
  );
  pages.notice(...standingOf(source));
  decision(pages, source, service, bid);
  whatIsBought(pages, bid, units);
  if (pages.number === 1) pages.turn();
  else if (!pages.need(200)) pages.y += 18;
  titleBlock(
    pages,
    'The comparison that it rested on',
    award.tag,
    `${duty} · ${provenanceOfBids(evaluation)}`,
  );
  pages.paragraph(`${VERDICTS_EXPLAINED} ${COSTS_EXPLAINED}`, { colour: COLOURS.muted });
  comparisonPages(pages, service, [award], units);
  return pages.end(`${kind}, ${award.id} · ${footerOf(project, 'Not for vendors', award.tag, name)}`);
}
