import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import type { LightOffer } from '@pumpselect/selection';
import type { Cover } from './cover';
import type { StandardisationRequest } from './request';
import type { ServiceOffers, UnassignedService } from './result';

/** Efficiencies come rounded, and their differences carry floating-point error. */
const ROUNDING = 1e-9;

export interface Candidate {
  offer: LightOffer;
  model: number;
  lossPct: number;
}

export interface OpenService {
  name: Omit<ServiceOffers, 'offers'>;
  /** Every passing pump, most efficient first. */
  all: Candidate[];
  /** Those that the request allows. Never empty. */
  allowed: Candidate[];
}

/** The services that have a choice, with their models and vendors numbered. */
export interface Candidates {
  services: OpenService[];
  unassigned: UnassignedService[];
  vendorOf: number[];
}

function numberOf(numbers: Map<string, number>, key: string): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key)!;
}

function requireOneCurrency(services: readonly OpenService[]): void {
  const currencies = new Set(
    services.flatMap(({ allowed }) => allowed.map(({ offer }) => offer.cost.currency)),
  );
  if (currencies.size <= 1) return;
  const names = [...currencies].map((currency) => currency ?? 'no stated currency').sort();
  throw InputError.at(
    'objective',
    `the lowest cost cannot be found from prices in ${names.join(' and ')}; ` +
      'give every service the same currency, with rates of exchange for the others',
  );
}

export function candidatesOf(
  services: readonly ServiceOffers[],
  request: StandardisationRequest,
): Candidates {
  const byCost = request.objective === 'lowest-cost';
  const maxLossPct = (request.maxEfficiencyLossPct ?? Infinity) + ROUNDING;
  const [models, vendors] = [new Map<string, number>(), new Map<string, number>()];
  const found: Candidates = { services: [], unassigned: [], vendorOf: [] };

  for (const { offers, ...name } of services) {
    const ranked = offers.toSorted((a, b) => b.efficiencyPct - a.efficiencyPct);
    const all = ranked.map((offer) => {
      const model = numberOf(models, offer.pumpId);
      found.vendorOf[model] ??= numberOf(vendors, nameKey(offer.vendor));
      return { offer, model, lossPct: ranked[0]!.efficiencyPct - offer.efficiencyPct };
    });
    const allowed = all.filter(
      ({ offer, lossPct }) => lossPct <= maxLossPct && (!byCost || offer.cost.lifeCycle !== null),
    );
    if (allowed.length > 0) found.services.push({ name, all, allowed });
    else if (all.length === 0) found.unassigned.push({ ...name, reason: 'No pump passes its rules.' });
    else found.unassigned.push({ ...name, reason: 'No pump that it may take has a price in its currency.' });
  }
  if (byCost) requireOneCurrency(found.services);
  return found;
}

/** Each service's candidates by rising cost, and the options of a cover in the same order. */
export interface Priced {
  candidates: Candidate[][];
  options: Cover['options'];
}

export function priced(lists: readonly Candidate[][], costOf: (offer: LightOffer) => number): Priced {
  const candidates = lists.map((list) => list.toSorted((a, b) => costOf(a.offer) - costOf(b.offer)));
  const options = candidates.map((list) => list.map(({ model, offer }) => ({ model, cost: costOf(offer) })));
  return { candidates, options };
}

/** What each service takes from the chosen models. */
export function choicesOf({ candidates }: Priced, models: ReadonlySet<number>): Candidate[] {
  return candidates.map((list) => list.find(({ model }) => models.has(model))!);
}
