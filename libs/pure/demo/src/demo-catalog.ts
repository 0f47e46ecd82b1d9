import { type PumpData, pumpKey } from '@pumpselect/curves';
import { canBuild, designPump } from './design-pump';
import { Dice } from './dice';
import { PRODUCT_RANGES } from './product-ranges';

const SEED = 1;

/** About 300 synthetic pumps of fictional vendors, from 2 to 3,000 m³/h, at 50 and 60 Hz. Always the same. */
export function demoCatalog(): PumpData[] {
  const dice = new Dice(SEED);
  const pumps = new Map<string, PumpData>();
  for (const range of PRODUCT_RANGES) {
    const sizes = range.grids.flatMap(({ speedRpm, flowsM3h, headsM }) =>
      flowsM3h.flatMap((flowM3h) => headsM.map((headM) => ({ flowM3h, headM, speedRpm }))),
    );
    for (const size of sizes.filter((candidate) => canBuild(range, candidate))) {
      const pump = designPump(range, size, dice);
      // Two sizes may share a nozzle and a diameter; vendors call the one for more flow "L".
      while (pumps.has(pumpKey(pump))) pump.model += 'L';
      pumps.set(pumpKey(pump), pump);
    }
  }
  return [...pumps.values()];
}
