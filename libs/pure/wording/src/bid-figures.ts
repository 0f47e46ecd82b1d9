import type { EvaluatedBid, ServiceBids } from '@pumpselect/bids';
import { formatQuantity, type UnitSystem } from '@pumpselect/hydraulics';
import type { Check, Offer } from '@pumpselect/selection';
import { VERDICT_LABELS } from './bid-wording';
import { allLabelledFor, type Figure, type FigureGroup, knownFigures } from './figure';
import { inWords } from './labels';
import { exactMoney } from './numbers';
import { OFFER } from './offer-figures';

const NOT_STATED = 'not stated';
const OF_ONE = { scope: 'each' } as const;
const OF_ALL = { scope: 'total', countsStandby: true, decimals: 0 } as const;

function ofOffer(figure: Figure<Offer>): Figure<EvaluatedBid> {
  return { ...figure, of: ({ offer }, units) => offer && figure.of(offer, units) };
}

function curvesOf({ hasCurves, inDoubt }: EvaluatedBid): string {
  return inDoubt ? 'in doubt' : hasCurves ? 'given' : 'none';
}

/** The costs have no unit here: `bidGroups` gives them the service's currency. */
export const BID = {
  rank: { label: 'Rank', of: (b) => b.rank },
  verdict: { label: 'Verdict', of: (b) => VERDICT_LABELS[b.verdict] },
  deviations: { label: 'Deviations', of: (b) => b.deviations.length },
  quotationNo: { label: 'Quotation', of: (b) => b.terms.quotationNo },
  file: { label: 'File', of: (b) => b.file },
  price: { label: 'Quoted price of one pump', decimals: 0, of: (b) => b.price ?? NOT_STATED },
  quotedPrice: {
    label: 'Quoted price of one pump',
    of: (b) => (b.price === null ? NOT_STATED : exactMoney(b.price, b.currency)),
  },
  currency: { label: 'Quoted in', of: (b) => b.currency },
  totalPrice: { label: 'Price', ...OF_ALL, of: (b) => b.totalPrice },
  lifeCycleCost: { label: 'Life-cycle cost as quoted', decimals: 0, of: (b) => b.lifeCycleCost },
  evaluatedCost: { label: 'Evaluated cost', decimals: 0, of: (b) => b.evaluatedCost },
  leadTime: { label: 'Lead time', unit: 'weeks', of: (b) => b.leadTimeWeeks ?? NOT_STATED },
  validUntil: {
    label: 'Valid until',
    of: ({ terms: { validUntil = NOT_STATED }, isExpired }) =>
      isExpired ? `${validUntil}, expired` : validUntil,
  },
  testGrade: {
    label: 'Test grade',
    of: (b) => (b.statesTestGrade ? b.testGrade : `${NOT_STATED}; taken as ${b.testGrade}`),
  },
  speed: { ...OFFER.speed, of: (b) => b.speedRpm },
  impeller: { ...OFFER.impeller, of: (b) => b.impellerMm },
  stages: { label: 'Stages', of: (b) => b.stages },
  material: { label: 'Material', of: (b) => b.material ?? NOT_STATED },
  seal: { label: 'Seal', of: (b) => b.terms.seal ?? NOT_STATED },
  motor: { label: 'Motor rating', measure: 'power', ...OF_ONE, of: (b) => b.motorKw ?? NOT_STATED },
  motorNeeded: { label: 'Rating needed', measure: 'power', ...OF_ONE, of: (b) => b.offer?.motor?.requiredKw },
  curves: { label: 'Curves', of: curvesOf },
  ratedFlow: { label: 'Rated flow', measure: 'flow', ...OF_ONE, of: (b) => b.terms.ratedFlowM3h },
  ratedHead: { label: 'Rated head', measure: 'head', decimals: 1, ...OF_ONE, of: (b) => b.terms.ratedHeadM },
  ratedEfficiency: {
    label: 'Rated efficiency',
    unit: '%',
    decimals: 1,
    of: (b) => b.terms.ratedEfficiencyPct,
  },
  ratedNpshr: { label: 'Rated NPSHr', measure: 'head', decimals: 2, of: (b) => b.terms.ratedNpshrM },
} satisfies Record<string, Figure<EvaluatedBid>>;

/** That of a service's costs. */
export function costCurrencyOf({ economics }: ServiceBids): string | null {
  return economics.currency;
}

/** The rows of a service's side-by-side table. A figure that no bid has is left out. */
export function bidGroups(service: ServiceBids, units: UnitSystem = 'si'): FigureGroup<EvaluatedBid>[] {
  const { bids } = service;
  const offers = bids.flatMap(({ offer }) => offer ?? []);
  const unit = costCurrencyOf(service) ?? '';
  const run = (...names: (keyof typeof OFFER)[]): Figure<EvaluatedBid>[] =>
    names.map((name) => ofOffer(OFFER[name]));
  const costs = [BID.totalPrice, ...run('energyCost'), BID.lifeCycleCost, BID.evaluatedCost];
  const groups: Record<string, Figure<EvaluatedBid>[]> = {
    Outcome: [BID.rank, BID.verdict, BID.deviations],
    Terms: [BID.quotationNo, BID.file, BID.quotedPrice, BID.leadTime, BID.validUntil, BID.testGrade],
    Costs: [...run('energy'), ...costs.map((figure) => ({ ...figure, unit }))],
    Pump: [
      ...run('arrangement', 'control'),
      ...[
        BID.speed,
        BID.impeller,
        BID.stages,
        BID.material,
        BID.seal,
        BID.motor,
        BID.motorNeeded,
        BID.curves,
      ],
    ],
    'Guaranteed point': [BID.ratedFlow, BID.ratedHead, BID.ratedEfficiency, BID.ratedNpshr],
    'Operating point': run('flow', 'head', 'valveLoss', 'pumpEfficiency', 'efficiency', 'power', 'bepFlow'),
    Suction: run('npsha', 'npshr', 'requiredNpsha', 'npshMargin', 'worstNpshMargin', 'suctionSpecificSpeed'),
    'As built': run('asBuiltMinFlow', 'asBuiltMaxFlow', 'asBuiltNpshMargin', 'asBuiltPower'),
  };
  return Object.entries(groups)
    .map(([title, all]) => ({ title, figures: allLabelledFor(offers, knownFigures(all, bids, units)) }))
    .filter(({ figures }) => figures.length > 0);
}

export interface CheckRow {
  rule: string;
  label: string;
  /** One for each offer; undefined where the rule was not applied to it. */
  checks: (Check | undefined)[];
}

/** A row for each rule that was applied to any of the offers or bids. */
export function checkRowsOf(judged: readonly Pick<Offer, 'checks'>[]): CheckRow[] {
  const rules = new Set(judged.flatMap(({ checks }) => checks.map(({ rule }) => rule)));
  return [...rules].map((rule) => ({
    rule,
    label: inWords(rule),
    checks: judged.map(({ checks }) => checks.find((check) => check.rule === rule)),
  }));
}

/** Such as "220 m³/h at 48 m, with an NPSHa of 6.5 m". */
export function dutyInWords({ duty }: Pick<ServiceBids, 'duty'>, units: UnitSystem): string {
  const [head, npsha] = [duty.headM, duty.npshaM].map((value) => formatQuantity(value, 'head', units));
  return `${formatQuantity(duty.flowM3h, 'flow', units)} at ${head}, with an NPSHa of ${npsha}`;
}
