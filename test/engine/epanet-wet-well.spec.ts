import { InitHydOption, LinkProperty } from 'epanet-js';
import { between } from '../../libs/pure/selection/src/between.fixture';
import {
  explained,
  freeStates,
  inEpanet,
  loadEpanet,
  stations,
  stationSections,
  upTo,
} from './epanet.fixture';

const STATIONS = 150;
const STEP_S = 30;

const wellDraws = {
  /** From a pump's stop level to its start level, in m. */
  depth: between(0.3, 3),
  /** Each pump's levels are this far above those of the one before, in m. */
  stagger: between(0.1, 0.3),
  /** Sizes the well. */
  firstPumpStarts: between(3, 20),
  /** Where an inflow lies between two states. */
  inflowShare: between(0.1, 0.9),
};

/** For each pump, a spell of the inflow at which it starts most often, and a spell of another. */
function dayOf({ pumps, inflowShare }, states) {
  return states.flatMap(({ running, flow }) => {
    const fewer = states[running - 2]?.flow ?? 0;
    return [0.5, inflowShare].map((share, i) => ({
      name: `${running}-${i}`,
      running,
      isWorst: i === 0,
      flow: fewer + share * (flow - fewer),
      hours: 12 / pumps,
    }));
  });
}

/** The plant's suction level is the middle of all the levels at which pumps start and stop. */
function wellSections({ suction, pumps, depth, stagger }, volume, day) {
  const stopAt = (pump) => 10 + (pump - 1) * stagger;
  const floor = suction.level - (stopAt(1) + stopAt(pumps) + depth) / 2;
  return [
    `[TANKS]\nsource ${floor} ${stopAt(1) + depth / 2} 0 30 ${Math.sqrt(volume / depth / (Math.PI / 4))} 0`,
    '[JUNCTIONS]\nsewer 0 -1 day',
    `[PATTERNS]\nday ${day.map(({ flow }) => flow).join(' ')}`,
    `[TIMES]\nDuration 24\nHydraulic Timestep ${STEP_S} SEC\nPattern Timestep ${day[0].hours}`,
    '[PIPES]\nsewer sewer source 1 1000 100 0',
    ...upTo(pumps).flatMap((pump) => [
      `[STATUS]\npump${pump} Closed`,
      `[CONTROLS]\nLINK pump${pump} OPEN IF NODE source ABOVE ${stopAt(pump) + depth}`,
      `LINK pump${pump} CLOSED IF NODE source BELOW ${stopAt(pump)}`,
    ]),
  ];
}

/** The day's energy at the shafts, and the starts an hour of the pump that cycles in each spell. */
function byEpanet(station, volume, day) {
  const well = wellSections(station, volume, day);
  const sections = [...well.slice(0, 2), ...stationSections(station, station.pumps), ...well.slice(2)];
  return inEpanet(sections, ({ project, flowIn }) => {
    const pumps = upTo(station.pumps).map((pump) => project.getLinkIndex(`pump${pump}`));
    const starts = day.map(() => 0);
    let [kwh, pumped, before] = [0, 0, pumps.map(() => 0)];
    project.openH();
    project.initH(InitHydOption.NoSave);
    for (let hours = Infinity; hours > 0;) {
      const spell = Math.floor(project.runH() / 3600 / day[0].hours);
      const kw = pumps.map((pump) => project.getLinkValue(pump, LinkProperty.Energy));
      const flow = flowIn('main');
      const cycling = day[spell]?.running - 1;
      if (kw[cycling] > 0 && before[cycling] === 0) starts[spell]++;
      hours = project.nextH() / 3600;
      kwh += hours * kw.reduce((sum, each) => sum + each);
      pumped += hours * flow;
      before = kw;
    }
    project.closeH();
    // The day ends in mid-cycle, so what is left in the well is charged at the day's mean rate.
    const inflow = day.reduce((sum, { flow, hours }) => sum + flow * hours, 0);
    return { kwh: (kwh * inflow) / pumped, startsPerHour: starts.map((count) => count / day[0].hours) };
  });
}

function compared(station) {
  const states = freeStates(station);
  const volume = states[0].flow / (4 * station.firstPumpStarts);
  const day = dayOf(station, states);
  const { offer } = explained(station, states.at(-1).flow, {
    hoursPerYear: 0,
    cases: day.map(({ name, flow, hours }) => ({ name, flow, hoursPerYear: 365 * hours })),
    storage: { volume },
  });
  const peer = byEpanet(station, volume, day);
  const startsBeyond = day.map(
    ({ name }, i) => peer.startsPerHour[i] - offer.cases.find((each) => each.name === name).startsPerHour,
  );
  // At any other inflow than the worst, the engine's figure is only an upper bound.
  const starts = Math.max(...startsBeyond.map((beyond, i) => (day[i].isWorst ? Math.abs(beyond) : beyond)));
  const shaftKwh = ((offer.energy.kwhPerYear / 365) * offer.motor.efficiencyPct) / 100;
  const energyPct = 100 * (shaftKwh / peer.kwh - 1);
  const judged = offer.checks.find(({ rule }) => rule === 'starts').actual;
  const agrees = Math.abs(energyPct) < 2 && starts < 1;
  return { agrees, energyPct, startsUnjudged: Math.max(...peer.startsPerHour) - judged };
}

/** Whether the set's flow changes more from the lowest level to the highest than by its last pump. */
function levelOutweighsLastPump(station) {
  const { suction, pumps, depth, stagger } = station;
  const flowAt = (rise) =>
    freeStates({ ...station, suction: { ...suction, level: suction.level + rise } }).at(-1).flow;
  const swing = depth + (pumps - 1) * stagger;
  const states = freeStates(station);
  return flowAt(swing / 2) - flowAt(-swing / 2) > states.at(-1).flow - (states.at(-2)?.flow ?? 0);
}

describe('a wet well on level control', () => {
  let wells;
  beforeAll(async () => {
    await loadEpanet();
    // The engine rejects a set that leaves its curve, and EPANET would make up the rest of it.
    wells = stations(STATIONS, 14, wellDraws)
      .filter((station) => freeStates(station).every(({ isOnCurve }) => isOnCurve))
      .map((station) => ({ station, ...compared(station) }));
  });

  it("has EPANET's energy for a day within 2 %, and its starts within one an hour, unless the level outweighs a pump", () => {
    const ordinary = wells.filter(({ station }) => !levelOutweighsLastPump(station));
    expect(ordinary.length).toBeGreaterThan(100);
    expect(new Set(ordinary.map(({ station }) => station.pumps))).toEqual(new Set([1, 2, 3]));
    expect(ordinary.filter(({ agrees }) => !agrees)).toEqual([]);
  });

  // The engine holds the level still. Where a rising level adds more flow than the last pump would, that pump starts
  // late or never, and the others do its work for less energy.
  it('agrees in those too, once the same volume is spread thin', () => {
    const outliers = wells.filter(({ agrees }) => !agrees);
    expect(outliers.length).toBeGreaterThan(0);
    for (const { station } of outliers) {
      const shallow = { ...station, depth: station.depth / 30, stagger: station.stagger / 30 };
      expect(compared(shallow).agrees).toBe(true);
    }
  });

  it("errs in the pump's favour by no more than that in any well", () => {
    expect(Math.min(...wells.map(({ energyPct }) => energyPct))).toBeGreaterThan(-2);
    expect(Math.max(...wells.map(({ startsUnjudged }) => startsUnjudged))).toBeLessThan(1);
  });
});
