import type { CurveData, PumpData } from '@pumpselect/curves';
import { GRAVITY } from '@pumpselect/hydraulics';
import { InitHydOption, LinkProperty, Project, Workspace } from 'epanet-js';

const VELOCITY_M_S = 2;

export interface Duty {
  flowM3h: number;
  headM: number;
  staticHeadM: number;
}

/** Solves every impeller of a catalog for one duty, and gives the time in ms. Opening the model is not counted. */
export type Sweep = (duty: Duty) => Promise<number>;

export function sweepOf(catalog: PumpData[]): Sweep {
  const impellers = catalog.flatMap(({ curves }) =>
    curves.filter(({ quantity }) => quantity === 'head_m').map(fallingPart),
  );
  return async (duty) => {
    const solve = await epanetFor(duty);
    const began = performance.now();
    quietly(() => impellers.forEach(([flows, heads]) => solve(flows, heads)));
    return performance.now() - began;
  };
}

/** EPANET warns of each pump that runs off its curve, and printing that is no part of solving. */
export function quietly<T>(work: () => T): T {
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return work();
  } finally {
    console.warn = warn;
  }
}

/** EPANET wants each head below the one before, so a drooping start is left out. */
export function fallingPart({
  flowsM3h,
  values,
}: Pick<CurveData, 'flowsM3h' | 'values'>): [number[], number[]] {
  let from = values.length - 1;
  while (from > 0 && values[from - 1]! > values[from]!) from--;
  return [flowsM3h.slice(from), values.slice(from)];
}

/** One open model of a duty, in which only the pump's curve is changed: the fastest way to use EPANET. */
export async function epanetFor({
  flowM3h,
  headM,
  staticHeadM,
}: Duty): Promise<(flows: number[], heads: number[]) => number> {
  const boreM = Math.sqrt(flowM3h / 3600 / VELOCITY_M_S / (Math.PI / 4));
  const k = ((headM - staticHeadM) * 2 * GRAVITY) / VELOCITY_M_S ** 2;
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile(
    'duty.inp',
    `[JUNCTIONS]\nout 0 0\n[RESERVOIRS]\nsource 0\nsink ${staticHeadM}\n[PIPES]\nline out sink 0.001 ${1000 * boreM} 0.001 ${k}
[PUMPS]\npump source out HEAD curve\n[CURVES]\ncurve 0 9000\ncurve 50 35\ncurve 100 25\ncurve 150 10
[REPORT]\nStatus No\nMessages No\n[OPTIONS]\nUnits CMH\nHeadloss D-W\n[END]`,
  );
  const project = new Project(workspace);
  project.open('duty.inp', 'duty.rpt', 'duty.out');
  project.openH();
  const [pump, curve] = [project.getLinkIndex('pump'), project.getCurveIndex('curve')];
  return (flows, heads) => {
    // EPANET keeps the shut-off head of the first curve, so that one's is out of the way, and it is checked here.
    if (heads[0]! <= staticHeadM) return 0;
    project.setCurve(curve, flows, heads);
    project.setHeadCurveIndex(pump, curve);
    project.initH(InitHydOption.InitFlow);
    project.runH();
    return project.getLinkValue(pump, LinkProperty.Flow);
  };
}
