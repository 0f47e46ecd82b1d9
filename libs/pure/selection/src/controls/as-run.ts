import type { ExistingPump } from '../service/service';
import { endPassed, onSystemCurve, type Regulation, type Running, type Share, throttled } from './control';
import type { CurveEnd } from '../result/offer';
import type { Performance } from '@pumpselect/curves';

function past(performance: Performance, offCurve: CurveEnd): Running {
  const flow = offCurve === 'high-flow' ? performance.maxFlow : performance.minFlow;
  return { performance, flow, head: performance.head(flow), delivered: flow, offCurve };
}

/** Where a pump ends up that nothing can hold at its share: short of the flow, or off its curve. */
export function unheld(performance: Performance, share: Share, hasValve: boolean): Running {
  if (hasValve && share.flow < performance.minFlow) return past(performance, 'low-flow');
  const free = onSystemCurve(performance, share);
  return free?.flow ? free : past(performance, endPassed(performance, share));
}

/** A pump that was not chosen for the duty. It always runs somewhere: short of the flow, or off its curve. */
export function asRun(heldBy: ExistingPump['heldBy']): Regulation {
  const hasValve = heldBy === 'valve';
  return {
    name: hasValve ? 'throttle' : 'fixed',
    hasDrive: false,
    runsFreely: () => !hasValve,
    run(supplied, share) {
      const performance = supplied.performanceIn(share.viscosityCst);
      const held = hasValve ? throttled(performance, share) : undefined;
      return held ?? unheld(performance, share, hasValve);
    },
  };
}
