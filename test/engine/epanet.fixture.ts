// Plants with Hazen-Williams pipes, and their networks for EPANET. Nothing here asks the engine about a system.
import { generateCatalog } from '@pumpselect/demo';
import { explainPump } from '@pumpselect/selection';
import { LinkProperty, NodeProperty, Project, Workspace } from 'epanet-js';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { compiled, serviceOf } from './engine.fixture';

export const WATER = { name: 'water', temperature: '20 °C' };
export const WATER_KG_M3 = 998.2;
const SAMPLES = 200;

const workspace = new Workspace();

/** EPANET warns of each pump that is off its curve, which the tests look for themselves. */
export function loadEpanet() {
  const { warn } = console;
  jest.spyOn(console, 'warn').mockImplementation((message) => {
    if (!String(message).includes('Pumps cannot deliver')) warn(message);
  });
  return workspace.loadModule();
}

/** Evenly from `min` to `max`. */
export const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
export const percentOff = (actual, expected) => 100 * Math.abs(actual / expected - 1);

export const lines = fc.record({
  velocity: between(0.5, 3.5),
  c: between(80, 150),
  /** Of the loss; the rest is in fittings. */
  frictionShare: between(0.05, 1),
});

/** A pipe that loses about `loss` at this flow. */
export function pipeFor(flow, loss, { velocity, c, frictionShare }) {
  const bore = Math.sqrt(flow / 3600 / velocity / (Math.PI / 4));
  const slope = (velocity / (0.849 * c * (bore / 4) ** 0.63)) ** (1 / 0.54);
  return {
    length: Math.min((frictionShare * loss) / slope, 80_000),
    diameter: 1000 * bore,
    hazenWilliamsC: c,
    k: ((1 - frictionShare) * loss * 19.6) / velocity ** 2,
  };
}

export const pipeRow = (id, from, to, { length, diameter, hazenWilliamsC, k }) =>
  `${id} ${from} ${to} ${length} ${diameter} ${hazenWilliamsC} ${k}`;

const stationDraws = {
  pumps: fc.constantFrom(1, 2, 3),
  /** So many of them, or all, run at `bepShare` of their best flow. */
  designedFor: fc.constantFrom(1, 2, 3),
  bepShare: between(0.7, 1.15),
  staticShare: between(0, 0.95),
  level: between(-4, 8),
  suction: lines,
  main: lines,
};

/** Sets of one to three pumps, each with pipes that suit it. `more` are further draws. */
export function stations(count, seed, more = {}) {
  const catalog = [...generateCatalog({ pumps: count, seed })];
  return fc.sample(fc.record({ ...stationDraws, ...more }), { seed, numRuns: count }).map((draw, i) => {
    const { curves } = catalog[i];
    const [pump] = compiled([
      { ...catalog[i], curves: curves.filter(({ impellerMm }) => impellerMm === curves[0].impellerMm) },
    ]);
    const [impeller] = pump.impellers;
    const each = Math.min(draw.bepShare * impeller.bepFlow, 0.97 * impeller.maxFlow);
    const [flow, head] = [each * Math.min(draw.designedFor, draw.pumps), impeller.head(each)];
    const loss = (1 - draw.staticShare) * head;
    const suctionLoss = Math.min(0.1 * loss, 0.5);
    return {
      ...draw,
      pump,
      impeller,
      head,
      suction: { level: draw.level, pipes: [pipeFor(flow, suctionLoss, draw.suction)] },
      discharge: {
        level: draw.level + draw.staticShare * head,
        pipes: [pipeFor(flow, loss - suctionLoss, draw.main)],
      },
    };
  });
}

/** EPANET joins points by lines, and needs each head below the one before: so from the end, back to any hump. */
function fallingFlows(impeller) {
  const { minFlow, maxFlow } = impeller;
  const flows = upTo(SAMPLES).map((i) => minFlow + ((maxFlow - minFlow) * i) / SAMPLES);
  return flows.slice(
    flows.findLastIndex((flow, i) => i === 0 || impeller.head(flows[i - 1]) <= impeller.head(flow) + 1e-6),
  );
}

/** From the node `source`, which the caller adds, to the discharge vessel. */
export function stationSections({ impeller, suction, discharge }, pumps) {
  const flows = fallingFlows(impeller);
  return [
    '[JUNCTIONS]\nin 0\nout 0',
    `[RESERVOIRS]\nsink ${discharge.level}`,
    '[PIPES]',
    pipeRow('suction', 'source', 'in', suction.pipes[0]),
    pipeRow('main', 'out', 'sink', discharge.pipes[0]),
    '[PUMPS]',
    ...upTo(pumps).map((i) => `pump${i} in out HEAD head`),
    '[CURVES]',
    ...flows.map((flow) => `head ${flow} ${impeller.head(flow)}`),
    ...flows.map((flow) => `efficiency ${flow} ${100 * impeller.efficiency(flow)}`),
    '[ENERGY]',
    ...upTo(pumps).map((i) => `Pump pump${i} Efficiency efficiency`),
  ];
}

/** Opens a network, and gives what `read` makes of it. */
export function inEpanet(sections, read) {
  const options = `[OPTIONS]\nUnits CMH\nHeadloss H-W\nAccuracy 0.000001\nSpecific Gravity ${WATER_KG_M3 / 1000}`;
  workspace.writeFile('plant.inp', [...sections, options, '[END]'].join('\n'));
  const project = new Project(workspace);
  project.open('plant.inp', 'plant.rpt', 'plant.out');
  const figures = read({
    project,
    headAt: (id) => project.getNodeValue(project.getNodeIndex(id), NodeProperty.Head),
    flowIn: (id) => project.getLinkValue(project.getLinkIndex(id), LinkProperty.Flow),
  });
  project.close();
  return figures;
}

/** Where EPANET has one, two, … of the pumps run freely. It extends a curve past its end, which `isOnCurve` tells. */
export function freeStates(station) {
  const { impeller, suction, pumps } = station;
  return upTo(pumps).map((running) =>
    inEpanet(
      [`[RESERVOIRS]\nsource ${suction.level}`, ...stationSections(station, running)],
      ({ project, headAt, flowIn }) => {
        project.solveH();
        const flow = flowIn('main');
        const isOnCurve = flow / running <= impeller.maxFlow && flow / running >= fallingFlows(impeller)[0];
        return { running, flow, head: headAt('out') - headAt('in'), isOnCurve };
      },
    ),
  );
}

/** The engine's answer for the station on on-off control, with a duty just short of `allFlow`. */
export function explained({ pump, pumps, suction, discharge }, allFlow, more) {
  const service = serviceOf({
    fluid: WATER,
    flow: 0.995 * allFlow,
    suction,
    discharge,
    control: ['fixed'],
    arrangement: { minParallel: pumps, maxParallel: pumps },
    turndown: 'on-off',
    ...more,
  });
  return explainPump(service, pump);
}
