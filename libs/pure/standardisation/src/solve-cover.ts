import type { Highs } from 'highs';
import { costOf, type Cover, type Models, placesOf, takenOf } from './cover';
import { type Programme, programmeOf } from './programme';

/** A solution within this fraction of the bound is proven: far finer than any pump's data. */
const PROOF = 1e-7;
/** The start's cost in the solver's units, so that its absolute tolerances are below PROOF. */
const SOLVER_UNITS = 1e5;
/** Options listed beyond the one that a service takes. */
const SPARE_DEPTH = 12;
/** HiGHS's `primal_solution_status` for a feasible point. */
const FEASIBLE = 2;

export interface Solution {
  models: Models;
  cost: number;
  /** No cover costs less. It equals `cost` where that is proven. */
  bound: number;
}

export function gapPctOf({ cost, bound }: Solution): number {
  return cost > bound ? (100 * (cost - bound)) / cost : 0;
}

function run(
  highs: Highs,
  { data, start, columns }: Programme,
  seconds: number,
): { models?: Models; bound: number } {
  return highs.withModel(data, (model) => {
    model.options.set({
      output_flag: false,
      time_limit: seconds,
      mip_rel_gap: 0,
      mip_abs_gap: (PROOF * SOLVER_UNITS) / 10,
    });
    model.setSolution({ colValue: start });
    const { modelStatus } = model.run();
    const { optimal, timeLimit } = highs.constants.modelStatus;
    if (modelStatus !== optimal && modelStatus !== timeLimit)
      throw new Error(`HiGHS ended with status ${modelStatus}`);
    const bound = Math.max(0, Number(model.info.get('mip_dual_bound')));
    if (model.info.get('primal_solution_status') !== FEASIBLE) return { bound };
    const { colValue } = model.getSolution();
    return {
      bound,
      models: new Set([...columns].filter(([, y]) => colValue[y]! > 0.5).map(([chosen]) => chosen)),
    };
  });
}

/** Improves a feasible `start` until it is proven optimal, or until `deadline`, a time as `Date.now()` gives it. */
export function solveCover(highs: Highs, cover: Cover, start: Models, deadline: number): Solution {
  const cheapest = cover.options.reduce((sum, choices) => sum + choices[0]!.cost, 0);
  const countsOnly = cover.options.every((choices) => choices.at(-1)!.cost === 0);
  let models = takenOf(cover, start);
  let cost = costOf(cover, models);
  let bound = cheapest + cover.modelCost;
  const scale = cost / SOLVER_UNITS;
  const isProven = (): boolean => cost - bound <= PROOF * cost;

  let depths = placesOf(cover, models).map((place) => (countsOnly ? 0 : place + SPARE_DEPTH));
  while (!isProven() && Date.now() < deadline) {
    const programme = programmeOf(highs, cover, depths, models, scale);
    const found = run(highs, programme, Math.max(0.001, (deadline - Date.now()) / 1000));
    bound = Math.max(bound, cheapest + found.bound * scale);
    if (!found.models) break;
    const taken = takenOf(cover, found.models);
    if (costOf(cover, taken) < cost) [models, cost] = [taken, costOf(cover, taken)];

    const places = placesOf(cover, taken);
    if (countsOnly || places.every((place, service) => place <= depths[service]!)) break;
    depths = depths.map((depth, service) => (places[service]! > depth ? Infinity : depth));
  }
  if (countsOnly && cover.modelCost > 0) bound = cover.modelCost * Math.ceil(bound / cover.modelCost - 1e-4);
  return { models, cost, bound: isProven() ? cost : bound };
}
