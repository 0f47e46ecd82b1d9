import { Dice, significant } from './dice';

const PIPE_BORES_MM = [25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600];
const CONTROLS = [['trim'], ['trim', 'speed'], ['speed'], ['fixed', 'throttle'], ['trim', 'bypass']];

/** A plant specification, as a user would send it. */
export interface GeneratedPlant {
  name: string;
  site?: { altitude?: number; frequency?: number };
  services: Record<string, unknown>[];
}

function boreMm(flowM3h: number, velocity: number): number {
  const needed = 1000 * Math.sqrt((4 * flowM3h) / 3600 / Math.PI / velocity);
  return PIPE_BORES_MM.find((bore) => bore >= needed) ?? 800;
}

function liquid(dice: Dice): Record<string, unknown> {
  const temperature = (low: number, high: number): number => Math.round(dice.between(low, high));
  if (dice.chance(0.75)) return { name: 'water', temperature: temperature(5, 70) };
  if (dice.chance(0.4)) return { name: 'seawater', temperature: temperature(5, 30) };
  return {
    density: Math.round(dice.between(800, 950)),
    viscosity: significant(dice.logBetween(1, 80), 2),
    vapourPressure: `${significant(dice.logBetween(1, 30), 2)} kPa`,
    temperature: temperature(15, 60),
  };
}

function shortForm(headM: number, dice: Dice): Record<string, unknown> {
  return {
    head: headM,
    staticHead: significant(headM * dice.between(0.2, 0.8), 2),
    npsha: significant(dice.between(2.5, 12), 2),
  };
}

function piping(flowM3h: number, headM: number, dice: Dice): Record<string, unknown> {
  const level = Math.round(10 * dice.between(-3, 5)) / 10;
  const length = (low: number, high: number): number => Math.round(dice.between(low, high));
  return {
    suction: { level, pipes: [{ length: length(2, 15), diameter: boreMm(flowM3h, 1.5), k: 2.5 }] },
    discharge: {
      level: Math.round(level + 0.8 * headM),
      pipes: [{ length: length(headM, 3 * headM), diameter: boreMm(flowM3h, 2.2), k: 6 }],
    },
  };
}

/** Varied plants of one service each, in both forms. A longer run of one seed begins with the shorter. */
export function* generatePlants({
  plants,
  seed,
}: {
  plants: number;
  seed: number;
}): Iterable<GeneratedPlant> {
  const dice = new Dice(seed);
  for (let index = 1; index <= plants; index++) {
    const flow = significant(dice.logBetween(5, 800), 3);
    const head = significant(dice.logBetween(10, 90), 3);
    const service = {
      tag: `P-${index}`,
      fluid: liquid(dice),
      flow,
      ...(dice.chance(0.5) ? shortForm(head, dice) : piping(flow, head, dice)),
      ...(dice.chance(0.3) && { control: [...dice.pick(CONTROLS)] }),
      ...(dice.chance(0.1) && { arrangement: { maxParallel: 2 } }),
    };
    const site = { altitude: 10 * Math.round(dice.between(0, 120)), frequency: dice.pick([50, 50, 60]) };
    yield { name: `Generated plant ${index}`, ...(dice.chance(0.7) && { site }), services: [service] };
  }
}
