import type { Pump } from './pump';
import type { PumpData } from './pump-data';

/** N √Q / H^0.75, in rpm, m³/s and m. In US units (gpm, ft) it is 51.6 times as large. */
function specific(rpm: number, flowM3h: number, headM: number): number {
  return (rpm * Math.sqrt(flowM3h / 3600)) / headM ** 0.75;
}

/** n_q, from the head of one stage at the best point of the largest impeller. */
export function specificSpeed({ impellers, data }: Pump): number | undefined {
  const largest = impellers.at(-1);
  const head = largest?.bepFlow && largest.headCurve.at(largest.bepFlow);
  return head ? specific(data.speedRpm, largest.bepFlow, head / data.stages) : undefined;
}

/** A single-stage split-case pump has a double-suction impeller, unless its vendor says otherwise. */
export function suctionEyesOf({ suctionEyes, type, stages }: PumpData): number {
  return suctionEyes ?? (type === 'split-case' && stages === 1 ? 2 : 1);
}

/** S of one eye, from NPSHr at the best point of the largest impeller. */
export function suctionSpecificSpeed({ impellers, data }: Pump): number | undefined {
  const largest = impellers.at(-1);
  const npshr = largest?.bepFlow && largest.npshr.at(largest.bepFlow);
  return npshr ? specific(data.speedRpm, largest.bepFlow / suctionEyesOf(data), npshr) : undefined;
}
