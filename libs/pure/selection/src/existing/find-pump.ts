import { nameKey, type Pump, pumpKey } from '@pumpselect/curves';
import { didYouMean } from '../describe/vendor-warnings';
import type { PumpSource } from '../pump-source';
import type { ExistingPump } from '../service/service';

function distinct(pumps: readonly Pump[], field: 'stages' | 'speedRpm'): number[] {
  return [...new Set(pumps.map(({ data }) => data[field]))].sort((a, b) => a - b);
}

/** The catalog's pump of that name whose published speed is nearest; or why there is none. */
export async function findPump(
  { vendor, model, stages, speedRpm }: ExistingPump,
  source: PumpSource,
): Promise<Pump | string> {
  const ofVendor = await source.pumpsOf(vendor);
  const upload = 'Correct the name, or have an admin import its curves.';
  if (ofVendor.length === 0) {
    const vendors = source.vendors().toSorted();
    return `The catalog has no vendor called "${vendor}"${didYouMean(vendor, vendors)}. ${upload}`;
  }
  const named = ofVendor.filter((each) => nameKey(each.model) === nameKey(model));
  if (named.length === 0) {
    const models = ofVendor.map((each) => each.model).sort();
    return `The catalog has no model "${model}" of ${vendor}${didYouMean(model, models)}. ${upload}`;
  }
  const all = await Promise.all(named.map(async (each) => each.fetch()));
  const pumps = all.filter(({ data }) => stages === null || data.stages === stages);
  if (distinct(pumps, 'stages').length !== 1) {
    return `The catalog has ${vendor} ${model} with ${distinct(all, 'stages').join(', ')} stages; give the existing pump's number of stages.`;
  }
  if (speedRpm === null && pumps.length > 1) {
    return `The catalog has ${vendor} ${model} at ${distinct(pumps, 'speedRpm').join(', ')} rpm; give the existing pump's speed.`;
  }
  const gap = ({ data }: Pump): number => Math.abs(Math.log(data.speedRpm / (speedRpm ?? data.speedRpm)));
  return pumps.sort((a, b) => gap(a) - gap(b) || (pumpKey(a.data) < pumpKey(b.data) ? -1 : 1))[0]!;
}
