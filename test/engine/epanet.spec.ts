import { generateCatalog } from '@pumpselect/demo';
import { explainPump } from '@pumpselect/selection';
import { LinkProperty, NodeProperty, Project, Workspace } from 'epanet-js';
import fc from 'fast-check';
import { compiled, serviceOf } from './engine.fixture';

const SYSTEMS = 200;
const SAMPLES = 100;
/** EPANET takes viscosity as a multiple of 1.1e-5 ft²/s. */
const EPANET_CST = 1.02193;

const share = (min, max) => fc.integer({ min, max }).map((pct) => pct / 100);
const draws = fc.record({
  staticShare: share(20, 90),
  suctionVelocity: share(80, 200),
  dischargeVelocity: share(150, 300),
  lengthShare: share(20, 100),
  roughness: fc.constantFrom(0.0015, 0.045, 0.26),
  viscosityCst: share(30, 180),
  parallel: fc.constantFrom(1, 1, 2),
});

/** Pipes around a pump's best point, so that it settles somewhere on its curve. */
function systemFor(
  impeller,
  { staticShare, suctionVelocity, dischargeVelocity, lengthShare, roughness, parallel },
) {
  const flow = parallel * impeller.bepFlow;
  const head = impeller.head(impeller.bepFlow);
  const bore = (velocity) => Math.sqrt(flow / 3600 / velocity / (Math.PI / 4)) * 1000;
  const velocityHead = dischargeVelocity ** 2 / 19.6;
  const coefficient = ((1 - staticShare) * head) / velocityHead;
  const diameter = bore(dischargeVelocity);
  return {
    flow,
    suction: { level: 2, pipes: [{ length: 8, diameter: bore(suctionVelocity), roughness, k: 2 }] },
    discharge: {
      level: 2 + staticShare * head,
      pipes: [
        {
          length: (lengthShare * coefficient * diameter) / 25,
          diameter,
          roughness,
          k: (1 - lengthShare) * coefficient,
        },
      ],
    },
  };
}

function inputFile(impeller, { suction, discharge }, { viscosityCst, parallel }) {
  const pipe = ({ pipes: [{ length, diameter, roughness, k }] }) => `${length} ${diameter} ${roughness} ${k}`;
  // EPANET joins points by lines, and needs each head below the one before.
  const points = Array.from(
    { length: SAMPLES },
    (_, i) => (0.2 + (0.8 * i) / (SAMPLES - 1)) * impeller.maxFlow,
  );
  return [
    '[JUNCTIONS]\nin 0 0\nout 0 0',
    `[RESERVOIRS]\nsource ${suction.level}\nsink ${discharge.level}`,
    `[PIPES]\nsuction source in ${pipe(suction)}\ndischarge out sink ${pipe(discharge)}`,
    '[PUMPS]',
    ...Array.from({ length: parallel }, (_, i) => `pump${i} in out HEAD curve`),
    '[CURVES]',
    ...points.map((flow) => `curve ${flow} ${impeller.head(flow)}`),
    `[OPTIONS]\nUnits CMH\nHeadloss D-W\nAccuracy 0.000001\nViscosity ${viscosityCst / EPANET_CST}`,
    '[END]',
  ].join('\n');
}

function solve(workspace, text) {
  const project = new Project(workspace);
  workspace.writeFile('system.inp', text);
  project.open('system.inp', 'system.rpt', 'system.out');
  project.solveH();
  const headAt = (node) => project.getNodeValue(project.getNodeIndex(node), NodeProperty.Head);
  const flow = project.getLinkValue(project.getLinkIndex('suction'), LinkProperty.Flow);
  const solved = { flow, head: headAt('out') - headAt('in') };
  project.close();
  return solved;
}

// Most of the difference is EPANET's: it approximates Colebrook by Swamee and Jain, to about 1 % of the friction.
it(`settles where EPANET does, within 0.5 %, in ${SYSTEMS} systems`, async () => {
  const workspace = new Workspace();
  await workspace.loadModule();
  const catalog = [...generateCatalog({ pumps: SYSTEMS, seed: 4 })];
  const errors = fc.sample(draws, { seed: 4, numRuns: SYSTEMS }).map((draw, i) => {
    const { curves } = catalog[i];
    const [pump] = compiled([
      { ...catalog[i], curves: curves.filter(({ impellerMm }) => impellerMm === curves[0].impellerMm) },
    ]);
    const system = systemFor(pump.impellers[0], draw);
    const peer = solve(workspace, inputFile(pump.impellers[0], system, draw));
    const service = serviceOf({
      ...system,
      flow: 0.8 * peer.flow,
      fluid: { density: 998, viscosity: draw.viscosityCst, vapourPressure: '2 kPa' },
      control: ['fixed'],
      arrangement: { maxParallel: draw.parallel },
      rules: { maxExcessFlowPct: 30 },
    });
    const { offer } = explainPump(service, pump);
    expect(offer.parallel).toBe(draw.parallel);
    return 100 * Math.max(Math.abs(offer.flowM3h / peer.flow - 1), Math.abs(offer.headM / peer.head - 1));
  });
  expect(Math.max(...errors)).toBeLessThan(0.5);
});
