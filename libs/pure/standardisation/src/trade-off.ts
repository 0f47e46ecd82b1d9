import type { Highs } from 'highs';
import { choicesOf, type OpenService, priced } from './candidates';
import { type Cover, greedyGrowth, type Models } from './cover';
import type { TradeOffPoint } from './result';
import { gapPctOf, solveCover } from './solve-cover';
import { roundedGap, totalsOf } from './totals';

const MOST_STEPS = 10;

/** Every count where there are few; else closest together at the low end, where the curve bends. */
function countsBetween(fewest: number, most: number): number[] {
  const span = most - fewest;
  const steps = Math.min(span, MOST_STEPS);
  return Array.from({ length: steps + 1 }, (_, step) =>
    span <= MOST_STEPS ? fewest + step : fewest + step + Math.round((span - steps) * (step / steps) ** 2),
  );
}

/** The least energy for each number of models, from the fewest that cover all services to where more save nothing. */
export function tradeOffOf(
  highs: Highs,
  services: readonly OpenService[],
  vendors: Cover['vendors'],
  chosen: Models,
  deadline: number,
): TradeOffPoint[] {
  const lists = services.map(({ all }) => all);
  const byEnergy = priced(lists, (offer) => offer.energyKwhPerYear);
  const unlimited: Cover = { options: byEnergy.options, modelCost: 0, vendors };
  const share = (parts: number): number => Date.now() + (deadline - Date.now()) / parts;

  const fewest = solveCover(
    highs,
    { options: priced(lists, () => 0).options, modelCost: 1, vendors },
    chosen,
    share(4),
  );
  const least = solveCover(highs, unlimited, greedyGrowth(unlimited, chosen), share(4));
  const counts = countsBetween(Math.min(fewest.models.size, least.models.size), least.models.size);
  if (chosen.size < least.models.size && !counts.includes(chosen.size)) counts.push(chosen.size);
  counts.sort((a, b) => a - b);

  const points: TradeOffPoint[] = [];
  let previous = fewest.models;
  counts.forEach((maxModels, index) => {
    const cover = { ...unlimited, maxModels };
    const start = maxModels === least.models.size ? least.models : greedyGrowth(cover, previous);
    const solution = solveCover(highs, cover, start, share(counts.length - index));
    previous = solution.models;
    const { models, energyKwhPerYear, worstLossPct } = totalsOf(choicesOf(byEnergy, solution.models), 0);
    const last = points.at(-1);
    if (last && energyKwhPerYear >= last.energyKwhPerYear) return;
    if (last && models <= last.models) points.pop();
    const gapPct = gapPctOf({ ...solution, bound: Math.max(solution.bound, least.bound) });
    points.push({ models, energyKwhPerYear, worstLossPct, gapPct: roundedGap(gapPct) });
  });
  return points;
}
