import { type Pump, type Quantity, QUANTITIES } from '@pumpselect/curves';

/** What a pump's published curves span, for lists and the coverage chart. */
export interface PumpOutline {
  speedRpm: number;
  stages: number;
  impellersMm: number[];
  /** The curves that the vendor gave. */
  quantities: Quantity[];
  firstFlowM3h: number;
  lastFlowM3h: number;
  minHeadM: number;
  maxHeadM: number;
  /** Of the largest impeller. Null where efficiency is not known. */
  bepFlowM3h: number | null;
  bepHeadM: number | null;
  bepEfficiencyPct: number | null;
}

export function outlineOf(pump: Pump): PumpOutline {
  const { speedRpm, stages, curves } = pump.data;
  const heads = curves.filter(({ quantity }) => quantity === 'head_m');
  const flows = heads.flatMap(({ flowsM3h }) => flowsM3h);
  const values = heads.flatMap((curve) => curve.values);
  return {
    speedRpm,
    stages,
    impellersMm: heads.flatMap(({ impellerMm }) => impellerMm ?? []).sort((a, b) => a - b),
    quantities: QUANTITIES.filter((name) => curves.some(({ quantity }) => quantity === name)),
    firstFlowM3h: flows.reduce((a, b) => Math.min(a, b)),
    lastFlowM3h: flows.reduce((a, b) => Math.max(a, b)),
    minHeadM: values.reduce((a, b) => Math.min(a, b)),
    maxHeadM: values.reduce((a, b) => Math.max(a, b)),
    ...bestPoint(pump),
  };
}

function bestPoint(pump: Pump): Pick<PumpOutline, 'bepFlowM3h' | 'bepHeadM' | 'bepEfficiencyPct'> {
  const largest = pump.impellers.at(-1);
  const flow = largest?.bepFlow;
  const efficiency = flow === undefined ? undefined : largest?.efficiency(flow);
  if (!largest || flow === undefined || efficiency === undefined) {
    return { bepFlowM3h: null, bepHeadM: null, bepEfficiencyPct: null };
  }
  return { bepFlowM3h: flow, bepHeadM: largest.head(flow), bepEfficiencyPct: 100 * efficiency };
}
