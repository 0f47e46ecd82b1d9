import { execFileSync, spawnSync } from 'node:child_process';
import { compilePump, type PumpData } from '@pumpselect/curves';
import { demoCatalog } from '@pumpselect/demo';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { evaluatePlant, indexedSource } from '@pumpselect/selection';
import { readTables } from '@pumpselect/tables';

const compiled = (catalog: PumpData[]) =>
  catalog.map((data, i) => compilePump({ pumpId: `pump-${i}`, revisionId: `revision-${i}`, data }));
const DEMO = compiled(demoCatalog());

export const HOSTILE = '=SUM(A1) <b>Насос</b> & Crème';
export const PROJECT = { number: '4711', revision: 'B', preparedBy: 'A. Müller', checkedBy: 'Б. Иванов' };
export const TITLE_BLOCK = 'Project Revision Prepared by Checked by 4711 B A. Müller Б. Иванов';
export const WATER = { name: 'water', temperature: '25 °C' };

export const PIPED = {
  tag: 'P-101',
  fluid: WATER,
  flow: '144 m3/h',
  suction: { level: '-3 m', pipes: [{ length: '4 m', diameter: '150 mm', k: 3.34 }] },
  discharge: { level: '20 m', pipes: [{ length: '300 m', diameter: '150 mm', k: 5 }], loss: '0.3 bar' },
};
export const US = {
  tag: 'P-102',
  fluid: WATER,
  flow: '400 gpm',
  head: '120 ft',
  staticHead: '40 ft',
  npsha: '18 ft',
};
export const STARVED = {
  tag: 'P-103',
  fluid: WATER,
  flow: '144 m3/h',
  head: '30 m',
  staticHead: '20 m',
  npsha: '1 m',
};

/** One real-looking pump, with round figures at 100 m³/h: 40 m, 80 % and an NPSHr of 3 m. */
export function plainPump(over: Partial<PumpData> = {}): PumpData {
  const curve = (quantity, values) => ({ quantity, impellerMm: 200, flowsM3h: [0, 50, 100, 150], values });
  const curves = [
    curve('head_m', [50, 47, 40, 28]),
    curve('efficiency_pct', [0, 60, 80, 66]),
    curve('npshr_m', [1.5, 2, 3, 5]),
  ];
  return {
    vendor: 'Acme',
    model: 'A1',
    speedRpm: 2900,
    stages: 1,
    suctionMm: 125,
    price: 5000,
    currency: 'EUR',
    curves,
    ...over,
  };
}
export const PLAIN = {
  tag: 'P-1',
  fluid: WATER,
  flow: '100 m3/h',
  head: '40 m',
  staticHead: '20 m',
  npsha: '8 m',
};

export async function sourceOf(
  services: object[],
  {
    name = 'Riverside works',
    catalog = undefined as PumpData[] | undefined,
    project = undefined as object | undefined,
  } = {},
) {
  const plant = parsePlant({ name, project, services }, { limits: DEFAULT_LIMITS });
  const pumps = catalog ? compiled(catalog) : DEMO;
  const result = await evaluatePlant(plant, indexedSource(pumps), 7);
  return { plant, result, pumps: new Map(pumps.map((pump) => [pump.revisionId, pump])) };
}

export async function bytesOf(chunks: AsyncIterable<Uint8Array>) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export const withPoppler = spawnSync('pdftotext', ['-v']).error ? describe.skip : describe;

/** As Poppler's pdftotext reads them. */
export async function pagesOf(pdf: AsyncIterable<Uint8Array>) {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await bytesOf(pdf) }).toString();
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}

/** The rows of each sheet, by its name. */
export async function sheetsOf(chunks: AsyncIterable<Uint8Array>) {
  const tables = await readTables({ name: 'book.xlsx', bytes: await bytesOf(chunks) }, DEFAULT_LIMITS);
  return Object.fromEntries(tables.map(({ sheet, rows }) => [sheet, [...rows].map(({ cells }) => cells)]));
}

/** The plain pump, throttled from 47 m at 50 m³/h or from 40 m at 100 m³/h. */
export const THROTTLED = { vendor: 'Acme', model: 'A1', heldBy: 'valve' };

export const records = ([header, ...rows]: unknown[][]) =>
  rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i], cell])));

/** Two plain pumps, of which one will do at night. */
export const STAGED = {
  ...PLAIN,
  flow: '200 m3/h',
  arrangement: { minParallel: 2, maxParallel: 2 },
  cases: [{ name: 'night', flow: '100 m3/h', hoursPerYear: 2000 }],
};
/** The plain pump lifts 100 m³/h, a quarter of the time in the case, from a well of 5 m³. */
export const ON_OFF = {
  ...PLAIN,
  turndown: 'on-off',
  storage: { volume: '5 m3' },
  cases: [{ name: 'average', flow: '25 m3/h', hoursPerYear: 2000 }],
};
/** Its branches need 30 m and 20 m, and the control valve 10 m. */
export const HEADER = {
  tag: 'P-1',
  fluid: WATER,
  flow: '100 m3/h',
  suction: { level: '0 m' },
  discharge: {
    controlValve: { loss: '10 m' },
    branches: [
      { name: 'Reactor', flow: '60 m3/h', level: '25 m', loss: '5 m' },
      { name: HOSTILE, flow: '40 m3/h', level: '15 m', loss: '5 m' },
    ],
  },
  cases: [{ name: 'cold start', flow: '80 m3/h', fluid: { temperature: '5 °C' } }],
  motor: { power: '22 kW', poles: 2 },
  designPressure: '6 barg',
  sealPlan: '=Plan 11',
  areaClass: 'Zone 2',
};
