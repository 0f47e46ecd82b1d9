import {
  type CurveData,
  type GeometrySpec,
  hydraulicEfficiency,
  type ImpellerPerformance,
  impellerPerformance,
  type PumpAttributes,
  type PumpData,
  slipFactor,
  typicalEfficiency,
} from '@pumpselect/curves';
import { type Dice, significant } from './dice';
import type { ProductRange } from './product-ranges';

const G = 9.80665;
const NOZZLES_MM = [20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 700, 800];
const IMPELLERS = 5;
const STEPS = 8;
/** Vendors publish no NPSHr much below this: a test bed cannot show it. */
const LEAST_NPSHR_M = 0.8;

/** A pump's best efficiency point with its largest impeller. */
export interface Size {
  flowM3h: number;
  headM: number;
  speedRpm: number;
}

const specificSpeed = ({ flowM3h, headM, speedRpm }: Size): number =>
  (speedRpm * Math.sqrt(flowM3h / 3600)) / headM ** 0.75;

function stagesOf({ stageSpecificSpeed }: ProductRange, size: Size): number {
  if (stageSpecificSpeed === undefined) return 1;
  return Math.min(20, Math.max(2, Math.round((stageSpecificSpeed / specificSpeed(size)) ** (4 / 3))));
}

/** Whether a radial impeller suits the size. */
export function canBuild(range: ProductRange, size: Size): boolean {
  const perStage = specificSpeed({ ...size, headM: size.headM / stagesOf(range, size) });
  return perStage >= 8.5 && perStage <= (range.attributes.type === 'split-case' ? 105 : 80);
}

/** The impeller that gives the size: Euler's equation solved for the rim speed. */
function geometryOf(range: ProductRange, size: Size, dice: Dice): GeometrySpec {
  const { flowM3h, speedRpm } = size;
  const stages = stagesOf(range, size);
  const headPerStageM = size.headM / stages;
  const doubleSuction = range.attributes.type === 'split-case';
  const typical = typicalEfficiency({ flowM3h, headPerStageM, speedRpm });
  const efficiencyPct = Math.min(
    90,
    typical + (range.efficiencyOffset * typical) / 75 + dice.between(-1.5, 1.5),
  );

  const blades = range.attributes.impellerType === 'channel' ? 2 : dice.pick([5, 6, 7]);
  const outletAngleDeg = dice.between(22, 30);
  const swirlLost = 0.19 + 0.002 * specificSpeed({ ...size, headM: headPerStageM }) + dice.between(0, 0.05);
  const swirl = slipFactor(outletAngleDeg, blades) * (1 - swirlLost);
  const u2 = Math.sqrt((G * headPerStageM) / hydraulicEfficiency(efficiencyPct) / swirl);
  const impellerMm = Math.round((60_000 * u2) / (Math.PI * speedRpm));
  const outflow =
    u2 * slipFactor(outletAngleDeg, blades) * swirlLost * Math.tan((outletAngleDeg * Math.PI) / 180);

  const cavitationFactor = range.cavitationFactor * dice.between(0.9, 1.15);
  const hubRatio = stages > 1 || doubleSuction ? 0.35 : 0.2;
  // The eye with the least NPSHr has c₁/u₁ = √(λ / 2(1 + λ)).
  const inflowRatio = Math.sqrt(cavitationFactor / (2 + 2 * cavitationFactor));
  const eyeFlow = flowM3h / 3600 / (doubleSuction ? 2 : 1) / (1 - hubRatio ** 2);
  const eyeMm = 1000 * Math.cbrt((240 * eyeFlow) / (Math.PI ** 2 * speedRpm * inflowRatio));

  return {
    speedRpm,
    stages,
    impellerMm,
    outletWidthMm: (1e6 * flowM3h) / 3600 / (0.9 * Math.PI * impellerMm * outflow),
    outletAngleDeg,
    blades,
    eyeMm,
    hubMm: hubRatio * eyeMm,
    doubleSuction,
    designFlowM3h: flowM3h,
    efficiencyPct,
    cavitationFactor,
  };
}

/** A trimmed impeller follows the affinity laws, loses some efficiency, and needs a little more NPSH. */
function trimmedCurves(full: ImpellerPerformance, impellerMm: number, ratio: number): CurveData[] {
  const flowRatio = ratio ** 1.15;
  const flows: number[] = [];
  for (let step = 0; step <= STEPS; step++)
    flows.push(significant((full.lastFlowM3h * flowRatio * step) / STEPS, 3));
  const [running, loaded] = [flows.slice(1), flows.slice(2)];
  const efficiency = (flow: number): number => full.efficiencyPct(flow / flowRatio) * ratio ** 0.3;
  const npshr = (flow: number): number => Math.hypot(full.npshrM(flow) * ratio ** -0.4, LEAST_NPSHR_M);
  return [
    {
      quantity: 'head_m',
      impellerMm,
      flowsM3h: flows,
      values: flows.map((flow) => significant(full.headM(flow / flowRatio) * ratio ** 2, 4)),
    },
    {
      quantity: 'efficiency_pct',
      impellerMm,
      flowsM3h: running,
      values: running.map((flow) => Math.round(10 * efficiency(flow)) / 10),
    },
    {
      quantity: 'npshr_m',
      impellerMm,
      flowsM3h: loaded,
      values: loaded.map((flow) => significant(npshr(flow), 3)),
    },
  ];
}

function nozzleMm(flowM3h: number, velocity: number): number {
  const bore = 1000 * Math.sqrt((4 * flowM3h) / 3600 / Math.PI / velocity);
  return NOZZLES_MM.find((size) => size >= bore) ?? 100 * Math.ceil(bore / 100);
}

function fittingsOf({ attributes }: ProductRange, { flowM3h }: Size, impellerMm: number): PumpAttributes {
  const suctionMm = nozzleMm(flowM3h, 3);
  if (attributes.type === 'submersible') {
    const dischargeMm = Math.max(80, suctionMm);
    return {
      suctionMm: dischargeMm,
      dischargeMm,
      freePassageMm: Math.min(dischargeMm, 125),
      outerDiameterMm: significant(1.8 * impellerMm + 80, 2),
      minSubmergenceM: significant(0.25 + dischargeMm / 400, 2),
    };
  }
  const dischargeMm = attributes.type === 'inline' ? suctionMm : nozzleMm(flowM3h, 5);
  const passage = { open: 0.4, 'semi-open': 0.15 }[attributes.impellerType as string];
  return { suctionMm, dischargeMm, ...(passage && { freePassageMm: Math.round(passage * dischargeMm) }) };
}

/** A synthetic pump of a range, with five impellers. */
export function designPump(range: ProductRange, size: Size, dice: Dice): PumpData {
  const geometry = geometryOf(range, size, dice);
  const { impellerMm, stages = 1 } = geometry;
  const full = impellerPerformance(geometry);
  const deepestCut = dice.between(0.2, 0.23);
  const curves: CurveData[] = [];
  for (let trim = 0; trim < IMPELLERS; trim++) {
    const trimmedMm = Math.round(impellerMm * (1 - (deepestCut * trim) / (IMPELLERS - 1)));
    curves.push(...trimmedCurves(full, trimmedMm, trimmedMm / impellerMm));
  }

  const fittings = fittingsOf(range, size, impellerMm);
  const powerKw = (G * size.flowM3h * size.headM) / 36 / full.efficiencyPct(size.flowM3h);
  const price = range.priceFactor * (600 + 520 * powerKw ** 0.68) * (2900 / size.speedRpm) ** 0.35;
  return {
    vendor: range.vendor,
    model: `${range.series} ${fittings.dischargeMm}-${impellerMm}${stages > 1 ? `/${stages}` : ''}`,
    speedRpm: size.speedRpm,
    stages,
    ...range.attributes,
    ...fittings,
    minFlowM3h: significant(0.2 * size.flowM3h, 2),
    npshBasisPct: 3,
    price: significant(price * dice.between(0.92, 1.08), 3),
    currency: 'EUR',
    leadTimeWeeks: range.leadTimeWeeks + Math.round(powerKw ** 0.4 * dice.between(0.2, 0.6)),
    synthetic: true,
    curves,
  };
}
