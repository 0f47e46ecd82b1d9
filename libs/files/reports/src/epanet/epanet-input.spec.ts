import { Project, Workspace, LinkProperty, NodeProperty } from 'epanet-js';
import { HOSTILE, PIPED, PLAIN, plainPump, sourceOf, US, WATER } from '../reports.fixture';
import { epanetInput } from './epanet-input';

const M3H_PER_GPM = 0.2271247;
const workspace = new Workspace();
beforeAll(() => workspace.loadModule());

function solved(input: string) {
  workspace.writeFile('plant.inp', input);
  const project = new Project(workspace);
  project.open('plant.inp', 'plant.rpt', 'plant.out');
  project.solveH();
  const perUnit = /Units\s+GPM/.test(input) ? M3H_PER_GPM : 1;
  const flowsOf = (pattern: RegExp) =>
    [...input.matchAll(pattern)].reduce(
      (sum, [, id]) => sum + perUnit * project.getLinkValue(project.getLinkIndex(id), LinkProperty.Flow),
      0,
    );
  const figures = {
    pumped: flowsOf(/^(pump-\d+) +inlet /gm),
    delivered: flowsOf(/^(\S+) +\S+ +destination /gm),
    inletHead: project.getNodeValue(project.getNodeIndex('inlet'), NodeProperty.Head),
  };
  project.close();
  return figures;
}

async function expectAgreement(service, wanted = undefined, catalog = undefined) {
  const source = await sourceOf([{ limit: 40, ...service }], { catalog, name: `${HOSTILE};\n[PIPES]` });
  const offers = source.result.services[0].shortlist.filter(wanted ?? Boolean).slice(0, 4);
  expect(offers.length).toBeGreaterThan(0);
  for (const { pumpId, flowM3h, bypassFlowM3h } of offers) {
    const { pumped, delivered } = solved(epanetInput(source, service.tag, pumpId));
    expect(Math.abs(pumped / flowM3h - 1)).toBeLessThan(0.01);
    expect(Math.abs(delivered / (flowM3h - bypassFlowM3h) - 1)).toBeLessThan(0.01);
  }
}

const FLOODED = { ...PIPED, suction: { ...PIPED.suction, level: '4 m' } };
const oil = (viscosity) => ({
  ...FLOODED,
  fluid: { density: 880, viscosity, vapourPressure: '0.01 bar' },
  rules: { acceptUnrated: true },
});

describe('an exported file, run in EPANET, gives the flow within 1 %', () => {
  describe.each(['fixed', 'throttle', 'trim', 'speed', 'bypass'])('under %s', (control) => {
    const rules = { maxExcessFlowPct: 25, maxExcessHeadPct: 40 };
    it.each([
      [1, 1],
      [2, 1],
      [1, 2],
      [2, 2],
    ])('with %i in parallel and %i in series', (parallel, series) => {
      // The one pump of this catalog can meet the duty only in this arrangement.
      const sized = (impellerMm, ratio) =>
        plainPump().curves.map(({ quantity, flowsM3h, values }) => ({
          quantity,
          impellerMm,
          flowsM3h: flowsM3h.map((flow) => flow * ratio),
          values: values.map((value) => (quantity === 'head_m' ? value * ratio ** 2 : value)),
        }));
      const service = {
        ...FLOODED,
        flow: 95 * parallel,
        discharge: {
          level: 4 + 30 * series,
          pipes: [{ length: 300 * series, diameter: parallel > 1 ? 200 : 150, k: 5 }],
          loss: 2,
        },
        control: [control],
        arrangement: { maxParallel: parallel, maxSeries: series },
        rules: { ...rules, runOut: false },
      };
      const catalog = [plainPump({ curves: [...sized(200, 1), ...sized(170, 0.85)] })];
      return expectAgreement(
        service,
        (offer) => offer.parallel === parallel && offer.series === series,
        catalog,
      );
    });
    it('in the short form and US units', () => expectAgreement({ ...US, control: [control], rules }));
  });

  it.each([
    ['pipes in US units', { ...PIPED, units: 'us' }],
    ['a piped suction and a stated head', { ...PLAIN, npsha: undefined, suction: FLOODED.suction }],
    ['a head that is all static', { ...PLAIN, staticHead: '40 m', control: ['throttle'] }],
    ['laminar flow', oil(220)],
    ['transitional flow', oil(110)],
    [
      'a closed loop',
      {
        ...PIPED,
        closedLoop: true,
        suction: { pressure: '1.5 barg' },
        discharge: { pipes: [{ length: 600, diameter: 150, roughness: 0 }] },
      },
    ],
    [
      'a boiling liquid between vessels',
      {
        ...PIPED,
        fluid: { ...WATER, temperature: 105 },
        suction: { pressure: 'saturated', level: 9 },
        discharge: { pressure: '3 barg', level: 12, loss: 5 },
        rules: { acceptUnrated: true },
      },
    ],
  ])('with %s', (_name, service) => expectAgreement(service));

  it('with a head curve that droops towards shut-off', () => {
    const [head, ...others] = plainPump().curves;
    const catalog = [plainPump({ curves: [{ ...head, values: [42, 45, 40, 28] }, ...others] })];
    return expectAgreement(PLAIN, undefined, catalog);
  });
});

it('puts the inlet at the level less the suction loss', async () => {
  const source = await sourceOf([{ ...PIPED, suction: { level: '-2 m', loss: '0.5 m' }, control: ['trim'] }]);
  expect(solved(epanetInput(source, 'P-101')).inletHead).toBeCloseTo(-2.5, 2);
});

it('says in its title that a pump is synthetic', async () => {
  expect(epanetInput(await sourceOf([PIPED]), 'P-101')).toMatch(/^\[TITLE\]\nSynthetic pump: /);
});
