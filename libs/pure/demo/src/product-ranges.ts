import type { PumpAttributes } from '@pumpselect/curves';

/** The sizes of a range at one speed: each flow with each head, as far as such an impeller can be built. */
export interface SizeGrid {
  speedRpm: number;
  flowsM3h: number[];
  headsM: number[];
}

export interface ProductRange {
  vendor: string;
  series: string;
  attributes: PumpAttributes;
  grids: SizeGrid[];
  /** Best efficiency, in points above the typical one. */
  efficiencyOffset: number;
  /** λ of the inlet: the lower, the less NPSH it needs. */
  cavitationFactor: number;
  /** Against a cast-iron end-suction pump of the same power. */
  priceFactor: number;
  leadTimeWeeks: number;
  /** Of a multistage range: stages are added until each has about this specific speed. */
  stageSpecificSpeed?: number;
}

const grid = (speedRpm: number, flowsM3h: number[], headsM: number[]): SizeGrid => ({
  speedRpm,
  flowsM3h,
  headsM,
});

function rated(
  material: PumpAttributes['material'],
  bar: number,
  fromC: number,
  toC: number,
): PumpAttributes {
  return {
    material,
    maxPressureBar: bar,
    minTemperatureC: fromC,
    maxTemperatureC: toC,
    impellerType: 'closed',
  };
}

export const PRODUCT_RANGES: readonly ProductRange[] = [
  {
    vendor: 'Demo Alder',
    series: 'ES',
    attributes: { type: 'end-suction', ...rated('cast-iron', 16, -10, 120) },
    grids: [
      grid(2900, [6.3, 12.5, 25, 50, 100, 200], [13, 20, 32, 50, 80]),
      grid(1450, [25, 50, 100, 200, 400, 800], [8, 12.5, 20, 32, 50]),
    ],
    efficiencyOffset: 3,
    cavitationFactor: 0.22,
    priceFactor: 1,
    leadTimeWeeks: 3,
  },
  {
    vendor: 'Demo Birch',
    series: 'GP',
    attributes: { type: 'end-suction', ...rated('ductile-iron', 19, -20, 150) },
    grids: [
      grid(3500, [9, 20, 45, 100], [18, 28, 45, 70, 105]),
      grid(1750, [30, 65, 140, 300, 640], [9, 14, 22, 35, 55]),
    ],
    efficiencyOffset: 2,
    cavitationFactor: 0.24,
    priceFactor: 1.1,
    leadTimeWeeks: 4,
  },
  {
    vendor: 'Demo Cedar',
    series: 'CP',
    attributes: { type: 'end-suction', ...rated('stainless-steel', 25, -60, 220), impellerType: 'semi-open' },
    grids: [
      grid(2950, [4, 9, 18, 35, 70, 140], [16, 25, 40, 63]),
      grid(1475, [35, 70, 140, 280], [10, 16, 25, 40]),
    ],
    efficiencyOffset: 0.5,
    cavitationFactor: 0.2,
    priceFactor: 2.2,
    leadTimeWeeks: 8,
  },
  {
    vendor: 'Demo Cedar',
    series: 'HT',
    attributes: { type: 'end-suction', ...rated('carbon-steel', 50, -29, 400) },
    grids: [grid(2950, [12, 25, 52, 110, 230], [30, 47, 72, 110]), grid(3550, [20, 55, 150], [40, 64, 100])],
    efficiencyOffset: 1,
    cavitationFactor: 0.19,
    priceFactor: 3.2,
    leadTimeWeeks: 16,
  },
  {
    vendor: 'Demo Dogwood',
    series: 'LN',
    attributes: { type: 'vertical', ...rated('stainless-steel', 63, -105, 200) },
    grids: [grid(1475, [10, 22, 48, 105], [40, 63, 100, 160]), grid(1775, [18, 45, 110], [50, 80, 125])],
    efficiencyOffset: -1,
    cavitationFactor: 0.14,
    priceFactor: 4.5,
    leadTimeWeeks: 20,
    stageSpecificSpeed: 20,
  },
  {
    vendor: 'Demo Dogwood',
    series: 'BF',
    attributes: { type: 'multistage', ...rated('carbon-steel', 125, -10, 210) },
    grids: [
      grid(2950, [9, 20, 44, 95], [135, 210, 320, 490, 750]),
      grid(3550, [14, 36, 95], [180, 285, 450, 700]),
    ],
    efficiencyOffset: 1.5,
    cavitationFactor: 0.18,
    priceFactor: 3,
    leadTimeWeeks: 18,
    stageSpecificSpeed: 17,
  },
  {
    vendor: 'Demo Elm',
    series: 'VM',
    attributes: { type: 'multistage', ...rated('stainless-steel', 25, -20, 140) },
    grids: [grid(2900, [2, 4.6, 11], [20, 32, 50, 80, 125]), grid(3500, [3, 7], [28, 45, 72])],
    efficiencyOffset: 4,
    cavitationFactor: 0.32,
    priceFactor: 1.2,
    leadTimeWeeks: 2,
    stageSpecificSpeed: 24,
  },
  {
    vendor: 'Demo Elm',
    series: 'IL',
    attributes: { type: 'inline', ...rated('cast-iron', 16, -15, 120) },
    grids: [
      grid(2900, [4, 10, 26], [6, 10, 16]),
      grid(2930, [65, 150], [23, 36]),
      grid(1450, [16, 40, 120, 300], [6, 10, 17, 28]),
      grid(1750, [90, 210], [18, 28]),
    ],
    efficiencyOffset: 1,
    cavitationFactor: 0.32,
    priceFactor: 0.9,
    leadTimeWeeks: 2,
  },
  {
    vendor: 'Demo Birch',
    series: 'SC',
    attributes: { type: 'split-case', ...rated('ductile-iron', 25, -10, 120) },
    grids: [
      grid(1480, [500, 1000, 2000], [26, 40, 63, 100]),
      grid(985, [1400, 3000], [16, 25, 40]),
      grid(1780, [450, 1100], [45, 72]),
      grid(1185, [1200, 2600], [28, 45]),
    ],
    efficiencyOffset: 3.5,
    cavitationFactor: 0.2,
    priceFactor: 1.6,
    leadTimeWeeks: 14,
  },
  {
    vendor: 'Demo Fir',
    series: 'SP',
    attributes: {
      type: 'end-suction',
      ...rated('cast-iron', 10, -10, 80),
      impellerType: 'open',
      selfPriming: true,
    },
    grids: [grid(2900, [10, 25, 60], [14, 22, 34]), grid(1750, [45, 120], [12, 19, 30])],
    efficiencyOffset: -10,
    cavitationFactor: 0.24,
    priceFactor: 1.3,
    leadTimeWeeks: 5,
  },
  {
    vendor: 'Demo Fir',
    series: 'SW',
    attributes: { type: 'submersible', ...rated('cast-iron', 10, 0, 40), impellerType: 'channel' },
    grids: [grid(1450, [35, 80, 180, 400], [7, 11, 17, 27]), grid(1750, [50, 130, 330], [9, 15, 24])],
    efficiencyOffset: -8,
    cavitationFactor: 0.34,
    priceFactor: 1.9,
    leadTimeWeeks: 6,
  },
];
