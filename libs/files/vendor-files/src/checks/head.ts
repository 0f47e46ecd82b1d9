import { pointOf } from '../pumps/pump-findings';
import { amount, figure } from '../report/wording';
import type { Check } from './check';
import { HEAD_CAUSES, likelyCause } from './likely-cause';

/** Of full scale: a rise from shut-off that is more than a tracer's noise, and one that no pump has. */
const DROOP = 0.02;
const RISE = 0.15;
/** A smaller impeller's head over a larger one's. Impellers of different designs may differ by more. */
const [ABOVE, FAR_ABOVE, FAR_ABOVE_ANOTHER_DESIGN] = [1.03, 1.15, 2];

export const headShape: Check = ({ trims }, findings) => {
  for (const { head } of trims) {
    const { values, flowsM3h } = head;
    const highest = Math.max(...values);
    const [first, peak] = [values[0]!, values.indexOf(highest)];
    if (highest - first <= DROOP * highest) continue;
    const rise = `rises from ${amount(first, 'head_m')} to ${amount(highest, 'head_m')} at ${figure(flowsM3h[peak]!)} m³/h`;
    if (values.at(-1)! - first > RISE * highest) {
      findings.error(
        'rising-head',
        `head ${rise}, and ends above its start; check that this is head, not power, efficiency or NPSHr`,
        pointOf(head, peak),
      );
    } else {
      findings.warn(
        'drooping-curve',
        `head ${rise}: the pump may be unstable at lower flows, and in parallel`,
        pointOf(head, peak),
      );
    }
  }
};

/** Compared at the lowest flow that both curves have, where a wide impeller gains least. */
export const trimOrder: Check = ({ trims, data }, findings) => {
  const farAbove = data.trimmable === false ? FAR_ABOVE_ANOTHER_DESIGN : FAR_ABOVE;
  let larger = trims[0];
  for (const smaller of trims.slice(1)) {
    const { impellerMm } = smaller.head;
    const flowM3h = Math.max(smaller.headLine.min, larger!.headLine.min);
    const [value, over] = [smaller.headLine.nearest(flowM3h), larger!.headLine.nearest(flowM3h)];
    const comparable = impellerMm !== null && flowM3h <= larger!.headLine.max;
    if (comparable && value > ABOVE * over) {
      const expected = over * (impellerMm / larger!.head.impellerMm!) ** 2;
      const cause = likelyCause(
        value / expected,
        HEAD_CAUSES,
        0.3,
        'check the diameters, and the scale of each curve',
      );
      const message = `it gives ${amount(value, 'head_m')} at ${figure(flowM3h)} m³/h, above the ${amount(over, 'head_m')} of the larger ${larger!.head.impellerMm} mm impeller; ${cause}`;
      const spot = { ...smaller.head, flowM3h, value };
      if (value > farAbove * over) {
        findings.error('smaller-above-larger', message, spot);
        continue;
      }
      if (data.trimmable !== false) findings.warn('smaller-above-larger', message, spot);
    }
    larger = smaller;
  }
};
