// A delivered pump may differ from its curve by the tolerance of its test grade.
import { covers, performanceOf, type TestGrade } from '@pumpselect/curves';
import { leastFreeFlow, onSystemCurve, type Running, throttled } from '../controls/control';
import type { Configuration } from './configuration';
import { OperatingPoint } from './operating-point';
import { gradeOf, TOLERANCES } from './tolerances';

/** The factors on the head curve at the two ends of a grade, and on the power at the high one. */
export interface Band {
  grade: TestGrade;
  low: number;
  high: number;
  power: number;
}

/** A curve passes its test if it meets the tolerance of head or that of flow, so the wider of the two counts. */
export function bandOf({ service, pump, sizing: { performance, flow } }: Configuration): Band {
  const grade = gradeOf(service, pump);
  const tolerance = TOLERANCES[grade];
  const factors = (sign: 1 | -1): number[] => {
    const shifted = flow * (1 + sign * tolerance.flow);
    const head = covers(performance, shifted) ? performance.head(shifted) : 0;
    return [1 + sign * tolerance.head, ...(head > 0 ? [performance.head(flow) / head] : [])];
  };
  return {
    grade,
    low: tolerance.isUnilateral ? 1 : Math.min(...factors(-1)),
    high: Math.max(...factors(1)),
    power: 1 + tolerance.power,
  };
}

/** Where a valve, a bypass or a drive holds the flow of a curve that is `factor` times as high, if it can. */
function held(point: OperatingPoint, configuration: Configuration, factor: number): Running | undefined {
  const { control } = configuration;
  const share = (point.recirculates ? point.share.atFlow(point.flow) : point.share).forCurveScaledBy(factor);
  const isBypassed = control.name === 'bypass' && !point.recirculates && !point.isThrottled;
  return control.hasDrive || isBypassed
    ? control.run(configuration, share)
    : throttled(point.performance, share);
}

function isFree(point: OperatingPoint, { control, service }: Configuration): boolean {
  const cycles = service.turndown === 'on-off' && point.delivered !== point.share.flow;
  return cycles || (control.runsFreely?.(point.share) ?? false);
}

/** On the published curve, so that its power is the published one at the new flow. Undefined past the curve's end. */
export function atHighEnd(
  point: OperatingPoint,
  configuration: Configuration,
  { high }: Band,
): OperatingPoint | undefined {
  const free = (): Running | undefined =>
    onSystemCurve(point.performance, point.share.forCurveScaledBy(high));
  const running = isFree(point, configuration)
    ? free()
    : (held(point, configuration, high) ?? (point.fallsShort ? free() : undefined));
  return running && new OperatingPoint(point.share, running);
}

/** The flow that the set delivers at the low end, with its valve open or its drive at full speed if need be. */
export function flowAtLowEnd(point: OperatingPoint, configuration: Configuration, { low }: Band): number {
  const { pump, cut, control, service } = configuration;
  const isHeld = !isFree(point, configuration);
  if (isHeld && held(point, configuration, low)) return point.condition.flow;
  const share = point.share.forCurveScaledBy(low);
  const performance =
    isHeld && control.hasDrive
      ? performanceOf(pump, cut, share.viscosityCst, service.rules.maxSpeedPct / 100)
      : point.performance;
  const flow = leastFreeFlow(performance, share);
  return Math.min(flow * point.parallel, isHeld ? point.condition.flow : Infinity);
}
