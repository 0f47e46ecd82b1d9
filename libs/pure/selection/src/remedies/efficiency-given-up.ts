import { nameOfPump } from '@pumpselect/curves';
import { kwhPerYear } from '../operation/costs';
import type { Remedy } from '../result/remedy';
import type { EfficiencyGivenUp } from '../result/result';
import type { Candidate } from '../search/ranking';
import { money, rounded } from '../words';

/** What the most efficient pump that lacks only NPSH would save against the most efficient one listed. */
export function efficiencyGivenUp(
  shortlist: readonly Candidate[],
  missed: Candidate,
  remedyOf: (miss: Candidate) => Remedy | undefined,
): EfficiencyGivenUp | null {
  const listed = shortlist.reduce((best, next) => (next.efficiency > best.efficiency ? next : best));
  const saved = (kwhPerYear(listed.configuration) ?? NaN) - (kwhPerYear(missed.configuration) ?? NaN);
  if (!(saved > 0)) return null;

  const { pump, service } = missed.configuration;
  const { vendor, model } = pump.data;
  const { co2KgPerKwh, energyPricePerKwh, currency } = service.economics;
  const remedy = remedyOf(missed) ?? null;
  const gainPct = 100 * (missed.efficiency - listed.efficiency);
  return {
    pumpId: pump.pumpId,
    vendor,
    model,
    efficiencyPct: rounded(100 * missed.efficiency),
    gainPct: rounded(gainPct),
    kwhPerYear: Math.round(saved),
    co2KgPerYear: Math.round(saved * co2KgPerKwh),
    costPerYear: Math.round(saved * energyPricePerKwh),
    currency,
    remedy,
    message:
      `${nameOfPump(pump.data)} is ${gainPct.toFixed(1)} points more efficient and would save ${money(saved, 'kWh')} ` +
      `a year, but lacks NPSH. ${remedy?.message ?? 'Setting it lower is not enough.'}`,
  };
}
