import { type CurveData, nameKey, Pchip, type PumpAttributes, type PumpData } from '@pumpselect/curves';
import { evenly } from './drawing';
import type { DrawnSheet, TrueCurve, TruePump } from './truth';

/** Of the last flow. */
const RANGE_TOLERANCE = 0.03;
/** A diameter in inches may be rounded to a millimetre. */
const IMPELLER_TOLERANCE_MM = 0.51;
/** A nozzle of 3 in may be read as DN 80. */
const [NOZZLE_TOLERANCE, DATA_TOLERANCE] = [0.051, 0.005];

export interface Differences {
  /** Pumps, curves and ends of curves that are on the sheet, and were not read. */
  missing: string[];
  /** Pumps and curves that were read, and are not so on the sheet. */
  wrong: string[];
  /** The same two for the data beside the curves, such as nozzles. */
  missingData: string[];
  wrongData: string[];
}

type Identity = Pick<PumpData, 'model' | 'speedRpm' | 'stages'>;

/** What is missing or wrong in the pumps and curves that were read. `tolerance` is a part of the axis: 0.005 is 0.5 %. */
export function compare(sheet: DrawnSheet, pumps: PumpData[], tolerance: number): string[] {
  const { wrong, missing } = differences(sheet, pumps, tolerance);
  return [...wrong, ...missing];
}

export function differences(sheet: DrawnSheet, pumps: PumpData[], tolerance: number): Differences {
  const found: Differences = { missing: [], wrong: [], missingData: [], wrongData: [] };
  const { pairs, unread, extra } = pairUp(sheet.pumps, pumps, [
    (a, b) => sharedTraits(a, b) === 3,
    (a, b) => sharedTraits(a, b) === 2,
  ]);
  found.missing.push(...unread.map((pump) => `${nameOf(pump)}: missing`));
  found.wrong.push(...extra.map((pump) => `${nameOf(pump)}: not on the sheet`));
  for (const [truth, read] of pairs) {
    if (sharedTraits(truth, read) < 3) found.wrong.push(`${nameOf(truth)}: read as ${nameOf(read)}`);
    compareCurves(truth, read, tolerance, found);
    compareData(truth, read, found);
  }
  return found;
}

/** Each rule in turn pairs what the earlier ones left. */
function pairUp<T, R>(truths: T[], reads: R[], rules: ((truth: T, read: R) => boolean)[]) {
  const pairs = new Map<T, R>();
  const extra = [...reads];
  for (const matches of rules) {
    for (const truth of truths.filter((one) => !pairs.has(one))) {
      const at = extra.findIndex((read) => matches(truth, read));
      if (at >= 0) pairs.set(truth, extra.splice(at, 1)[0]!);
    }
  }
  return { pairs, extra, unread: truths.filter((truth) => !pairs.has(truth)) };
}

function sharedTraits(a: Identity, b: Identity): number {
  return [nameKey(a.model) === nameKey(b.model), a.speedRpm === b.speedRpm, a.stages === b.stages].filter(
    Boolean,
  ).length;
}

function nameOf({ model, speedRpm, stages }: Identity): string {
  return `${model} at ${speedRpm} rpm${stages > 1 ? `, ${stages} stages` : ''}`;
}

function impellerOf({ impellerMm }: TrueCurve | CurveData): string {
  return impellerMm === null ? 'no impeller' : `${impellerMm} mm`;
}

function compareCurves(truth: TruePump, read: PumpData, tolerance: number, found: Differences): void {
  const count = (...quantities: string[]): number =>
    truth.curves.filter(({ quantity }) => quantities.includes(quantity)).length;
  const mayDerive = truth.hasContours && count('efficiency_pct', 'power_kw') === 0;
  const sameImpeller = (a: TrueCurve, b: CurveData): boolean => {
    // With one impeller, a curve for all impellers is the same thing.
    if (b.impellerMm === null)
      return a.impellerMm === null || (a.quantity !== 'head_m' && count('head_m') === 1);
    return a.impellerMm !== null && Math.abs(a.impellerMm - b.impellerMm) <= IMPELLER_TOLERANCE_MM;
  };
  const curves = read.curves.filter(({ quantity }) => !(mayDerive && quantity === 'efficiency_pct'));
  const { pairs, unread, extra } = pairUp(truth.curves, curves, [
    (a, b) => a.quantity === b.quantity && sameImpeller(a, b),
    (a, b) => a.quantity === b.quantity && worstError(a, b).part <= tolerance,
  ]);
  const about = (curve: TrueCurve | CurveData): string =>
    `${nameOf(truth)}, ${curve.quantity}, ${impellerOf(curve)}`;
  found.missing.push(...unread.map((curve) => `${about(curve)}: missing`));
  found.wrong.push(...extra.map((curve) => `${about(curve)}: not on the sheet`));
  for (const [drawn, curve] of pairs) {
    if (!sameImpeller(drawn, curve)) found.wrong.push(`${about(drawn)}: read with ${impellerOf(curve)}`);
    const { part, flow } = worstError(drawn, curve);
    if (!(part <= tolerance))
      found.wrong.push(`${about(drawn)}: off by ${short(100 * part)} % of the axis at ${short(flow)} m³/h`);
    const [first, last] = [curve.flowsM3h[0]!, curve.flowsM3h.at(-1)!];
    const beyond = [drawn.fromM3h - first, last - drawn.toM3h].map((by) => by / drawn.toM3h);
    const range = `${short(first)} to ${short(last)} m³/h, for ${short(drawn.fromM3h)} to ${short(drawn.toM3h)}`;
    if (Math.max(...beyond) > RANGE_TOLERANCE) found.wrong.push(`${about(drawn)}: too long, ${range}`);
    if (Math.min(...beyond) < -RANGE_TOLERANCE) found.missing.push(`${about(drawn)}: too short, ${range}`);
  }
}

/** Over the flows that both cover, as a part of the axis. It is infinite where they share none. */
function worstError(drawn: TrueCurve, { flowsM3h, values }: CurveData): { part: number; flow: number } {
  const line = new Pchip(flowsM3h, values);
  const [from, to] = [Math.max(drawn.fromM3h, line.min), Math.min(drawn.toM3h, line.max)];
  if (!(from <= to)) return { part: Infinity, flow: line.min };
  return [...evenly(from, to, 100), ...flowsM3h.filter((flow) => flow > from && flow < to)]
    .map((flow) => ({ flow, part: Math.abs(line.nearest(flow) - drawn.at(flow)) / drawn.span }))
    .reduce((worst, one) => (one.part > worst.part || Number.isNaN(one.part) ? one : worst));
}

function compareData(truth: TruePump, read: PumpData, found: Differences): void {
  for (const field of [
    'suctionMm',
    'dischargeMm',
    'maxPressureBar',
    'minFlowM3h',
  ] satisfies (keyof PumpAttributes)[]) {
    const [printed, value] = [truth.data[field], read[field]];
    const tolerance = field.endsWith('Mm') ? NOZZLE_TOLERANCE : DATA_TOLERANCE;
    const about = `${nameOf(truth)}, ${field}`;
    if (value === undefined) {
      if (printed !== undefined) found.missingData.push(`${about}: missing`);
    } else if (printed === undefined) found.wrongData.push(`${about}: not on the sheet`);
    else if (Math.abs(value / printed - 1) > tolerance)
      found.wrongData.push(`${about}: ${value}, for ${short(printed)}`);
  }
}

function short(value: number): number {
  return Number(value.toPrecision(3));
}
