import type { PumpData } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { type CatalogFormat, exportCatalog, writeTable } from './export-catalog';

export interface Template {
  name: string;
  description: string;
}

const [VENDOR, MODEL, RPM] = ['Example Pumps', 'EX 50-160', 2900];
const FLOWS = [10, 25, 40, 55, 70];
const IMPELLERS = [
  {
    mm: 170,
    head: [39.5, 38.6, 36.2, 32.1, 26.2],
    efficiency: [36, 61, 73, 75, 67],
    npshr: [1.6, 1.8, 2.3, 3.2, 4.7],
  },
  {
    mm: 155,
    head: [32.6, 31.5, 28.8, 24.3, 18],
    efficiency: [37, 61, 71, 70, 58],
    npshr: [1.6, 1.8, 2.4, 3.4, 5.1],
  },
];

const EXAMPLE: PumpData = {
  vendor: VENDOR,
  model: MODEL,
  speedRpm: RPM,
  stages: 1,
  suctionMm: 65,
  dischargeMm: 50,
  type: 'end-suction',
  impellerType: 'closed',
  material: 'cast-iron',
  maxPressureBar: 16,
  minTemperatureC: -10,
  maxTemperatureC: 120,
  price: 1850,
  currency: 'EUR',
  curves: IMPELLERS.flatMap(({ mm, head, efficiency, npshr }) => [
    { quantity: 'head_m', impellerMm: mm, flowsM3h: FLOWS, values: head },
    { quantity: 'efficiency_pct', impellerMm: mm, flowsM3h: FLOWS, values: efficiency },
    { quantity: 'npshr_m', impellerMm: mm, flowsM3h: FLOWS, values: npshr },
  ]),
};

const IDENTITY = ['Vendor', 'Model', 'Speed (rpm)', 'Impeller (mm)'];

const WRITERS: (Template & { write(format: CatalogFormat): AsyncIterable<Uint8Array> })[] = [
  {
    name: 'long',
    description: 'The canonical form: one point a row, and a column for each item of pump data',
    write: (format) => exportCatalog([EXAMPLE], format),
  },
  {
    name: 'columns',
    description: 'A row for each flow, with head, efficiency, power and NPSHr beside it',
    write: (format) =>
      writeTable(
        [...IDENTITY, 'Flow (m3/h)', 'Head (m)', 'Efficiency (%)', 'Power (kW)', 'NPSHr (m)'],
        IMPELLERS.flatMap(({ mm, head, efficiency, npshr }) =>
          FLOWS.map((flow, i) => [VENDOR, MODEL, RPM, mm, flow, head[i], efficiency[i], null, npshr[i]]),
        ),
        format,
      ),
  },
  {
    name: 'selection-table',
    description: 'As in a printed catalog: models down the side, flows across the top',
    write: (format) =>
      writeTable(
        [...IDENTITY, 'Quantity', ...FLOWS.map((flow) => `${flow} m3/h`)],
        IMPELLERS.flatMap(({ mm, head, efficiency, npshr }) => [
          [VENDOR, MODEL, RPM, mm, 'Head (m)', ...head],
          [VENDOR, MODEL, RPM, mm, 'Efficiency (%)', ...efficiency],
          [VENDOR, MODEL, RPM, mm, 'NPSHr (m)', ...npshr],
        ]),
        format,
      ),
  },
];

export const TEMPLATES: Template[] = WRITERS.map(({ name, description }) => ({ name, description }));

/** A file to fill in, with one fictional pump. Throws an InputError for a name that is not in TEMPLATES. */
export function catalogTemplate(name: string, format: CatalogFormat): AsyncIterable<Uint8Array> {
  const template = WRITERS.find((known) => known.name === name);
  if (template) return template.write(format);
  const names = TEMPLATES.map((known) => known.name).join(', ');
  throw InputError.at('template', `"${name}" is not known; use one of ${names}`);
}
