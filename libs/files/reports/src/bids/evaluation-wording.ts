// What the PDF, the workbook and the terminal all say of an evaluation.
import type { Award, BidEvaluation, EvaluatedBid, PackageTotal, ServiceBids } from '@pumpselect/bids';
import { bidName, costCurrencyOf, counted, letterOf } from '@pumpselect/wording';
import { momentOf } from './source';

/** A bid with the letter that names it in its service's tables and charts. */
export interface LetteredBid extends EvaluatedBid {
  letter: string;
}

export const lettered = ({ bids }: ServiceBids): LetteredBid[] =>
  bids.map((bid, i) => ({ ...bid, letter: letterOf(i) }));

export const titleOf = (bid: LetteredBid): string => `${bid.letter}: ${bidName(bid)}`;

/** As few groups as `most` allows, of about the same size, so that no bid stands alone. */
export function inGroups(bids: readonly LetteredBid[], most: number): LetteredBid[][] {
  const count = Math.ceil(bids.length / most);
  const start = (group: number): number => Math.ceil((group * bids.length) / count);
  return Array.from({ length: count }, (_, group) => bids.slice(start(group), start(group + 1)));
}

export function cut(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

export const NO_BIDS = 'There is no bid for this service.';

export const VERDICTS_EXPLAINED =
  'A bid is judged as it is offered. Rejected: it fails a rule, or misses the duty by more than its test grade allows. ' +
  'Deviates: it misses the duty within that tolerance, a check warns, or it departs from the enquiry in another way.';

export const COSTS_EXPLAINED =
  "The evaluated cost is the life-cycle cost at the lowest efficiency that a bid's test grade allows, since that is " +
  'all that the contract secures. Bids rank by it.';

export function provenanceOfBids({ evaluatedOn, engineVersion }: BidEvaluation): string {
  return `Evaluated on ${evaluatedOn}, engine ${engineVersion}`;
}

export function bidCount({ services }: BidEvaluation): string {
  const count = services.reduce((sum, { bids }) => sum + bids.length, 0);
  return `${counted(count, 'bid')} for ${counted(services.length, 'service')}`;
}

function ratesOf({ economics: { currency, exchangeRates }, bids }: ServiceBids): string[] {
  const foreign = new Set(bids.flatMap((bid) => (bid.price !== null && bid.currency) || []));
  if (currency === null) return [];
  foreign.delete(currency);
  return [...foreign]
    .filter((code) => exchangeRates[code])
    .map((code) => `Rate used: 1 ${code} = ${exchangeRates[code]} ${currency}.`);
}

/** What a service's costs rest on, in sentences. */
export function costBasisOf(service: ServiceBids): string[] {
  const { energyPricePerKwh, years, discountRatePct, installationCost, upkeepPerYear, driveCost } =
    service.economics;
  const amount = (value: number): string => `${value} ${costCurrencyOf(service) ?? ''}`.trim();
  const hasDrive = service.bids.some(({ offer }) => offer?.control === 'speed');
  const extras = [
    installationCost > 0 && `${amount(installationCost)} to install`,
    upkeepPerYear > 0 && `${amount(upkeepPerYear)} a year for upkeep`,
    driveCost > 0 && hasDrive && `${amount(driveCost)} for a drive, where it has one`,
  ].filter(Boolean);
  return [
    `Costs are over ${counted(years, 'year')}, discounted at ${discountRatePct} %, with energy at ${amount(energyPricePerKwh)} a kWh.`,
    ...(extras.length > 0 ? [`Each installed pump adds ${extras.join(', ')}.`] : []),
    ...ratesOf(service),
  ];
}

export interface Remark {
  kind: 'Rejects' | 'Deviation' | 'Beats its catalog' | 'Note';
  message: string;
}

/** Every deviation, where the quoted curves beat the catalog's, and the open checks and warnings that are no deviation. */
export function remarksOn({ deviations, catalog, checks, offer }: EvaluatedBid): Remark[] {
  const isSaid = (code: string, message: string): boolean =>
    deviations.some((each) => each.code === code || each.message.includes(message));
  const notes = [
    ...checks.filter(({ outcome, rule, message }) => outcome !== 'pass' && !isSaid(rule, message)),
    ...(offer?.warnings ?? []).filter(({ code, message }) => !isSaid(code, message)),
  ];
  return [
    ...deviations.map(({ rejects, message }): Remark => ({
      kind: rejects ? 'Rejects' : 'Deviation',
      message,
    })),
    ...(catalog?.gains ?? []).map(({ message }): Remark => ({ kind: 'Beats its catalog', message })),
    ...notes.map(({ message }): Remark => ({ kind: 'Note', message })),
  ];
}

/** Each vendor's package, then the best split. */
export function packagesOf({ package: { vendors, bestSplit } }: BidEvaluation): [string, PackageTotal][] {
  if (vendors.length === 0) return [];
  return [
    ...vendors.map((total): [string, PackageTotal] => [total.vendor, total]),
    ['Best split', bestSplit],
  ];
}

const MOST_TAGS_NAMED = 12;

/** Such as "2 of 3; not P-103". */
export function coverageOf({ lines, missingTags }: PackageTotal): string {
  const count = `${lines.length} of ${lines.length + missingTags.length}`;
  if (missingTags.length === 0) return count;
  return `${count}; not ${missingTags.slice(0, MOST_TAGS_NAMED).join(', ')}${missingTags.length > MOST_TAGS_NAMED ? ' …' : ''}`;
}

export const PACKAGE_EXPLAINED =
  "A vendor's total is of its best bid for each service, and leaves out rejected bids. The best split takes the " +
  'first-ranked bid of each service. Totals that cover different services cannot be compared.';

export const proposalOf = ({ proposedBy, proposedAt }: Award): string =>
  `${proposedBy}, ${momentOf(proposedAt)}`;

export function approvalOf({ approvedBy, approvedAt }: Award): string {
  return approvedBy === null || approvedAt === null
    ? 'Not approved'
    : `${approvedBy}, ${momentOf(approvedAt)}`;
}
