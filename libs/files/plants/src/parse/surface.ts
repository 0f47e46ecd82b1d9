import {
  type Installation,
  liquidOf,
  type SurfacePressure,
  systemOf,
  temperatureRangeOf,
  vapourPressureSlope,
  withSuctionPressure,
} from '@pumpselect/hydraulics';
import { formatNumber, formatQuantity, PA_PER_BAR, PA_PER_PSI } from '@pumpselect/units';
import type { Reading } from '../quantities/read-quantity';
import { absolutePaOf, type Conditions } from './conditions';
import type { Place } from './place';

/** A pressure this near the vapour pressure was meant as it. */
export const SATURATED_WITHIN = 0.005;
const NEAR_BOILING_K = 10;
/** What 10 K does to the vapour pressure of most liquids that boil between 1 and 10 bar. */
const NEAR_BOILING_RATIO = 1.35;

export function describeAbsolute(pressurePa: number, { units }: Conditions): string {
  return units === 'us'
    ? `${formatNumber(pressurePa / PA_PER_PSI, 2)} psia`
    : `${formatNumber(pressurePa / PA_PER_BAR, 3)} bar(a)`;
}

/** With no reading, the surface is open to the air. */
export function surfacePressureOf(
  reading: Reading | undefined,
  conditions: Conditions,
  place: Place,
): SurfacePressure {
  if (reading?.dimension === 'saturated') return 'saturated';
  const pressurePa = reading ? absolutePaOf(reading, conditions) : conditions.airPa;
  const vapourPa = conditions.liquid?.vapourPressurePa ?? NaN;
  if (Math.abs(pressurePa - vapourPa) <= SATURATED_WITHIN * vapourPa) return 'saturated';
  if (pressurePa < 0) place.refuse('this is below a full vacuum; correct the pressure');
  if (pressurePa < vapourPa) {
    const [surface, vapour] = [pressurePa, vapourPa].map((pa) => describeAbsolute(pa, conditions));
    place.refuse(
      `${reading ? 'the' : 'open to the air, the'} surface is at ${surface}, below the liquid's vapour pressure of ` +
        `${vapour}, so it would boil; write "saturated" for a boiling liquid, or correct the pressure or temperature`,
    );
  }
  return pressurePa;
}

function boilsSoonBelowPa({ fluid }: Installation): number {
  const range = temperatureRangeOf(fluid);
  if (!range || fluid.temperatureC === undefined || fluid.vapourPressurePa !== undefined) {
    return NEAR_BOILING_RATIO * liquidOf(fluid).vapourPressurePa;
  }
  // A table may end at the pumping temperature.
  if (fluid.table)
    return liquidOf(fluid).vapourPressurePa + NEAR_BOILING_K * vapourPressureSlope(fluid, NEAR_BOILING_K);
  const temperatureC = Math.min(fluid.temperatureC + NEAR_BOILING_K, range.maxC);
  return liquidOf({ ...fluid, temperatureC }).vapourPressurePa;
}

/** A boiling vessel whose temperature is typed a little low shows NPSHa that it does not have. */
export function warnNearBoiling(installation: Installation, { units }: Conditions, place: Place): void {
  const { suction, atmosphericPressurePa, flowM3h } = installation;
  if (suction.form !== 'piped' || suction.surfacePressurePa === 'saturated') return;
  const closed = suction.surfacePressurePa !== atmosphericPressurePa;
  if (!closed || suction.surfacePressurePa > boilsSoonBelowPa(installation)) return;
  const [stated, boiling] = [installation, withSuctionPressure(installation, 'saturated')].map((each) =>
    formatQuantity(systemOf(each).npsha(flowM3h), 'head', units, 2),
  );
  place.warn(
    'near-boiling',
    `The liquid is within about ${NEAR_BOILING_K} K of boiling in its vessel. If it boils there, NPSHa is ` +
      `${boiling}, not ${stated}: write "saturated" for the vessel's pressure.`,
  );
}
