import {
  type Cut,
  onWater,
  type Performance,
  performanceOf,
  type Pump,
  PRECISION,
  speedThrough,
} from '@pumpselect/curves';
import { percent } from '../words';
import { type Control, type Fit, type Running, type Share, type Supplied, throttled } from './control';

function ratioFor(pump: Pump, cut: Cut, { flow, head, viscosityCst }: Share): number | undefined {
  return head > 0 ? speedThrough(pump, onWater(pump, cut), flow, head, viscosityCst) : undefined;
}

function driven(pump: Pump, cut: Cut, share: Share): Running | undefined {
  const { flow, head, viscosityCst, rules } = share;
  const ratio = ratioFor(pump, cut, share);
  const [least, most] = [rules.minSpeedPct / 100, rules.maxSpeedPct / 100];
  if (!ratio || ratio < least * (1 - PRECISION) || ratio > most * (1 + PRECISION)) return undefined;
  const held = Math.abs(ratio - 1) <= PRECISION ? 1 : Math.min(Math.max(ratio, least), most);
  return { performance: performanceOf(pump, cut, viscosityCst, held), flow, head, delivered: flow };
}

/** At the speed that the share needs, as far as the drive's range allows. */
export function drivenPerformance({ pump, cut }: Supplied, share: Share): Performance {
  const { minSpeedPct, maxSpeedPct } = share.rules;
  const ratio = Math.min(Math.max(ratioFor(pump, cut, share) ?? 0, minSpeedPct / 100), maxSpeedPct / 100);
  return performanceOf(pump, cut, share.viscosityCst, ratio);
}

function publishedCuts({ impellers }: Pump): Cut[] {
  return impellers.map((impeller) => ({ kind: 'published', impeller }));
}

/** A published impeller, at the speed whose curve passes through the duty point. */
export const speed: Control = {
  name: 'speed',
  hasDrive: true,
  size(pump, share) {
    const fits: Fit[] = [];
    for (const cut of publishedCuts(pump)) {
      const running = driven(pump, cut, share);
      if (running) fits.push({ cut, running });
    }
    return fits;
  },
  // Below the drive's range, a valve does the rest.
  run: ({ pump, cut }, share) =>
    driven(pump, cut, share) ??
    throttled(performanceOf(pump, cut, share.viscosityCst, share.rules.minSpeedPct / 100), share),
  whyNot(pump, share) {
    const ratios = publishedCuts(pump).flatMap((cut) => ratioFor(pump, cut, share) ?? []);
    if (ratios.length === 0) return 'at any speed, the duty lies off the end of its curves';
    const { minSpeedPct, maxSpeedPct } = share.rules;
    const needed = ratios.map((ratio) => percent(100 * ratio)).join(', ');
    return `it would run at ${needed} of its speed, and the drive allows ${minSpeedPct} to ${maxSpeedPct} %`;
  },
};
