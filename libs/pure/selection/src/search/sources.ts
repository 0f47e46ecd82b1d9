import { nameKey, type Pump } from '@pumpselect/curves';
import type { ExhaustiveSource, IndexedSource, NamedPump, PumpSource } from '../pump-source';
import { packIndex } from '../sketch/packed-index';
import { SketchIndex } from '../sketch/sketch-index';
import { traitsOf } from '../sketch/traits';
import { sketchOf } from '../sketch/write-sketch';

function namesOf(pumps: readonly Pump[]): Pick<PumpSource, 'vendors' | 'pumpsOf'> {
  let names: string[] | undefined;
  const byVendor = new Map<string, NamedPump[]>();
  return {
    vendors: () => (names ??= [...new Set(pumps.map(({ data }) => data.vendor))].sort()),
    pumpsOf(vendor) {
      const key = nameKey(vendor);
      const named =
        byVendor.get(key) ??
        pumps
          .filter(({ data }) => nameKey(data.vendor) === key)
          .map((pump) => ({ vendor: pump.data.vendor, model: pump.data.model, fetch: () => pump }));
      byVendor.set(key, named);
      return named;
    },
  };
}

/** Pumps in memory. */
export function indexedSource(pumps: readonly Pump[]): IndexedSource {
  const packed = packIndex(
    pumps.map((pump, id) => ({
      id,
      vendor: pump.data.vendor,
      traits: traitsOf(pump),
      isInDoubt: pump.doubts !== undefined,
      sketch: sketchOf(pump),
    })),
  );
  const pumpAt = (place: number): Pump => pumps[packed.ids[place]!]!;
  return {
    ...namesOf(pumps),
    index: new SketchIndex(packed),
    pumpAt,
    fetch: (places) => Promise.resolve(places.map(pumpAt)),
  };
}

export function exhaustiveSource(pumps: readonly Pump[]): ExhaustiveSource {
  return { ...namesOf(pumps), pumps };
}
