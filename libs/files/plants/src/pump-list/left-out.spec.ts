import fc from 'fast-check';
import { readList, workbookOf } from './pump-list.fixture';

const BY_TAG = 'Tag,Flow,Head,NPSHa\nP-101,100,30,6\n';
const BY_PLANT = 'Plant,Tag,Control,Flow,Head,NPSHa\nNorth,P-101,trim,100,30,6\n';
const SERVICE = { tag: 'P-101', flow: 100, head: 30, npsha: 6 };

describe('a line below a pump list', () => {
  it('is a service where it has a duty and its tag only starts with "Total"', async () => {
    const { plants } = await readList(BY_TAG + 'Total drain pump,50,20,5');
    expect(plants.map(({ services }) => services[0].tag)).toEqual(['P-101', 'Total drain pump']);
  });

  const LINES = [
    'Order No,4711',
    'Order No,PO-4711,Date,2024-01-02',
    'Rated voltage,400,V,50,Hz',
    'Weight (kg),225',
    'Prepared by J. Smith',
    'Note 1: all pumps to API 610',
    'Paint:,5010',
    'Client,Acme',
    'Frequency,60 Hz',
    '* to be confirmed',
    'All pumps shall have mechanical seals.',
    'Total,,,100',
    'Total flow,,,100',
    'North total,,,100',
    'Paint colour,RAL 5010',
  ];

  it.each(
    LINES.flatMap((line) => [
      [line, BY_TAG],
      [line, BY_PLANT],
    ]),
  )('is left out and listed: %s', async (line, list) => {
    const { documents, said } = await readList(list + line);
    expect(documents).toEqual((await readList(list)).documents);
    expect(said('left-out-rows')).toContain(`row 3 ("${line.split(',')[0]}`);
  });

  it.each([
    BY_TAG + 'P-102',
    BY_TAG + 'P-102,100',
    BY_TAG + '\nB7,TBD',
    BY_TAG + '\nSpare,100',
    BY_TAG + 'Booster',
    BY_TAG + 'P-102 to be confirmed later.',
    BY_TAG + ',100,30',
    BY_PLANT + 'North,Spare',
    BY_PLANT + '\nSouth,P-201',
    BY_PLANT + 'South,Booster,trim',
    BY_PLANT + 'Total,P-201',
    BY_PLANT + ',,trim',
    'Revision,Tag,Flow,Head,NPSHa\nRev A,P-101,100,30,6\nRev A,P-102',
  ])('is refused where it may be a service: %j', async (text) => {
    const { problems, said } = await readList(text);
    expect(problems[0]).toContain(`row ${text.split('\n').length}`);
    expect(said('left-out-rows')).toBe('');
  });

  it('never names the plant of the rows below a remark', async () => {
    const { documents } = await readList(`${BY_PLANT}Note: see drawing\n,P-102,trim,9,9,5`);
    expect(documents.map(({ name, services }) => [name, services.length])).toEqual([['North', 2]]);
  });

  it("is listed where it is a plant's name that heads nothing", async () => {
    const { entries, said } = await readList(`${BY_PLANT}Ft Worth\n,P-2,trim,9,9,5\nEast`);
    expect(entries.map(({ name, problems }) => [name, problems])).toEqual([
      ['North', []],
      ['Ft Worth', []],
    ]);
    expect(said('left-out-rows')).toContain('f: row 5 ("East") was left out');
  });

  it('gives no service from a table of weights', async () => {
    const { documents, said } = await readList(`${BY_TAG}\nTag,Weight,Voltage,Poles\nP-101,225,400,4`);
    expect(documents).toEqual([{ name: 'P-101', services: [SERVICE] }]);
    expect(said('left-out-rows')).toMatch(/row 4 .* and row 5 /);
  });

  it('refuses the file where another table has tags of its own', () =>
    expect(readList(`${BY_TAG}Tag,Weight,Voltage,Poles\nP-999,225,400,4`)).rejects.toThrow(
      /row 3: .*further header/,
    ));

  it.each(['Rev,Tag,Flow (gpm),Head (ft),NPSHa (ft)', 'Note,,gpm,ft,ft'])(
    'refuses the file where it gives other units, although it starts like a remark: %s',
    (line) =>
      expect(
        readList(`Rev,Tag,Flow (l/s),Head (m),NPSHa (m)\n1,P-1,9,9,5\n${line}\n1,P-2,400,120,12`),
      ).rejects.toThrow(/row 3: .*further header/),
  );

  it('keeps a bare number from being metric where it names another unit', async () => {
    expect((await readList(`${BY_PLANT}All heads in ft`)).problems[0]).toContain('the list mentions "ft"');
    expect((await readList(`${BY_PLANT}Note: crane height 20 ft`)).problems).toEqual([]);
  });

  it('is a service although its remark is "Total", or its tag is "Average"', async () => {
    const { plants } = await readList('Tag,Flow,Head,NPSHa,Remarks\n101,9,9,5,Total\nAverage,9,9,5');
    expect(plants.map(({ name }) => name)).toEqual(['101', 'Average']);
  });
});

describe('a column of a pump list', () => {
  it.each([
    'Motor speed',
    'Weight',
    'Flow meter',
    'Density meter',
    'Order No',
    'Rated voltage',
    'Capacity (kW)',
    'Operating limit',
    'Operating years',
    'Hours (%)',
    'Years (weeks)',
  ])('gives no fact under the header %s', async (header) => {
    const { documents, said } = await readList(`Tag,${header},Flow,Head,NPSHa\nP-101,5,100,30,6`);
    expect(documents[0].services).toEqual([{ ...SERVICE, unreadColumns: [header] }]);
    expect(said('unread-columns')).toContain(`column B ("${header}") was not read`);
  });

  it('keeps the marks of feet and inches in its header', async () => {
    const { documents } = await readList(`Tag,Flow (gpm),Head ('),NPSHa (ft),Bore (")\nA,400,120,12,6`);
    expect(documents[0].services[0]).toMatchObject({ head: "120 '", bore: '6 "' });
  });

  it('is listed where it has no header, and where the head stands in for it', async () => {
    const { said } = await readList('Tag,,Flow,Head,NPSHa,Discharge pressure (barg)\nA,x,9,9,5,3');
    expect(said('unread-columns')).toMatch(/column B \(no header\)[^]*column F .* rows that have a head/);
  });

  it.each(['Tag,Item', 'Service,Pump', 'Tag,Rated flow', 'Tag,Differential pressure (bar)'])(
    'is a question where another could give the same fact: %s',
    (start) => expect(readList(`${start},Flow,Head,NPSHa\nA,1,9,9,5`)).rejects.toThrow('give the same field'),
  );

  it("is refused where it holds a spreadsheet's error", async () => {
    expect((await readList(`${BY_PLANT}#REF!,P-2,trim,9,9,5`)).problems[0]).toMatch(
      /row 3, column A .*#REF!/,
    );
  });
});

describe('what is unrelated to a pump list', () => {
  const tenths = (min: number, max: number) =>
    fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
  const fact = (labels: string[], value: fc.Arbitrary<string | number>) =>
    fc.tuple(fc.constantFrom(...labels), value);
  const unrelated = fc.oneof(
    fact(
      ['Weight', 'Weight (kg)', 'Shipping weight', 'Gewicht'],
      fc.oneof(tenths(1, 5000), fc.constant('1,250 kg')),
    ),
    fact(
      ['Voltage', 'Rated voltage', 'Motor voltage (V)'],
      fc.constantFrom(400, 690, '400 V', '3x400', '6,6 kV'),
    ),
    fact(
      ['Date', 'Date of issue', 'Delivery date:'],
      fc.constantFrom('2024-01-02', '02.01.2024', '1/2/24', 45_293),
    ),
    fact(
      ['Order No', 'Order no.', 'Purchase order', 'Quotation No'],
      fc.constantFrom(4711, 'PO-4711', 'P-101'),
    ),
    fact(
      ['Remark by buyer', 'Checked by'],
      fc.constantFrom('Total', 'see drawing; sheet 2', 'water', 'J. Smith, QA'),
    ),
  );
  const facts = fc.uniqueArray(unrelated, { maxLength: 3, selector: ([label]) => label });
  const list = fc.record({
    duties: fc.array(fc.tuple(tenths(1, 2000), tenths(1, 200), tenths(1, 20)), {
      minLength: 1,
      maxLength: 4,
    }),
    tagPrefix: fc.constantFrom('P-10', '10', 'Feed pump '),
    plants: fc.constantFrom('none', 'on each row', 'once'),
    units: fc.boolean(),
    order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
    format: fc.constantFrom(',', ';', '\t', 'xlsx'),
  });
  const added = fc.record({
    above: facts,
    below: facts,
    columns: facts,
    sheets: facts,
    gap: fc.boolean(),
    columnAt: fc.nat(5),
  });

  function written(rows, sheets, format: string) {
    if (format === 'xlsx') {
      const others = sheets.map(([label, value], i) => [
        `Other ${i}`,
        [
          ['Tag', label],
          ['P-101', value],
        ],
      ]);
      return workbookOf(Object.fromEntries([...others.slice(0, 1), ['Pumps', rows], ...others.slice(1)]));
    }
    const text = (cell) =>
      format === ';' && typeof cell === 'number' ? String(cell).replace('.', ',') : String(cell);
    const cell = (value) => (text(value).includes(format) ? `"${text(value)}"` : text(value));
    return rows.map((row) => row.map(cell).join(format)).join('\n');
  }

  it('never changes a plant, and is listed as left out', () =>
    fc.assert(
      fc.asyncProperty(list, added, async ({ duties, tagPrefix, plants, units, order, format }, extra) => {
        const tags = duties.map((_, i) => `${tagPrefix}${i}`);
        const header = [
          'Plant',
          'Tag',
          ...(units ? ['Flow (l/s)', 'Head (ft)', 'NPSHa (m)'] : ['Flow', 'Head', 'NPSHa']),
        ];
        const body = duties.map((duty, i) => [plants === 'once' && i > 0 ? '' : 'North', tags[i], ...duty]);
        const kept = order.filter((index) => index > 0 || plants !== 'none');
        const table = [header, ...body].map((row, i) =>
          kept
            .map((index) => row[index])
            .toSpliced(extra.columnAt, 0, ...extra.columns.map((pair) => pair[i ? 1 : 0])),
        );
        const rows = [...extra.above, ...table, ...(extra.gap ? [[]] : []), ...extra.below];
        const { documents, problems, said } = await readList(await written(rows, extra.sheets, format));

        const unreadColumns = extra.columns.length > 0 ? extra.columns.map(([label]) => label) : undefined;
        const services = duties.map(([flow, head, npsha], i) => ({
          tag: tags[i],
          ...(units
            ? { flow: `${flow} l/s`, head: `${head} ft`, npsha: `${npsha} m` }
            : { flow, head, npsha }),
          unreadColumns,
        }));
        const alone = services.map((service) => ({ name: service.tag, services: [service] }));
        expect(documents).toEqual(plants === 'none' ? alone : [{ name: 'North', services }]);
        expect(problems).toEqual([]);
        for (const line of [...extra.above, ...extra.below]) {
          expect(said('left-out-rows')).toContain(`row ${rows.indexOf(line) + 1} ("${line[0]}`);
        }
        for (const [label] of extra.columns) expect(said('unread-columns')).toContain(`("${label}")`);
        for (const i of format === 'xlsx' ? extra.sheets.keys() : []) {
          expect(said('left-out-sheet')).toContain(`sheet "Other ${i}"`);
        }
      }),
      { seed: 10, numRuns: 300 },
    ));
});
