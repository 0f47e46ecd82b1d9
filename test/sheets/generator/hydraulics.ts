import { type Quantity, typicalEfficiency } from '@pumpselect/curves';
import type { Random } from './random';

const GRAVITY = 9.80665;
/** Water at 20 °C, in kg/m³. */
const DENSITY = 998.2;

/** One stage with its full impeller. Shapes are in parts of the values at the best point. */
export interface Design {
  speedRpm: number;
  impellerMm: number;
  bestFlowM3h: number;
  bestHeadM: number;
  bestPct: number;
  bestNpshrM: number;
  shutOffHead: number;
  shutOffPower: number;
  /** The part of the fall in head that is linear in flow; the rest goes with its square. */
  linearFall: number;
  runOut: number;
}

/** How a pump differs from its design. */
export interface Variant {
  trim?: number;
  speed?: number;
  stages?: number;
}

export type Performance = Record<Quantity, (flowM3h: number) => number> & {
  bestFlowM3h: number;
  lastFlowM3h: number;
};

export function chooseDesign(
  random: Random,
  speedRpm: number,
  impellerMm: number,
  mostFlowM3h: number,
): Design {
  const tipSpeed = (Math.PI * impellerMm * speedRpm) / 60_000;
  const shutOffHead = random.number(1.14, 1.32);
  const bestHeadM = (random.number(0.98, 1.15) * tipSpeed ** 2) / (2 * GRAVITY) / shutOffHead;
  const flowBySpecificSpeed = 3600 * ((random.number(15, 42) * bestHeadM ** 0.75) / speedRpm) ** 2;
  const bestFlowM3h = Math.min(flowBySpecificSpeed, mostFlowM3h * random.number(0.6, 1));
  const typical = typicalEfficiency({ flowM3h: bestFlowM3h, headPerStageM: bestHeadM, speedRpm });
  const npshrAt = (suctionSpeed: number): number =>
    ((speedRpm * Math.sqrt(bestFlowM3h / 3600)) / suctionSpeed) ** (4 / 3);
  // A small pump needs more than its suction specific speed suggests.
  const leastNpshrM = Math.min(random.number(1, 1.6), npshrAt(45));
  return {
    speedRpm,
    impellerMm,
    bestFlowM3h,
    bestHeadM,
    bestPct: Math.min(87, typical + random.number(-3, 4)),
    bestNpshrM: Math.max(leastNpshrM, npshrAt(random.number(130, 200))),
    shutOffHead,
    shutOffPower: random.number(0.36, 0.52),
    linearFall: random.number(-0.1, 0.25),
    runOut: random.number(1.22, 1.45),
  };
}

/** By the affinity laws. A trim loses some efficiency, and needs a little more NPSH. */
export function performanceOf(
  design: Design,
  { trim = 1, speed = 1, stages = 1 }: Variant = {},
): Performance {
  const { shutOffHead, shutOffPower, linearFall } = design;
  const bestFlowM3h = design.bestFlowM3h * trim * speed;
  const bestHeadM = design.bestHeadM * (trim * speed) ** 2 * stages;
  const bestPct = design.bestPct * (1 - 0.45 * (1 - trim) - 0.12 * (1 - speed));
  const waterKw = (flow: number, head: number): number => (DENSITY * GRAVITY * flow * head) / 3.6e6;
  const bestKw = (100 * waterKw(bestFlowM3h, bestHeadM)) / bestPct;
  // Efficiency peaks where power grows as fast as flow times head.
  const powerSlope = 1 - (shutOffHead - 1) * (2 - linearFall);
  const powerBend = powerSlope - (1 - shutOffPower);

  const head = (flow: number): number => {
    const x = flow / bestFlowM3h;
    return bestHeadM * (shutOffHead - (shutOffHead - 1) * (linearFall * x + (1 - linearFall) * x * x));
  };
  const power = (flow: number): number => {
    const x = flow / bestFlowM3h;
    return bestKw * (shutOffPower + (1 - shutOffPower - powerBend) * x + powerBend * x * x);
  };
  return {
    bestFlowM3h,
    lastFlowM3h: bestFlowM3h * design.runOut,
    head_m: head,
    power_kw: power,
    efficiency_pct: (flow) => (100 * waterKw(flow, head(flow))) / power(flow),
    npshr_m: (flow) =>
      ((design.bestNpshrM * speed ** 2) / trim ** 1.2) * (0.55 + 0.45 * (flow / bestFlowM3h) ** 2),
  };
}
