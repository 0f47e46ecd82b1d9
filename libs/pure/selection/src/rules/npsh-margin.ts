import { suctionSpecificSpeed, reaches } from '@pumpselect/curves';
import type { Configuration } from '../operation/configuration';
import { type OperatingPoint, staysPreferred } from '../operation/operating-point';
import type { NpshRequirement } from '../result/result';
import { type Rule, type Subject, unproven, verdict } from './rule';

/** The line that fits a pump. A power or a suction specific speed that is not known counts as high. */
export function npshRequirement(
  { demand, pump }: Configuration,
  isPreferred: boolean,
  shaftKw: number | undefined,
): NpshRequirement {
  return demand.npsh.find(
    ({ region, belowKw, belowSuctionSpecificSpeed: belowS }) =>
      (region === 'preferred') === isPreferred &&
      (belowKw === undefined || !reaches(shaftKw ?? Infinity, belowKw)) &&
      (belowS === undefined || !reaches(suctionSpecificSpeed(pump) ?? Infinity, belowS)),
  )!;
}

export function withMargin(npshr: number, { marginM, ratio }: NpshRequirement): number {
  return Math.max(npshr + marginM, npshr * ratio);
}

/** The NPSHa that the rule asks at a point. */
export function requiredNpsha(
  point: OperatingPoint,
  configuration: Configuration,
  isPreferred = staysPreferred(point, configuration.states),
): number | undefined {
  const { npshr } = point;
  return npshr === undefined
    ? undefined
    : withMargin(npshr, npshRequirement(configuration, isPreferred, point.shaftKw));
}

/** A submersible's least submergence stands in where it publishes no NPSHr. */
export function goesBySubmergence({ service, pump }: Omit<Subject, 'demand'>): boolean {
  return service.submerged !== null && pump.data.type === 'submersible' && !pump.hasNpshr;
}

/** NPSHa ≥ max(NPSHr + margin, NPSHr × ratio). */
export const npshMargin: Rule = {
  name: 'npsh-margin',
  veto: (subject) => !subject.pump.hasNpshr && !goesBySubmergence(subject),
  check(point, configuration, isPreferred) {
    if (goesBySubmergence(configuration)) return undefined;
    const { npsha, npshr, flow } = point;
    const limit = requiredNpsha(point, configuration, isPreferred);
    if (npshr === undefined || limit === undefined) {
      return unproven(
        (words) =>
          point.offCurve
            ? 'Off its curve, its NPSHr is not known.'
            : configuration.pump.hasNpshr
              ? `No NPSHr curve covers ${words.pumpFlow(point)}; ask the vendor for one.`
              : 'The vendor gives no NPSHr curve; ask for one.',
        { actual: npsha, unit: 'm' },
      );
    }
    const spare = npsha - limit;
    const isBorrowed = point.performance.npshr.isBorrowed(flow);
    const outcome = !reaches(npsha, limit) ? 'fail' : isBorrowed ? 'warn' : 'pass';
    return verdict(
      outcome,
      (words) => {
        const isShort = outcome === 'fail';
        const [available, needed] = words.npshAgainst(npsha, limit, isShort);
        const [gap] = words.npshAgainst(Math.abs(spare), 0, isShort);
        return (
          `NPSHa is ${available}, and NPSHr of ${words.npsh(npshr)} with its margin needs ` +
          `${needed}: ${gap} ${isShort ? 'short' : 'to spare'}.` +
          (isBorrowed ? " NPSHr is another impeller's; confirm it with the vendor." : '')
        );
      },
      { actual: npsha, limit, unit: 'm', room: spare, spareNpsh: spare },
    );
  },
};
