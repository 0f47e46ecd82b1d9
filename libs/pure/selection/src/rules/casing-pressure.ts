import { reaches } from '@pumpselect/curves';
import { headPressure } from '@pumpselect/hydraulics';
import { PA_PER_BAR } from '@pumpselect/units';
import { type Condition, leastSuctionPaG } from '../operation/demand';
import type { OperatingPoint } from '../operation/operating-point';
import { type Rule, unrated, verdict } from './rule';

/** Where a curve does not reach zero flow, shut-off head is taken as this many times its highest head. */
const UNSEEN_RISE = 1.25;

/** Suction pressure plus the shut-off head of all the pumps in series, in bar gauge. */
export function highestPressureBar(
  point: OperatingPoint,
  suctionPaG = leastSuctionPaG(point.system),
): number {
  const { shutOffHead, highestHead } = point.performance;
  const head = highestHead * (shutOffHead === undefined ? UNSEEN_RISE : 1) * point.share.series;
  return (suctionPaG + headPressure(head, point.system.liquid)) / PA_PER_BAR;
}

/** Below `highestPressureBar` for any set that meets the condition, since its shut-off head is at least the head asked. */
export function leastPressureBar({ system, head }: Condition): number {
  return (leastSuctionPaG(system) + headPressure(0.999 * Math.max(head, 0), system.liquid)) / PA_PER_BAR;
}

/** A stated NPSHa is a head above vapour pressure, so it hints at the suction pressure that was left out. */
function impliedSuctionPaG({ system }: OperatingPoint): number {
  const { liquid, installation, dutyNpshaM } = system;
  return liquid.vapourPressurePa + headPressure(dutyNpshaM, liquid) - installation.atmosphericPressurePa;
}

export const casingPressure: Rule = {
  name: 'casing-pressure',
  veto(subject, condition) {
    const { designPressureBar = -Infinity } = subject.service.processData;
    const limit = subject.pump.data.maxPressureBar;
    if (limit === undefined) return unrated(subject, 'pressure rating').rejects;
    return !reaches(limit, Math.max(leastPressureBar(condition), designPressureBar));
  },
  check(point, configuration) {
    const { designPressureBar = -Infinity } = configuration.service.processData;
    const actual = Math.max(highestPressureBar(point), designPressureBar);
    const limit = configuration.pump.data.maxPressureBar;
    if (limit === undefined) {
      return unrated(configuration, 'pressure rating', { actual, unit: 'barg', room: -actual });
    }
    const isStated = point.system.maxSuctionPressurePaG !== undefined;
    const isDoubtful = !isStated && !reaches(limit, highestPressureBar(point, impliedSuctionPaG(point)));
    return verdict(
      !reaches(limit, actual) ? 'fail' : isDoubtful ? 'warn' : 'pass',
      (words) => {
        const [held, rated] = words.against(actual, limit, !reaches(limit, actual), 'gaugePressure');
        return (
          (actual === designPressureBar
            ? `The design pressure is ${held}, and its casing is rated for ${rated}.`
            : `Against a closed valve its casing holds ${held}, and is rated for ${rated}.`) +
          (isDoubtful
            ? ' The NPSHa suggests a suction pressure that exceeds this; give the suction pressure, or the highest suction pressure.'
            : '')
        );
      },
      { actual, limit, unit: 'barg', room: limit - actual },
    );
  },
};
