import type { CurveData } from '@pumpselect/curves';
import { pointOf } from '../pumps/pump-findings';
import { amount, figure } from '../report/wording';
import type { Check } from './check';
import { FLOW_CAUSES, likelyCause } from './likely-cause';

/** A turn of more than this part of full scale is no noise. A curve has one, a stray point adds two, two curves mixed have many. */
const TURN = 0.08;
const MOST_TURNS = 3;
/** A point below this part of both its neighbours is a stray one. */
const DIP = 0.5;
/** The last flows of an impeller's curves are within this factor of each other. */
const SAME_RANGE = 2.5;
const REPEATED_RANGE = 1.3;

export const missingCurves: Check = ({ data, trims, whole }, findings) => {
  if (!whole) return;
  if (trims.length === 0) {
    return findings.error(
      'no-head',
      'it has no head curve; send one with it, or check that its vendor, model, speed and stages are those of a pump in the catalog',
    );
  }
  if (!data.curves.some(({ quantity }) => quantity === 'npshr_m')) {
    const effect =
      data.minSubmergenceM === undefined
        ? 'it can be a near miss, but never on a shortlist'
        : 'it can be shortlisted only where it is submerged';
    findings.warn('no-npshr', `it has no NPSHr curve: ${effect}`);
  }
  const without = trims.filter(({ best }) => !best).map(({ head }) => head.impellerMm);
  if (without.length === 0) return;
  const which = without.length < trims.length ? ` for ${without.join(', ')} mm` : '';
  findings.warn(
    'no-efficiency',
    `it has no efficiency or power curve${which}: without one it can be a near miss, but never on a shortlist`,
  );
};

export const matchingDiameters: Check = ({ data, trims, whole }, findings) => {
  const unsized = trims.find(({ head }) => head.impellerMm === null);
  const diameters = new Set(data.curves.flatMap(({ impellerMm }) => impellerMm ?? []));
  if (unsized && (trims.length > 1 || diameters.size > 1)) {
    const message =
      'it has no diameter, while other curves of the pump have; give its impeller or, to drop the curves in the catalog, the option replace';
    return findings.error('diameter-missing', message, unsized.head);
  }
  if (unsized || !whole || trims.length === 0) return;
  for (const { head } of trims) diameters.delete(head.impellerMm!);
  for (const curve of data.curves.filter(({ impellerMm }) => diameters.has(impellerMm!))) {
    findings.warn(
      'no-head-for-curve',
      'no head curve has this diameter; check it, or add the head curve',
      curve,
    );
  }
};

export const matchingFlows: Check = ({ trims }, findings) => {
  for (const { head, headLine, efficiency, power, npshr } of trims) {
    for (const curve of [efficiency, power, npshr]) {
      // A curve for all impellers is compared with the largest.
      if (!curve || (curve.impellerMm === null && headLine !== trims[0]!.headLine)) continue;
      const last = curve.flowsM3h.at(-1)!;
      const ratio = last / headLine.max;
      if (ratio < SAME_RANGE && ratio > 1 / SAME_RANGE) continue;
      // At the head curve's own flows it is on the same scale, and only published for a part of them.
      const isPartial = curve.flowsM3h.every((flow) => head.flowsM3h.includes(flow));
      const cause = isPartial
        ? 'ask the vendor for the rest of it'
        : likelyCause(ratio, FLOW_CAUSES, 0.15, 'check the unit of flow of each');
      const message = `it ends at ${figure(last)} m³/h, and the head curve at ${figure(headLine.max)} m³/h; ${cause}`;
      // Vendors repeat the largest impeller's NPSHr curve for a deep trim.
      const isRepeated = curve === npshr && ratio > 1 && last <= REPEATED_RANGE * trims[0]!.headLine.max;
      findings[isRepeated || isPartial ? 'warn' : 'doubt'](
        'flows-differ',
        message,
        pointOf(curve, curve.values.length - 1),
      );
    }
  }
};

export const smoothCurves: Check = ({ brought }, findings) => {
  for (const curve of brought) {
    const turns = turnsOf(curve);
    const at = turns.length > 1 ? turns.at(-1)! : curve.values.findIndex(isDip);
    if (at < 0) continue;
    const point = `${amount(curve.values[at]!, curve.quantity)} at ${figure(curve.flowsM3h[at]!)} m³/h`;
    if (turns.length > MOST_TURNS)
      findings.merged(
        'zigzag-curve',
        `it turns ${turns.length} times, last at ${point}; if two curves are mixed, give each its impeller, speed or model`,
        pointOf(curve, at),
      );
    else
      findings.warn(
        'stray-point',
        `it turns sharply at ${point}; check the points around it`,
        pointOf(curve, at),
      );
  }
};

/** An impeller's own curve is read before one for all, so a new curve for all would go unread. */
export const hiddenByOlder: Check = ({ data, brought }, findings) => {
  const isNew = new Set(brought);
  for (const curve of brought.filter(
    ({ impellerMm, quantity }) => impellerMm === null && quantity !== 'head_m',
  )) {
    const older = data.curves.filter((other) => other.quantity === curve.quantity && !isNew.has(other));
    if (older.length === 0) continue;
    const sizes = older.map(({ impellerMm }) => impellerMm).join(', ');
    findings.warn(
      'older-curves-kept',
      `the catalog's curves for ${sizes} mm still hold for those impellers; to drop them, import the whole pump with the option replace`,
      curve,
    );
  }
};

function isDip(value: number, at: number, values: number[]): boolean {
  return at > 0 && at < values.length - 1 && value < DIP * Math.min(values[at - 1]!, values[at + 1]!);
}

/** The indexes of the peaks and troughs. */
function turnsOf({ values }: CurveData): number[] {
  const step = TURN * Math.max(...values);
  const turns: number[] = [];
  let [direction, extreme] = [0, 0];
  for (const [at, value] of values.entries()) {
    const change = value - values[extreme]!;
    if (change * direction > 0) extreme = at;
    else if (Math.abs(change) > step) {
      if (direction !== 0) turns.push(extreme);
      [direction, extreme] = [Math.sign(change), at];
    }
  }
  return turns;
}
