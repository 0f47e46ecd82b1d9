import { nameKey } from '@pumpselect/curves';
import type { Candidate } from './candidates';
import type { StandardisationTotals, StandardModel } from './result';

export const hundredths = (value: number): number => Math.round(100 * value) / 100;

/** Rounded up, so that only a proof reads as zero. */
export const roundedGap = (gapPct: number): number => Math.ceil(100 * gapPct) / 100;

export function totalsOf(choices: readonly Candidate[], modelCost: number): StandardisationTotals {
  const offers = choices.map(({ offer }) => offer);
  const models = new Set(choices.map(({ model }) => model)).size;
  const currency = offers[0]?.cost.currency ?? null;
  const isPriced = offers.every(({ cost }) => cost.lifeCycle !== null && cost.currency === currency);
  const cost = offers.reduce((sum, offer) => sum + (offer.cost.lifeCycle ?? 0), modelCost * (models - 1));
  return {
    models,
    vendors: new Set(offers.map(({ vendor }) => nameKey(vendor))).size,
    energyKwhPerYear: Math.round(offers.reduce((sum, offer) => sum + offer.energyKwhPerYear, 0)),
    worstLossPct: hundredths(choices.reduce((worst, { lossPct }) => Math.max(worst, lossPct), 0)),
    cost: isPriced ? Math.round(cost) : null,
    currency: isPriced ? currency : null,
  };
}

export function modelsOf(choices: readonly Candidate[]): StandardModel[] {
  const models = new Map<string, StandardModel>();
  for (const { offer } of choices) {
    const { pumpId, revisionId, vendor, model, stages, ratedSpeedRpm: speedRpm, synthetic } = offer;
    const entry = models.get(pumpId) ?? {
      pumpId,
      revisionId,
      vendor,
      model,
      stages,
      speedRpm,
      synthetic,
      services: 0,
      pumps: 0,
    };
    entry.services++;
    entry.pumps += offer.parallel * offer.series + offer.standby;
    models.set(pumpId, entry);
  }
  return [...models.values()].sort((a, b) => b.services - a.services);
}
