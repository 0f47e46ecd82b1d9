import type { GeometrySpec } from './geometry-spec';
import { typicalEfficiency } from './typical-efficiency';

const G = 9.80665;
// The model's own assumptions, chosen to give curves of the usual shape.
const DEFAULT_CAVITATION_FACTOR = 0.3;
/** The share of the passage that the blades leave open. */
const OPEN_AREA = 0.9;
/** Best efficiency η is split as η^0.5 hydraulic, η^0.15 volumetric and η^0.35 mechanical. */
const HYDRAULIC_EXPONENT = 0.5;
const VOLUMETRIC_EXPONENT = 0.15;
/** Of the hydraulic loss at the design flow, this much is friction; the rest is diffusion, in step with head. */
const FRICTION_SHARE = 0.35;
/** Power that recirculation takes at shut-off, over the power at the design flow. */
const RECIRCULATION_POWER = 0.25;
/** How fast λ grows once the flow meets the blades from behind. */
const INCIDENCE_GROWTH = 2.5;
const LAST_FLOW_RATIO = 1.4;
const LAST_HEAD_RATIO = 0.5;

/** An impeller's estimated behaviour on cold water, for the whole pump. Flows are in m³/h. */
export interface ImpellerPerformance {
  designFlowM3h: number;
  lastFlowM3h: number;
  headM: (flowM3h: number) => number;
  efficiencyPct: (flowM3h: number) => number;
  npshrM: (flowM3h: number) => number;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const rimSpeed = (diameterMm: number, speedRpm: number): number => (Math.PI * diameterMm * speedRpm) / 60_000;

/** Wiesner's slip factor, σ = 1 − √(sin β₂) / z^0.7. */
export function slipFactor(outletAngleDeg: number, blades: number): number {
  return 1 - Math.sqrt(Math.sin(radians(outletAngleDeg))) / blades ** 0.7;
}

/** Euler's head of one stage with slip, in m: gH = u₂(σu₂ − c₂ᵣ cot β₂). */
export function eulerHeadM(spec: GeometrySpec, flowM3h: number): number {
  const u2 = rimSpeed(spec.impellerMm, spec.speedRpm);
  const outletArea = (OPEN_AREA * Math.PI * spec.impellerMm * spec.outletWidthMm) / 1e6;
  const swirlLost = flowM3h / 3600 / outletArea / Math.tan(radians(spec.outletAngleDeg));
  return (u2 * (slipFactor(spec.outletAngleDeg, spec.blades) * u2 - swirlLost)) / G;
}

function eyeAreaM2({ eyeMm, hubMm = 0, doubleSuction }: GeometrySpec): number {
  return ((doubleSuction ? 2 : 1) * Math.PI * (eyeMm ** 2 - hubMm ** 2)) / 4e6;
}

/** As stated, or else the flow that meets the blades at the eye's rim without shock. */
export function designFlowM3h(spec: GeometrySpec): number {
  if (spec.designFlowM3h !== undefined) return spec.designFlowM3h;
  const inflow = rimSpeed(spec.eyeMm, spec.speedRpm) * Math.tan(radians(spec.inletAngleDeg ?? NaN));
  return 3600 * OPEN_AREA * eyeAreaM2(spec) * inflow;
}

/** The hydraulic efficiency, 0–1, of a pump whose best efficiency is `efficiencyPct`. */
export function hydraulicEfficiency(efficiencyPct: number): number {
  return (efficiencyPct / 100) ** HYDRAULIC_EXPONENT;
}

/** The typical efficiency depends on the head, and the head on it; a few rounds settle both. */
function settledEfficiencyPct(spec: GeometrySpec, flowM3h: number): number {
  let efficiencyPct = 70;
  for (let round = 0; round < 6; round++) {
    const headPerStageM = eulerHeadM(spec, flowM3h) * hydraulicEfficiency(efficiencyPct);
    efficiencyPct = typicalEfficiency({ flowM3h, headPerStageM, speedRpm: spec.speedRpm });
  }
  return efficiencyPct;
}

/**
 * Euler's head less diffusion, friction (∝ Q²) and shock (∝ (Q − Q_design)²); the shock loss is the one that
 * leaves the curve level at shut-off. η = η_hydraulic η_volumetric η_mechanical. NPSHr = c₁²/2g + λw₁²/2g.
 */
export function impellerPerformance(spec: GeometrySpec): ImpellerPerformance {
  const design = designFlowM3h(spec);
  const efficiencyPct = spec.efficiencyPct ?? settledEfficiencyPct(spec, design);
  const eulerAtRest = eulerHeadM(spec, 0);
  const eulerAtDesign = eulerHeadM(spec, design);
  const fall = eulerAtRest - eulerAtDesign;

  const hydraulicLoss = 1 - hydraulicEfficiency(efficiencyPct);
  const recovered = 1 - (1 - FRICTION_SHARE) * hydraulicLoss;
  const friction = FRICTION_SHARE * hydraulicLoss * eulerAtDesign;
  const shock = (recovered * fall) / 2;
  const stageHead = (q: number): number =>
    recovered * (eulerAtRest - fall * q) - friction * q * q - shock * (q - 1) ** 2;

  // Power is counted as head times the flow ratio q.
  const designPower = stageHead(1) / (efficiencyPct / 100);
  const leakage = (efficiencyPct / 100) ** -VOLUMETRIC_EXPONENT - 1;
  const bladePower = (q: number): number => (q + leakage) * (eulerAtRest - fall * q);
  const mechanical = designPower - bladePower(1);
  const power = (q: number): number =>
    bladePower(q) + mechanical + RECIRCULATION_POWER * designPower * Math.max(0, 1 - q) ** 2;

  const u1 = rimSpeed(spec.eyeMm, spec.speedRpm);
  const eyeArea = eyeAreaM2(spec);
  const lambda = spec.cavitationFactor ?? DEFAULT_CAVITATION_FACTOR;
  const lastRatio = Math.sqrt((stageHead(0) - LAST_HEAD_RATIO * stageHead(1)) / (friction + shock));

  return {
    designFlowM3h: design,
    lastFlowM3h: design * Math.min(LAST_FLOW_RATIO, lastRatio),
    headM: (flow) => (spec.stages ?? 1) * stageHead(flow / design),
    efficiencyPct: (flow) => (100 * (flow / design) * stageHead(flow / design)) / power(flow / design),
    npshrM(flow) {
      const c1 = flow / 3600 / eyeArea;
      const incidence = 1 + INCIDENCE_GROWTH * Math.max(0, flow / design - 1) ** 2;
      return (c1 * c1 + lambda * incidence * (c1 * c1 + u1 * u1)) / (2 * G);
    },
  };
}
