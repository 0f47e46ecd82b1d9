// For each control, bounds on all that its `size` can fit. They may take in too much, never too little.
import { efficiencyAtSpeed, evenlySpaced, npshrFactorAtSpeed } from '@pumpselect/curves';
import type { Share } from '../controls/control';
import { mostHead } from '../controls/throttle';
import type { ControlName } from '../service/service';
import { IMPELLER, IMPELLER_WORDS, LESS, MORE } from '../sketch/format';
import { type ControlBounds, FitBounds, type Target } from './fit';
import { type Stretch, VISCOUS_ROUNDS } from './stretch';
import { rootOfViscosity } from './viscous-factors';

/** The system curve is known at so many steps between the duty and the highest flow that is allowed. */
const SYSTEM_STEPS = 16;

function targetOf(flows: [number, number], heads: [number, number]): Target {
  return { flows, heads, ks: [heads[0] / flows[1] ** 2, heads[1] / flows[0] ** 2], wastes: 'head' };
}

/** It runs at the duty flow, and the valve burns at least what its least head is above the duty's. */
function throttle(share: Share): ControlBounds {
  const { flow, head } = share;
  const [root, most] = [rootOfViscosity(share.viscosityCst), mostHead(share)];
  return {
    target: targetOf([flow, flow], [head, most]),
    fits({ start, end, stretch }, fits) {
      for (let at = start; at < end; at += IMPELLER_WORDS) {
        stretch.begin(at, root);
        if (!stretch.atFlows(flow, flow) || stretch.mostHead < head) continue;
        const { leastHead } = stretch;
        if (leastHead > most) continue;
        fits.push(new FitBounds().onStretch(stretch, head / Math.max(leastHead, head)));
      }
    },
  };
}

/**
 * The system's head rises with flow. So the pump can settle within a step only if its heads there overlap the system's,
 * and then gives at least the head at the step's start. Where a valve holds it after all, it runs at the duty flow.
 */
function fixed(share: Share): ControlBounds {
  const { flow, head, mostFlow, isFree } = share;
  const root = rootOfViscosity(share.viscosityCst);
  const flows = evenlySpaced(flow, mostFlow, SYSTEM_STEPS);
  const heads = flows.map((each) => share.systemHead(each));
  const target = targetOf([flow, mostFlow], [head, heads[SYSTEM_STEPS]!]);
  const maySettle = (stretch: Stretch, from: number, to: number): boolean =>
    stretch.atFlows(flows[from]!, flows[to]!) &&
    stretch.mostHead >= heads[from]! &&
    stretch.leastHead <= heads[to]!;
  return {
    target: isFree ? target : { ...target, runsElsewhere: true },
    fits({ start, end, stretch }, fits) {
      for (let at = start; at < end; at += IMPELLER_WORDS) {
        stretch.begin(at, root);
        if (!maySettle(stretch, 0, SYSTEM_STEPS)) continue;
        let first = 0;
        let last = SYSTEM_STEPS;
        for (let steps = SYSTEM_STEPS / 2; steps >= 1; steps /= 2) {
          if (first + steps <= last && !maySettle(stretch, first, first + steps)) first += steps;
          if (first + steps <= last && !maySettle(stretch, last - steps, last)) last -= steps;
        }
        if (
          first === last ||
          !(isFree ? stretch.atFlows(flows[first]!, flows[last]!) : stretch.atFlows(flow, flow))
        )
          continue;
        fits.push(
          new FitBounds().onStretch(
            stretch,
            head / Math.max(isFree ? heads[first]! : stretch.leastHead, head),
          ),
        );
      }
    },
  };
}

/** It gives the duty's head at a flow of at least `leastFlow`, and what is more than the duty's is wasted. */
function bypass({ flow, head, viscosityCst }: Share): ControlBounds {
  const root = rootOfViscosity(viscosityCst);
  return {
    target: { ...targetOf([flow, Infinity], [head, head]), wastes: 'flow' },
    fits({ start, end, stretch }, fits) {
      for (let at = start; at < end; at += IMPELLER_WORDS) {
        stretch.begin(at, root);
        if (!stretch.atFlows(flow, Infinity) || !stretch.narrow(head, 0)) continue;
        fits.push(new FitBounds().onStretch(stretch, flow / stretch.leastFlow));
      }
    },
  };
}

/** It runs on the duty's parabola, at the duty flow over the flow at which its published curve crosses that. */
function speed({ flow, head, viscosityCst, rules }: Share): ControlBounds {
  const [root, k] = [rootOfViscosity(viscosityCst), head / (flow * flow)];
  const [least, most] = [(rules.minSpeedPct / 100) * LESS, (rules.maxSpeedPct / 100) * MORE];
  return {
    target: {
      flows: [flow / most, flow / least],
      heads: [head / most ** 2, head / least ** 2],
      ks: [k, k],
      wastes: 'nothing',
    },
    fits({ start, end, stretch }, fits) {
      for (let at = start; at < end; at += IMPELLER_WORDS) {
        stretch.begin(at, root);
        let slowest = least;
        let fastest = most;
        for (
          let rounds = stretch.b === 0 ? 1 : VISCOUS_ROUNDS + 1;
          rounds > 0 && slowest <= fastest;
          rounds--
        ) {
          stretch.atSpeeds(slowest, fastest);
          const crosses = stretch.narrowOnce(0, k);
          slowest = crosses ? Math.max(slowest, flow / stretch.mostFlow) : Infinity;
          fastest = Math.min(fastest, flow / stretch.leastFlow);
        }
        if (slowest > fastest) continue;
        const fit = new FitBounds().onStretch(stretch, 1);
        fit.efficiency = efficiencyAtSpeed(stretch.mostEfficiency, fastest) * stretch.mostEfficiencyFactor;
        fit.npshr *= npshrFactorAtSpeed(slowest);
        fit.leastB /= Math.sqrt(fastest);
        fit.slowest = slowest;
        fits.push(fit);
      }
    },
  };
}

/** Efficiency and best flow lie the fraction t = (Q − Q₁)/(Q₂ − Q₁) of the way, and t falls as either flow rises. */
function between(smaller: Stretch, larger: Stretch, flow: number): FitBounds {
  const fit = new FitBounds();
  const fraction = (q1: number, q2: number): number =>
    flow <= q1 ? 0 : flow >= q2 ? 1 : (flow - q1) / (q2 - q1);
  const least = (fit.leastTrim = fraction(smaller.mostFlow, larger.mostFlow));
  const most = (fit.mostTrim = flow >= larger.leastFlow ? 1 : fraction(smaller.leastFlow, larger.leastFlow));
  const mostOf = (one: number, other: number): number => one + (other > one ? most : least) * (other - one);
  const hasBep = smaller.bepFlow > 0 && larger.bepFlow > 0;
  const mostBep = mostOf(smaller.bepFlow * smaller.mostFlowFactor, larger.bepFlow * larger.mostFlowFactor);
  const leastBep = -mostOf(
    -smaller.bepFlow * smaller.leastFlowFactor,
    -larger.bepFlow * larger.leastFlowFactor,
  );
  fit.smaller = smaller.at;
  fit.larger = larger.at;
  fit.isCutDown = false;
  fit.efficiency = mostOf(
    smaller.mostEfficiency * smaller.mostEfficiencyFactor,
    larger.mostEfficiency * larger.mostEfficiencyFactor,
  );
  fit.keeps = fit.slowest = 1;
  fit.npshr = Math.max(
    smaller.reader.leastNpshr(smaller.at, flow, flow),
    larger.reader.leastNpshr(larger.at, flow, flow),
  );
  fit.leastOfBep = hasBep ? (flow / mostBep) * LESS : 0;
  fit.mostOfBep = hasBep ? (flow / leastBep) * MORE : Infinity;
  fit.leastB = Math.min(smaller.b, larger.b);
  return fit;
}

/**
 * On the duty's parabola, the duty is on a published curve, between two, or below the smallest. A cut below that keeps
 * the share of the best flow, loses efficiency, and has the smallest impeller's NPSHr at the real flow.
 */
function trim({ flow, head, viscosityCst }: Share): ControlBounds {
  const [root, k] = [rootOfViscosity(viscosityCst), head / (flow * flow)];
  return {
    target: targetOf([flow, flow], [head, head]),
    fits(pump, fits) {
      const { start, end, smallestCut } = pump;
      let { stretch, neighbour: smaller } = pump;
      let isSmallerBelow = false;
      for (let at = start; at < end; at += IMPELLER_WORDS) {
        stretch.begin(at, root);
        const crosses = stretch.narrow(0, k);
        const reaches = crosses && stretch.mostFlow >= flow;
        if (reaches && stretch.leastFlow <= flow) {
          fits.push(new FitBounds().onStretch(stretch, 1));
        }
        if (reaches && at === start && smallestCut < 1 && stretch.leastFlow * smallestCut * LESS <= flow) {
          const fit = new FitBounds().onStretch(stretch, 1);
          fit.isCutDown = true;
          fit.npshr = stretch.reader.leastNpshr(at, flow, flow);
          fits.push(fit);
        }
        if (reaches && isSmallerBelow) {
          fits.push(between(smaller, stretch, flow));
        }
        isSmallerBelow =
          crosses &&
          stretch.leastFlow <= flow &&
          stretch.mostFlow * stretch.reader.floats[at + IMPELLER.mostTrim]! >= flow;
        const spare = smaller;
        smaller = stretch;
        stretch = spare;
      }
    },
  };
}

export const CONTROL_BOUNDS: Record<ControlName, (share: Share) => ControlBounds> = {
  fixed,
  throttle,
  trim,
  speed,
  bypass,
};
