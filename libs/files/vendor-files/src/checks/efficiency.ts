import { type PumpData, type PumpIdentity, typicalEfficiency } from '@pumpselect/curves';
import type { Spot } from '../pumps/pump-findings';
import { amount, figure } from '../report/wording';
import { rounded } from '../vocabulary/units';
import { type Check, type EfficiencyPoint, lineOf, peakOf, type Trim } from './check';
import { impliedEfficiencyCauses, likelyCause } from './likely-cause';

/** Stated and implied efficiency disagree when they differ by this part, and by these points. */
const [DISAGREE, DISAGREE_POINTS] = [0.1, 3];
/** One over the other. A motor's losses explain up to this; horsepower read as kW gives 1.34. */
const FAR_APART = 1.2;
/** Points above the typical efficiency, and the part of it, beyond which a pump is no ordinary one. */
const [FAR_ABOVE_POINTS, FAR_BELOW] = [20, 0.55];
/** The part of the typical efficiency that no pump is below; and no sewage pump, or pump with its motor. */
const [LOWEST_PART, LOWEST_PART_IF_WASTEFUL] = [1 / 3, 1 / 5];
/** No pump has this many times the typical efficiency, and these points more. */
const [HIGHEST_PART, HIGHEST_POINTS_ABOVE] = [2, 35];
const HIGHEST_KNOWN_PCT = 94;
/** A peak at or below this is a fraction. */
const FRACTION_PCT = 1;
const CHECK_UNITS = 'check the units of flow, head and power';

export const impliedEfficiency: Check = ({ trims, data }, findings) => {
  for (const trim of trims) {
    const peak = peakOf(trim.implied);
    if (!peak || peak.pct <= 100) continue;
    const cause = trim.efficiency
      ? likelyCause(peak.pct / trim.best!.pct, impliedEfficiencyCauses(), 0.15, CHECK_UNITS)
      : causeByTypical(trim, peak, data);
    const spot = powerSpot(trim, peak);
    const point = `${amount(spot.value!, 'power_kw')} for ${amount(trim.headLine.nearest(peak.flow), 'head_m')} at ${figure(peak.flow)} m³/h`;
    findings.error(
      'efficiency-above-100',
      `${point} implies an efficiency of ${figure(peak.pct)} %, above 100 %; ${cause}`,
      spot,
    );
  }
};

export const efficiencyAndPower: Check = ({ trims }, findings) => {
  for (const trim of trims) {
    const { efficiency, best, implied } = trim;
    if (!efficiency || !best || implied.some(({ pct }) => pct > 100)) continue;
    const line = lineOf(efficiency);
    const compared = implied
      .map((point) => ({ ...point, stated: line.at(point.flow) ?? 0 }))
      .filter(({ stated }) => stated > best.pct / 2)
      .sort((a, b) => a.pct / a.stated - b.pct / b.stated);
    const median = compared[compared.length >> 1];
    if (!median || !disagree(median.pct, median.stated)) continue;
    const cause = likelyCause(median.pct / median.stated, impliedEfficiencyCauses(), 0.08, CHECK_UNITS);
    const message = `it implies an efficiency of ${figure(median.pct)} % at ${figure(median.flow)} m³/h, where the efficiency curve, which is the one used, says ${figure(median.stated)} %; ${cause}`;
    findings[severityOf(median.pct, median.stated)]('efficiency-and-power', message, powerSpot(trim, median));
  }
};

/** The best impeller of a chart reaches about its highest contour. */
export const contoursAndPower: Check = ({ trims, highestContourPct: highest = 0 }, findings) => {
  const peak = peakOf(trims.flatMap(({ implied }) => implied));
  if (highest === 0 || !peak || peak.pct > 100 || !disagree(peak.pct, highest)) return;
  const cause = likelyCause(peak.pct / highest, impliedEfficiencyCauses(), 0.15, CHECK_UNITS);
  const message = `the power curves imply a peak efficiency of ${figure(peak.pct)} %, where the contours say ${figure(highest)} %; ${cause}`;
  findings[severityOf(peak.pct, highest)](
    'efficiency-and-power',
    message,
    powerSpot(
      trims.find(({ implied }) => implied.includes(peak))!,
      peak,
    ),
  );
};

/** Contours are not stored, so their level is read back from the reason that `contoursAndPower` gave. */
export function contourLevelIn(doubts: string[]): number | undefined {
  const [, level] = /where the contours say ([\d.]+) %/.exec(doubts.join('\n')) ?? [];
  return level ? Number(level) : undefined;
}

export const plausibleEfficiency: Check = ({ trims, data }, findings) => {
  const unusual: { message: string; spot: Spot; isDoubtful: boolean }[] = [];
  for (const trim of trims) {
    const { best, efficiency, power } = trim;
    if (!best || best.pct > 100) continue;
    const typical = typicalAt(trim, best, data);
    const usual =
      best.pct >= FAR_BELOW * typical && best.pct <= Math.min(typical + FAR_ABOVE_POINTS, HIGHEST_KNOWN_PCT);
    if (usual) continue;
    const spot = efficiency ? { ...efficiency, flowM3h: best.flow, value: best.pct } : powerSpot(trim, best);
    const peak = `${efficiency ? 'it peaks at' : 'it implies a peak efficiency of'} ${figure(best.pct)} %`;
    if (efficiency && best.pct <= FRACTION_PCT) {
      findings.error('impossible-value', `${peak}; likely cause: efficiency is a fraction, read as %`, spot);
      continue;
    }
    const cause = efficiency ? 'check it, and the unit of flow' : causeByTypical(trim, best, data);
    const message = `${peak}, where a pump of this size and speed has about ${figure(typical)} %; ${cause}`;
    // Where both curves are given, each is the better test of the other.
    const highest = Math.max(HIGHEST_PART * typical, typical + HIGHEST_POINTS_ABOVE);
    const isFarOff = !(efficiency && power) && (best.pct < lowestPart(data) * typical || best.pct > highest);
    unusual.push({ message, spot, isDoubtful: isFarOff || best.pct > HIGHEST_KNOWN_PCT });
  }
  const worst = unusual.find(({ isDoubtful }) => isDoubtful) ?? unusual[0];
  if (worst) findings[worst.isDoubtful ? 'doubt' : 'warn']('unusual-efficiency', worst.message, worst.spot);
};

function lowestPart({ type, impellerType = 'closed', efficiencyIncludesMotor }: PumpData): number {
  const isWasteful = type === 'submersible' || impellerType !== 'closed' || efficiencyIncludesMotor;
  return isWasteful ? LOWEST_PART_IF_WASTEFUL : LOWEST_PART;
}

function severityOf(implied: number, stated: number): 'doubt' | 'warn' {
  return Math.max(implied / stated, stated / implied) > FAR_APART ? 'doubt' : 'warn';
}

function disagree(implied: number, stated: number): boolean {
  return Math.abs(implied - stated) > Math.max(DISAGREE * stated, DISAGREE_POINTS);
}

function typicalAt(
  { headLine }: Trim,
  { flow }: EfficiencyPoint,
  { speedRpm, stages }: PumpIdentity,
  flowFactor = 1,
  headFactor = 1,
): number {
  return typicalEfficiency({
    flowM3h: flow / flowFactor,
    headPerStageM: headLine.nearest(flow) / headFactor / stages,
    speedRpm,
  });
}

function causeByTypical(trim: Trim, point: EfficiencyPoint, pump: PumpIdentity): string {
  const typical = typicalAt(trim, point, pump);
  const causes = impliedEfficiencyCauses((flow, head) => typicalAt(trim, point, pump, flow, head) / typical);
  return likelyCause(point.pct / typical, causes, 0.2, CHECK_UNITS);
}

function powerSpot({ power }: Trim, { flow }: EfficiencyPoint): Spot {
  return { ...power!, flowM3h: rounded(flow), value: rounded(lineOf(power!).nearest(flow)) };
}
