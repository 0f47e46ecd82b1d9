import type { PumpData } from '@pumpselect/curves';
import { canBuild, designPump } from './design-pump';
import { Dice } from './dice';
import { PRODUCT_RANGES } from './product-ranges';

const PUMPS_PER_VENDOR = 250;
/** Sizes scatter this far around those of the demo catalog, so that a large catalog has no gaps. */
const SCATTER = 1.5;

const GRIDS = PRODUCT_RANGES.flatMap((range) => range.grids.map((grid) => ({ range, grid })));
const SIZES = GRIDS.flatMap(({ range, grid }) =>
  grid.flowsM3h.flatMap((flowM3h) =>
    grid.headsM.map((headM) => ({ range, flowM3h, headM, speedRpm: grid.speedRpm })),
  ),
);

/** Synthetic pumps, each with 5 impellers and 120 points. A longer run of one seed begins with the shorter. */
export function* generateCatalog({ pumps, seed }: { pumps: number; seed: number }): Iterable<PumpData> {
  const dice = new Dice(seed);
  for (let made = 0; made < pumps;) {
    const { range, flowM3h, headM, speedRpm } = dice.pick(SIZES);
    const size = {
      flowM3h: dice.logBetween(flowM3h / SCATTER, flowM3h * SCATTER),
      headM: dice.logBetween(headM / SCATTER, headM * 1.2),
      speedRpm,
    };
    if (!canBuild(range, size)) continue;
    const vendor = `Demo Vendor ${1 + Math.floor(made / PUMPS_PER_VENDOR)}`;
    const efficiencyOffset = range.efficiencyOffset + dice.between(-3, 1.5);
    const pump = designPump({ ...range, vendor, efficiencyOffset }, size, dice);
    made++;
    pump.model += ` no. ${made}`;
    yield pump;
  }
}
