import { InputError } from '@pumpselect/input';
import loadHighs, { type Highs } from 'highs';
import { type Candidates, candidatesOf, choicesOf, type Priced, priced } from './candidates';
import { type Cover, greedyCover, greedyGrowth, type Models } from './cover';
import type { StandardisationRequest } from './request';
import type {
  ServiceOffers,
  StandardisationResult,
  StandardisationTotals,
  UnassignedService,
} from './result';
import { gapPctOf, type Solution, solveCover } from './solve-cover';
import { hundredths, modelsOf, roundedGap, totalsOf } from './totals';
import { tradeOffOf } from './trade-off';

/** The solver works in 2 GB of WebAssembly memory. */
export const MAX_STANDARDISED_SERVICES = 2000;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

interface Choice {
  priced: Priced;
  models: Models;
  gapPct: number;
  /** What was left unproven; absent for an optimum. */
  doubt?: string;
}

/** The same problem with vendors in place of models, solved only if a quick cover has too many. */
function fewestVendors(
  highs: Highs,
  { services, vendorOf }: Candidates,
  max: number,
  deadline: number,
): Solution {
  const options = services.map(({ allowed }) =>
    [...new Set(allowed.map(({ model }) => vendorOf[model]!))].map((vendor) => ({ model: vendor, cost: 0 })),
  );
  const quick = greedyCover(options);
  return solveCover(highs, { options, modelCost: 1 }, quick, quick.size <= max ? 0 : deadline);
}

type Search = (cover: Omit<Cover, 'vendors'>, start: Models, shareOfTime: number) => Solution;

function fewestModels({ services }: Candidates, start: Models, search: Search): Choice {
  const lists = services.map(({ allowed }) => allowed);
  const count = search({ options: priced(lists, () => 0).options, modelCost: 1 }, start, 0.7);
  const byEnergy = priced(lists, (offer) => offer.energyKwhPerYear);
  const energy = search({ options: byEnergy.options, modelCost: 0, maxModels: count.cost }, count.models, 1);
  const gapPct = gapPctOf({ ...count, cost: energy.models.size });
  const choice = { priced: byEnergy, models: energy.models, gapPct };
  if (gapPct > 0) return { ...choice, doubt: `no choice has fewer than ${counted(count.bound, 'model')}` };
  if (gapPctOf(energy) === 0) return choice;
  const doubt = `no choice has fewer models, but one may use up to ${roundedGap(gapPctOf(energy))} % less energy`;
  return { ...choice, doubt };
}

function lowestCost({ services }: Candidates, modelCost: number, start: Models, search: Search): Choice {
  const byCost = priced(
    services.map(({ allowed }) => allowed),
    (offer) => offer.cost.lifeCycle!,
  );
  const { models, cost, bound } = search({ options: byCost.options, modelCost }, start, 1);
  // The first model is free.
  const gapPct = gapPctOf({ models, cost: cost - modelCost, bound: bound - modelCost });
  const doubt = gapPct > 0 ? `another choice may cost up to ${roundedGap(gapPct)} % less` : undefined;
  return { priced: byCost, models, gapPct, doubt };
}

function summaryOf(totals: StandardisationTotals, baseline: StandardisationTotals, services: number): string {
  const extraPct = hundredths(100 * (totals.energyKwhPerYear / baseline.energyKwhPerYear - 1)) || 0;
  const energy =
    extraPct === 0
      ? 'the same energy as'
      : `${Math.abs(extraPct)} % ${extraPct > 0 ? 'more' : 'less'} energy than`;
  return (
    `${counted(totals.models, 'model')} from ${counted(totals.vendors, 'vendor')} ` +
    `${totals.models === 1 ? 'covers' : 'cover'} ${counted(services, 'service')}, with ${energy} ` +
    `the most efficient pump for each (${counted(baseline.models, 'model')}).`
  );
}

/**
 * Chooses one pump for each service, so that the whole meets the request. The solver blocks its thread for up to
 * the time limit. Throws an InputError for too many services, or for costs in several currencies.
 */
export async function standardise(
  services: readonly ServiceOffers[],
  request: StandardisationRequest,
): Promise<StandardisationResult> {
  if (services.length > MAX_STANDARDISED_SERVICES) {
    const most = MAX_STANDARDISED_SERVICES.toLocaleString('en-US');
    throw InputError.at(
      'services',
      `more than the limit of ${most} services in a standardisation; take one site at a time`,
    );
  }
  const candidates = candidatesOf(services, request);
  const { services: open, unassigned, vendorOf } = candidates;
  const none = { request, gapPct: null, totals: null, models: [], assignment: [], unassigned, tradeOff: [] };
  if (open.length === 0) {
    return { status: 'infeasible', message: 'No service has a pump to choose.', ...none, baseline: null };
  }
  const baseline = totalsOf(
    open.map(({ all }) => all[0]!),
    request.modelCost,
  );

  // WebAssembly memory never shrinks, so each run has a solver of its own.
  const highs = await loadHighs();
  const deadline = Date.now() + 1000 * request.timeLimitS;
  const vendors = request.maxVendors === null ? undefined : { of: vendorOf, max: request.maxVendors };
  const needed = vendors && fewestVendors(highs, candidates, vendors.max, deadline);
  if (needed && needed.cost > vendors.max) {
    const isProven = needed.bound > vendors.max;
    const message =
      `${isProven ? 'There is no choice' : 'The time limit ended before a choice was found'} with ` +
      `${counted(vendors.max, 'vendor')}; there is one with ${needed.cost}. Raise maxVendors` +
      `${request.maxEfficiencyLossPct === null ? '' : ' or maxEfficiencyLossPct'}.`;
    const reason = 'No choice for all the services together was found within the cap on vendors.';
    const uncovered: UnassignedService[] = [...open.map(({ name }) => ({ ...name, reason })), ...unassigned];
    return {
      status: isProven ? 'infeasible' : 'time-limit',
      message,
      ...none,
      unassigned: uncovered,
      baseline,
    };
  }

  const start = greedyCover(
    open.map(({ allowed }) =>
      allowed
        .filter(({ model }) => needed?.models.has(vendorOf[model]!) ?? true)
        .map(({ model }) => ({ model, cost: 0 })),
    ),
  );
  const search: Search = (problem, from, shareOfTime) => {
    const cover = { ...problem, vendors };
    return solveCover(
      highs,
      cover,
      greedyGrowth(cover, from),
      Date.now() + shareOfTime * (deadline - Date.now()),
    );
  };
  const choice =
    request.objective === 'fewest-models'
      ? fewestModels(candidates, start, search)
      : lowestCost(candidates, request.modelCost, start, search);

  const choices = choicesOf(choice.priced, choice.models);
  const totals = totalsOf(choices, request.modelCost);
  const sentences = [
    summaryOf(totals, baseline, open.length),
    choice.doubt && `The search stopped at its time limit: ${choice.doubt}.`,
    unassigned.length > 0 && `Left out, with no pump to choose: ${counted(unassigned.length, 'service')}.`,
  ];
  return {
    status: choice.doubt ? 'time-limit' : 'optimal',
    message: sentences.filter(Boolean).join(' '),
    request,
    gapPct: roundedGap(choice.gapPct),
    totals,
    baseline,
    models: modelsOf(choices),
    assignment: choices.map(({ offer, lossPct }, index) => ({
      ...open[index]!.name,
      offer,
      efficiencyLossPct: hundredths(lossPct),
    })),
    unassigned,
    tradeOff: tradeOffOf(highs, open, vendors, choice.models, deadline),
  };
}
