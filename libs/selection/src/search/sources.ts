import type { Pump } from '@pumpselect/curves';
import type { PumpSource } from '../pump-source';
import { efficiencyBound, envelopeOf, overlaps } from './envelope';

/** Pumps in memory, sifted by their envelopes. */
export function indexedSource(pumps: readonly Pump[]): PumpSource {
  const boxes = pumps
    .toSorted((a, b) => efficiencyBound(b) - efficiencyBound(a))
    .flatMap((pump) => envelopeOf(pump).map((box) => ({ ...box, pump })));
  return {
    *candidates(regions) {
      const found: Pump[] = [];
      for (const box of boxes) {
        if (box.pump !== found.at(-1) && regions.some((region) => overlaps(region, box)))
          found.push(box.pump);
      }
      yield found;
    },
  };
}

/** Every pump, with no envelope and no bound trusted: the measure that the indexed search is held to. */
export function exhaustiveSource(pumps: readonly Pump[]): PumpSource {
  return { isExhaustive: true, candidates: () => [pumps] };
}
