import { evaluatePlant, indexedSource } from '@pumpselect/selection';
import fc from 'fast-check';
import { between } from '../../libs/pure/selection/src/between.fixture';
import { plantOf } from './engine.fixture';
import {
  inEpanet,
  lines,
  loadEpanet,
  percentOff,
  pipeFor,
  pipeRow,
  WATER,
  WATER_KG_M3,
} from './epanet.fixture';

const HEADERS = 200;
const M_PER_BAR = 1e5 / (WATER_KG_M3 * 9.80665);

const logBetween = (min, max) => between(Math.log(min), Math.log(max)).map(Math.exp);
/** Levels, pressures and losses are shares of `scale`, a head. */
const headers = fc.record({
  flow: logBetween(10, 10_000),
  scale: logBetween(5, 150),
  staticShare: between(0, 0.95),
  level: between(-4, 8),
  suction: lines,
  header: lines,
  headerLoss: between(0.02, 1),
  branches: fc.array(
    fc.record({
      weight: between(1, 10),
      level: between(0, 1),
      pressure: fc.oneof(fc.constant(0), between(0, 1)),
      pipeLoss: between(0.02, 1),
      equipmentLoss: fc.oneof(fc.constant(0), between(0, 0.5)),
      line: lines,
    }),
    { minLength: 2, maxLength: 8 },
  ),
});

function plantFor({ flow, scale, staticShare, level, suction, header, headerLoss, branches }) {
  const weights = branches.reduce((sum, { weight }) => sum + weight, 0);
  const [lift, loss] = [staticShare * scale, (1 - staticShare) * scale];
  return {
    flow,
    ampleHead: 3 * scale,
    suction: { level, pipes: [pipeFor(flow, 0.3, suction)] },
    header: pipeFor(flow, headerLoss * loss, header),
    branches: branches.map((branch, i) => ({
      name: `b${i}`,
      flow: (flow * branch.weight) / weights,
      level: level + branch.level * lift,
      barG: Number(((branch.pressure * lift) / M_PER_BAR).toFixed(4)),
      loss: branch.equipmentLoss * loss,
      pipes: [pipeFor((flow * branch.weight) / weights, branch.pipeLoss * loss, branch.line)],
    })),
  };
}

/**
 * A pump with head to spare, and a flow control valve on each branch. The valve that burns least is on the branch
 * that governs, and what it burns is what the pump has to spare.
 */
function byEpanet({ flow, ampleHead, suction, header, branches }) {
  const sections = [
    `[JUNCTIONS]\nin 0\nout 0\ntee 0\n[RESERVOIRS]\nsource ${suction.level}`,
    ...branches.flatMap(({ name, level, barG }) => [
      `[JUNCTIONS]\n${name}-valve 0\n${name}-pipe 0`,
      `[RESERVOIRS]\n${name} ${level + barG * M_PER_BAR}`,
    ]),
    `[PUMPS]\npump in out HEAD head\n[CURVES]\nhead ${flow} ${ampleHead}\n[PIPES]`,
    pipeRow('suction', 'source', 'in', suction.pipes[0]),
    pipeRow('header', 'out', 'tee', header),
    ...branches.flatMap(({ name, flow, loss, pipes: [pipe] }) => [
      `[PIPES]\n${pipeRow(name, `${name}-pipe`, name, pipe)}`,
      `[VALVES]\n${name}-flow tee ${name}-valve ${pipe.diameter} FCV ${flow}`,
      `${name}-equipment ${name}-valve ${name}-pipe ${pipe.diameter} PBV ${loss}`,
    ]),
  ];
  return inEpanet(sections, ({ project, headAt }) => {
    project.solveH();
    const burnt = branches.map(({ name }) => headAt('tee') - headAt(`${name}-valve`));
    const spare = Math.min(...burnt);
    expect(spare).toBeGreaterThan(1);
    return {
      head: headAt('out') - headAt('in') - spare,
      governing: branches[burnt.indexOf(spare)].name,
      valveLosses: burnt.map((loss) => loss - spare),
    };
  });
}

beforeAll(loadEpanet);

it(`gives EPANET's head, governing branch and valve losses, within 0.5 % of the head, on ${HEADERS} headers`, async () => {
  const plants = fc.sample(headers, { seed: 13, numRuns: HEADERS }).map(plantFor);
  const services = plants.map(({ flow, suction, header, branches }, i) => ({
    tag: `P-${i}`,
    fluid: WATER,
    flow,
    suction,
    discharge: {
      pipes: [header],
      branches: branches.map(({ barG, ...branch }) => ({ ...branch, pressure: `${barG} barg` })),
    },
  }));
  const result = await evaluatePlant(plantOf({ services }), indexedSource([]), null);
  expect(result.services).toHaveLength(HEADERS);
  for (const [i, { duty, branches }] of result.services.entries()) {
    const peer = byEpanet(plants[i]);
    expect(branches.filter(({ governs }) => governs).map(({ name }) => name)).toEqual([peer.governing]);
    expect(percentOff(duty.headM, peer.head)).toBeLessThan(0.5);
    // A valve's loss is a difference of two heads, and may be next to nothing.
    const gaps = branches.map(({ valveLossM }, j) => Math.abs(valveLossM - peer.valveLosses[j]));
    expect((100 * Math.max(...gaps)) / peer.head).toBeLessThan(0.5);
  }
});
