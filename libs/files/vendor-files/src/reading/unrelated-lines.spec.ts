import { columnLetters } from '@pumpselect/tables';
import fc from 'fast-check';
import { LAYOUTS } from '../layouts/layouts.fixture';
import {
  ACME,
  csv,
  file,
  FLOWS,
  MODELS,
  pumpsOf,
  pumpsWith,
  read,
  ROLES,
  TRIMS,
  trimsOf,
  workbook,
} from '../vendor-files.fixture';

const WORDS = {
  vendor: 'Vendor',
  model: 'Model',
  speed: 'Speed',
  impeller: 'Impeller',
  flow: 'Flow',
  head: 'Head',
  efficiency: 'Efficiency',
  power: 'Power',
  npshr: 'NPSHr',
};
const UNITS = { impeller: 'mm', flow: 'm3/h', head: 'm', efficiency: '%', power: 'kW', npshr: 'm' };
const STYLE = {
  words: WORDS,
  units: UNITS,
  h: (role) => `${WORDS[role]} (${UNITS[role]})`,
  n: (_, value) => value,
};
const OPTIONS = { ...ACME, flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
const [ONE_MODEL] = MODELS;

/** The sheets of a table in each layout, the options that it needs, and the pumps in it. */
const TABLES = {
  ...Object.fromEntries(
    Object.entries(LAYOUTS).map(([name, write]) => [name, [write(STYLE), OPTIONS, pumpsWith()]]),
  ),
  'traced pairs': [
    {
      Curves: [
        trimsOf(ONE_MODEL).flatMap(({ mm }) => ROLES.flatMap((role) => [`${mm}_1_${role}`, ''])),
        trimsOf(ONE_MODEL).flatMap(() => ROLES.flatMap(() => ['X', 'Y'])),
        ...FLOWS.map((q, i) => trimsOf(ONE_MODEL).flatMap((t) => ROLES.flatMap((role) => [q, t[role][i]]))),
      ],
    },
    { ...OPTIONS, model: ONE_MODEL },
    pumpsWith(ROLES, [ONE_MODEL]),
  ],
  points: [
    { Head: [['x', 'y'], ...trimsOf(ONE_MODEL).flatMap((t) => FLOWS.map((q, i) => [q, t.head[i], t.mm]))] },
    { ...OPTIONS, model: ONE_MODEL },
    pumpsWith(['head'], [ONE_MODEL]),
  ],
  'titles and pump data': [
    {
      Curves: TRIMS.flatMap((t) => [
        [],
        [`${t.model} Ø${t.mm}`],
        ['Q', 'H'],
        ...FLOWS.map((q, i) => [q, t.head[i]]),
      ]),
      Prices: [['Model', 'Price (EUR)'], ...MODELS.map((model) => [model, 900])],
    },
    OPTIONS,
    pumpsWith(['head']).map((pump) => ({ ...pump, price: 900, currency: 'EUR' })),
  ],
  'a mapping': [
    { Curves: [['Q (m3/h)', 'H (m)'], ...FLOWS.map((q, i) => [q, TRIMS[0].head[i]])] },
    {
      ...OPTIONS,
      model: ONE_MODEL,
      impeller: 170,
      mapping: '{ sheets: [Curves], columns: [{ column: A, role: flow }, { column: B, role: head }] }',
    },
    pumpsWith(['head'], [ONE_MODEL]).map((pump) => ({ ...pump, curves: pump.curves.slice(0, 1) })),
  ],
};

const figure = fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.constantFrom(50, 60, 225, 400, 22.5));
const item = (labels, value, unit) =>
  fc.record({ label: fc.constantFrom(...labels), value, unit: fc.constant(unit) });
/** Made-up words, and Finnish, Polish, Turkish and Czech ones, which no word list of the reader holds. */
const unlisted = fc.oneof(
  fc
    .array(fc.constantFrom('zor', 'vek', 'blim', 'tuz', 'kwo', 'snar'), { minLength: 2, maxLength: 3 })
    .map((syllables) => syllables.join('').replace(/^./, (letter) => letter.toUpperCase())),
  fc.constantFrom('Paino', 'Moottori', 'Uszczelnienie', 'Napięcie zasilania', 'Ağırlık', 'Hmotnost'),
);
const items = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      label: unlisted,
      value: figure,
      unit: fc.constantFrom(undefined, 'mm', 'rpm', 'kW', 'm', 'bar', 'gpm', '°C'),
    }),
  },
  item(['Weight', 'Net weight', 'Gewicht', 'Poids', 'Crate', 'Weight of impeller'], figure, 'kg'),
  item(['Voltage', 'Mains', 'Power supply'], figure, 'V'),
  item(['Frequency', 'Netz'], figure, 'Hz'),
  item(['Motor speed', 'Fan speed'], figure, 'rpm'),
  item(['Motor', 'Motor power'], figure, 'kW'),
  item(['Shaft diameter', 'Length'], figure, 'mm'),
  item(['Cable length'], figure, 'm'),
  item(['Date', 'Valid until'], fc.constantFrom('2024-03-12', '12.03.2024', '3/12/24', 'March 2024')),
  item(
    ['Order no', 'Order No.', 'Quotation No', 'Serial number', 'Your ref'],
    fc.oneof(figure, fc.constantFrom('Q-2024-117', 'PO 4711', 'AB 1234')),
  ),
  item(
    ['Remarks', 'Note', 'Customer'],
    fc.constantFrom('see drawing', 'Hydra', 'tested at 1450 rpm', 'Ø60 shaft', 'head in ft on request'),
  ),
);

const LINE_FORMS = [
  ({ label, value, unit }) => [label, value, unit ?? ''],
  ({ label, value, unit }) => [label, unit ? `${value} ${unit}` : value],
  ({ label, value, unit }) => [unit ? `${label} (${unit})` : label, value],
  ({ label, value, unit }) => [`${label}: ${value} ${unit ?? ''}`.trim()],
  ({ label, value, unit }) => [`${label}:`, '', value, unit ?? ''],
];
const lineOf = (one, form) => LINE_FORMS[form](one);
const lines = fc.array(
  fc.record({ one: items, form: fc.nat(LINE_FORMS.length - 1), at: fc.nat(500), sheet: fc.nat(9) }),
  { minLength: 1, maxLength: 4 },
);
const headerOf = ({ label, unit }) => (unit ? `${label} (${unit})` : label);

const isData = (row) =>
  (row.filter((cell) => typeof cell === 'number').length > 1 && !row.includes('Flow (m3/h)')) ||
  row[1] === 900;
const isHeader = (rows, at) =>
  !isData(rows[at] ?? []) && (isData(rows[at + 1] ?? []) || (rows[at]?.length > 3 && isHeader(rows, at + 1)));

/** Before a row that is neither data nor the lower row of a header; or after the last. */
const placesForLines = (rows) =>
  [...rows.keys(), rows.length].filter(
    (at) => !isData(rows[at] ?? []) && !(at > 0 && isHeader(rows, at - 1)),
  );

const asFiles = (sheets, isCsv) =>
  isCsv && Object.keys(sheets).join() === 'Curves' ? file('pumps.csv', csv(sheets.Curves)) : workbook(sheets);

const RUNS = { seed: 1, numRuns: 30 };

describe.each(Object.keys(TABLES))('beside %s', (name) => {
  const [sheets, options, pumps] = TABLES[name];
  const names = Object.keys(sheets);

  async function findingsOf(changed, isCsv) {
    const result = await read(await asFiles(changed, isCsv), options);
    expect(result.report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(result.pumps).toEqual(pumps);
    return result.report.findings;
  }

  it('unrelated lines change no pump, and are listed', async () => {
    const holds = async (added, isCsv) => {
      const changed = structuredClone(sheets);
      const places = added.map(({ one, form, at, sheet }) => {
        const rows = sheets[names[sheet % names.length]];
        const free = placesForLines(rows);
        return { sheet: names[sheet % names.length], at: free[at % free.length], line: lineOf(one, form) };
      });
      for (const { sheet, at, line } of places.toSorted((a, b) => b.at - a.at))
        changed[sheet].splice(at, 0, line);
      const findings = await findingsOf(changed, isCsv);
      const listed = findings.filter(({ code }) => code === 'row-left-out');
      for (const { sheet, line } of places)
        expect(listed.filter((one) => (one.sheet ?? sheet) === sheet).map(({ row }) => row)).toContain(
          changed[sheet].indexOf(line) + 1,
        );
    };
    await fc.assert(fc.asyncProperty(lines, fc.boolean(), holds), RUNS);
  });

  it('an unrelated column changes no pump, and is listed', async () => {
    const holds = async (one, isFirst, inUpperRow, isCsv) => {
      const rows = sheets[names[0]];
      const width = Math.max(...rows.map((row) => row.length));
      const at = isFirst && !options.mapping ? 0 : width;
      const isLabelRow = (index) => (inUpperRow ? !isHeader(rows, index - 1) : isData(rows[index + 1]));
      const changed = rows.map((row, index) => {
        if (!isData(row) && !isHeader(rows, index)) return row;
        const cell = isData(row) ? one.value : isLabelRow(index) ? headerOf(one) : '';
        return Array.from({ length: width }, (_, column) => row[column] ?? '').toSpliced(at, 0, cell);
      });
      const findings = await findingsOf({ ...sheets, [names[0]]: changed }, isCsv);
      expect(
        findings.filter(({ code }) => code === 'column-left-out').map(({ message }) => message),
      ).toContainEqual(expect.stringContaining(`column ${columnLetters(at)} (`));
    };
    await fc.assert(fc.asyncProperty(items, fc.boolean(), fc.boolean(), fc.boolean(), holds), RUNS);
  });

  it('an unrelated sheet changes no pump, and is listed', async () => {
    const holds = async (added, sheet, isFirst, asTable) => {
      const values = added.map(({ one }) => one.value);
      const rows = asTable
        ? [added.map(({ one }) => headerOf(one)), values, values]
        : added.map(({ one, form }) => lineOf(one, form));
      const findings = await findingsOf(
        isFirst ? { [sheet]: rows, ...sheets } : { ...sheets, [sheet]: rows },
      );
      expect(findings).toContainEqual(expect.objectContaining({ code: 'table-skipped', sheet }));
    };
    const sheetNames = fc.constantFrom('Info', 'Sheet2', 'Weights', 'Motor', 'Order 4711', 'Notes');
    await fc.assert(fc.asyncProperty(lines, sheetNames, fc.boolean(), fc.boolean(), holds), RUNS);
  });
});

describe('under a title that is on no word list', () => {
  const PUMP_LINES = [
    ['Model', ONE_MODEL],
    ['Impeller', 170, 'mm'],
    ['Max pressure', 16, 'bar'],
  ];
  const CURVE = [['Flow (m3/h)', 'Head (m)'], ...FLOWS.map((q, i) => [q, TRIMS[0].head[i]])];
  const [pump] = pumpsWith(['head'], [ONE_MODEL]);
  const expected = [{ ...pump, maxPressureBar: 16, curves: pump.curves.slice(0, 1) }];
  const facts = fc.shuffledSubarray(
    [
      ['Make', 'Volta'],
      ['Speed', 1450],
      ['Material', 316],
      ['Price', '900 EUR'],
      ['Max temperature', '40 °C'],
      ['Max pressure', '25 bar'],
    ],
    { minLength: 1 },
  );
  const PLACES = {
    'above the table': (title, added) => [...PUMP_LINES, [title], ...added, ...CURVE],
    'above the model': (title, added) => [[title], ...added, [], ...PUMP_LINES, ...CURVE],
    'set apart': (title, added) => [...PUMP_LINES, [], [title], [], ...added, [], ...CURVE],
    'under the table': (title, added) => [...PUMP_LINES, ...CURVE, [title], ...added],
    'in one row': (title, added) => [...PUMP_LINES, [title, '15 kW', ...added.flat()], ...CURVE],
    'beside the pump': (title, added) => [
      ['Pump', '', '', title],
      ...Array.from({ length: 6 }, (_, at) =>
        [0, 1, 2].map((column) => PUMP_LINES[at]?.[column] ?? '').concat(added[at] ?? []),
      ),
      ...CURVE,
    ],
  };

  it.each(Object.keys(PLACES))("another part's facts %s change no pump, and are listed", async (place) => {
    const holds = async (title, added) => {
      const rows = PLACES[place](title, added);
      const { pumps, report } = await read(csv(rows), ACME);
      expect(pumps).toEqual(expected);
      const listed = report.findings.filter(({ code }) => code === 'row-left-out').map(({ row }) => row);
      for (const [, value] of added)
        expect(listed).toContain(rows.findIndex((row) => row.includes(value)) + 1);
    };
    await fc.assert(fc.asyncProperty(unlisted, facts, holds), RUNS);
  });

  it("a sheet of another part's facts changes no pump, and is listed", async () => {
    const holds = async (sheet, added) => {
      const { pumps, finding } = await read(
        await workbook({ [sheet]: added, Curves: [...PUMP_LINES, ...CURVE] }),
        ACME,
      );
      expect([pumps, finding('table-skipped').sheet]).toEqual([expected, sheet]);
    };
    await fc.assert(fc.asyncProperty(unlisted, facts, holds), RUNS);
  });
});

describe('JSON', () => {
  const pump = { vendor: 'Acme', model: 'NX', flow_m3h: [10, 20], head_m: [30, 25] };
  const curves = [{ quantity: 'head_m', impellerMm: null, flowsM3h: [10, 20], values: [30, 25] }];

  it.each([
    [{ weight: 225 }, 'weight'],
    [{ voltages: [230, 400] }, 'voltages'],
    [{ motor: { speed: 1450, material: 'cast iron' } }, 'motor'],
    [{ stirrer: { speed: 1450 } }, 'stirrer.speed'],
    [{ impeller: { material: 'bronze' } }, 'impeller.material'],
    [
      {
        dimensions: [
          [30, 20],
          [40, 10],
        ],
      },
      'dimensions',
    ],
    [{ dutyPoint: { flow_m3h: 30, head_m: 12 } }, 'dutyPoint'],
    [{ history: [{ by: 'A' }] }, 'history'],
  ])('takes nothing from %j, and lists it', async (more, field) => {
    const { pumps, report } = await read(file('a.json', JSON.stringify({ ...pump, ...more })), {
      speed: 2900,
    });
    expect(pumps).toEqual([{ vendor: 'Acme', model: 'NX', speedRpm: 2900, stages: 1, curves }]);
    expect(report.findings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(`"${field}"\\)? is left out`),
    );
  });

  it("reads the pump's own groups of fields", async () => {
    const more = {
      ratings: { maxPressureBar: 16 },
      casing: { material: 'bronze' },
      impeller: { diameter: 160 },
    };
    expect(
      await pumpsOf(file('a.json', JSON.stringify({ ...pump, ...more })), { speed: 2900 }),
    ).toMatchObject([{ maxPressureBar: 16, material: 'bronze', curves: [{ impellerMm: 160 }] }]);
  });
});
