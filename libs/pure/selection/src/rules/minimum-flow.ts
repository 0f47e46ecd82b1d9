import { evenlySpaced, reaches } from '@pumpselect/curves';
import { MOST_RISE_K, npshPerKelvin, temperatureRise } from '../operation/minimum-flows';
import type { OperatingPoint } from '../operation/operating-point';
import type { Words } from '../words';
import { requiredNpsha } from './npsh-margin';
import { type Rule, verdict } from './rule';

const RECIRCULATION_STEPS = 200;

function recirculation(point: OperatingPoint, specificHeat: number, limit: number, words: Words): string {
  const { performance, share } = point;
  const enough = evenlySpaced(point.flow, performance.maxFlow, RECIRCULATION_STEPS).find((flow) => {
    const efficiency = performance.efficiency(flow);
    return (
      efficiency && temperatureRise(performance.head(flow) * share.series, efficiency, specificHeat) < limit
    );
  });
  return enough ? ` Recirculate ${words.flow(enough - point.flow)} from each pump to the vessel.` : '';
}

export const minimumFlow: Rule = {
  name: 'minimum-flow',
  check(point, configuration, isPreferred) {
    const { efficiency, system, npsha, npshr = 0 } = point;
    const specificHeat = system.liquid.specificHeatJKgK;
    if (efficiency === undefined) return undefined;
    if (specificHeat === undefined) {
      return verdict('unknown', () => "Give the liquid's specific heat to check how much it warms.");
    }
    const actual = temperatureRise(point.setHead, efficiency, specificHeat);
    // A pump that is already short of NPSH is not charged for it twice.
    const slope = reaches(npsha, requiredNpsha(point, configuration, isPreferred) ?? Infinity)
      ? npshPerKelvin(system)
      : 0;
    const limit = slope > 0 ? Math.min(MOST_RISE_K, (npsha - npshr) / slope) : MOST_RISE_K;
    const spareNpsh = slope > 0 && actual < MOST_RISE_K ? npsha - npshr - actual * slope : undefined;
    return verdict(
      actual < limit ? 'pass' : 'fail',
      (words) => {
        const [rise, most] = words.against(actual, limit, actual > limit, 'temperatureDifference');
        return (
          `At ${words.pumpFlow(point)} the liquid warms by ${rise}; ` +
          `${limit < MOST_RISE_K ? 'its spare NPSH allows' : 'the limit is'} ${most}.` +
          (actual < limit ? '' : recirculation(point, specificHeat, limit, words))
        );
      },
      { actual, limit, unit: 'K', room: limit - actual, spareNpsh },
    );
  },
};
