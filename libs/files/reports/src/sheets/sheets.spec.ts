import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import {
  bytesOf,
  HEADER,
  ON_OFF,
  STAGED,
  THROTTLED,
  HOSTILE,
  PLAIN,
  plainPump,
  PROJECT,
  records,
  sheetsOf,
  sourceOf,
} from '../reports.fixture';
import { batchWorkbook } from './batch-workbook';
import { bidComparisonXlsx } from './bid-comparison';
import { batchCsv, resultCsv } from './csv';

const catalog = [plainPump(), plainPump({ vendor: HOSTILE, model: 'B2', synthetic: true, price: 7000 })];
const DRY = { ...PLAIN, tag: 'P-2', npsha: '3 m' };
const source = (over = {}) =>
  sourceOf(
    [
      { ...PLAIN, rankBy: 'price', ...over },
      { ...DRY, ...over },
    ],
    { catalog, name: HOSTILE },
  );

const FAILED = {
  index: 1,
  id: 'b',
  status: 'failed',
  name: 'South',
  origin: 'list.csv, row 9',
  error: {
    message: 'bad',
    errors: [
      { path: 'flow', message: 'is missing' },
      { path: 'head', message: 'is negative' },
    ],
  },
};
async function* batch(over = {}) {
  yield { index: 0, id: 'a', status: 'completed', result: (await source(over)).result };
  yield FAILED;
  yield { index: 2, id: 'c', status: 'cancelled', name: 'West' };
}

describe('CSV', () => {
  it('has a row for each shortlisted pump, one for a service without any, and none for a near miss', async () => {
    expect(parse(resultCsv((await source()).result), { columns: true })).toMatchObject([
      {
        tag: 'P-1',
        verdict: 'shortlisted',
        rank: '1',
        model: 'A1',
        synthetic: 'false',
        npsh_margin_m: '5',
        catalog_version: '7',
      },
      { model: 'B2', vendor: `'${HOSTILE}`, synthetic: 'true' },
      { tag: 'P-2', verdict: 'no-pump', model: '', message: expect.stringContaining('short') },
    ]);
  });

  it('says how a set is run and what the service states, after the columns that it always had', async () => {
    const services = [ON_OFF, { ...HEADER, tag: 'P-2' }];
    const { result } = await sourceOf(services, { catalog: [plainPump({ maxPressureBar: 16 })] });
    const [onOff, header] = parse(resultCsv(result), { columns: true });
    expect(Object.keys(onOff).indexOf('material_name')).toBe(42);
    expect(onOff).toMatchObject({
      running: '1',
      as_built_grade: expect.stringMatching(/^\dB$/),
      cases: expect.stringContaining('average: on and off, 25 % run time'),
    });
    expect(header).toMatchObject({
      held_by: 'valve',
      valve_loss_m: '10',
      governing_branch: 'Reactor',
      case_liquids: 'cold start: water at 5 °C',
      seal_plan: "'=Plan 11",
    });
  });

  it('has rows for an existing pump, its trim and its drive, or for why it cannot be judged', async () => {
    const services = [
      { ...PLAIN, head: '30 m', control: ['speed'], existing: THROTTLED },
      { ...PLAIN, tag: 'P-2', existing: { ...THROTTLED, model: 'Z9' } },
    ];
    const rows = parse(resultCsv((await sourceOf(services, { catalog: [plainPump()] })).result), {
      columns: true,
    });
    expect(rows.map(({ verdict }) => verdict)).toEqual([
      'shortlisted',
      'existing',
      'existing-trim',
      'existing-drive',
      'shortlisted',
      'existing-unknown',
    ]);
    const [, existing, , drive] = rows;
    expect(
      Math.abs(existing.energy_kwh_per_year - drive.energy_kwh_per_year - drive.saving_kwh_per_year),
    ).toBeLessThanOrEqual(1);
    expect(Number(drive.saving_pct)).toBeGreaterThan(15);
  });

  it('keeps a row for each plant of a batch that has no result', async () => {
    expect(parse(await bytesOf(batchCsv(batch())), { columns: true, bom: true }).slice(3)).toMatchObject([
      {
        index: '1',
        origin: 'list.csv, row 9',
        status: 'failed',
        plant: 'South',
        message: 'flow: is missing; head: is negative',
      },
      { index: '2', status: 'cancelled', plant: 'West' },
    ]);
  });
});

describe("a batch's workbook", () => {
  it('has the summary, the shortlists, the near misses and the errors', async () => {
    const sheets = await sheetsOf(batchWorkbook(batch));
    expect(records(sheets.Summary)).toMatchObject([
      { Plant: HOSTILE, Status: 'shortlisted', 'Pumps listed': 2, Model: 'A1', 'NPSH margin (m)': 5 },
      { Tag: 'P-2', Status: 'no pump' },
      { Plant: 'South', Status: 'failed' },
      { Plant: 'West', Status: 'cancelled' },
    ]);
    expect(records(sheets.Shortlists)).toMatchObject([
      { Synthetic: 'no', Price: 5000 },
      { Synthetic: 'yes' },
    ]);
    expect(records(sheets['Near misses'])[0]).toMatchObject({
      Tag: 'P-2',
      Remedies: expect.stringContaining('lower'),
    });
    expect(sheets.Errors.slice(1)).toEqual([
      [2, 'South', 'list.csv, row 9', 'flow: is missing'],
      [2, 'South', 'list.csv, row 9', 'head: is negative'],
    ]);
  });

  it('is in US units where every service is', async () => {
    const { Summary } = await sheetsOf(batchWorkbook(() => batch({ units: 'us' })));
    expect(records(Summary)[0]['Duty flow (gpm)']).toBeCloseTo(440.29, 2);
  });
});

describe('a bid comparison', () => {
  it('sets the pumps side by side, with numbers as numbers', async () => {
    const sheets = await sheetsOf(bidComparisonXlsx(await source()));
    expect(sheets['P-1'][0]).toEqual(['P-1', 'Unit', 'Acme A1', `${HOSTILE} B2 (synthetic)`]);
    expect(sheets['P-1']).toEqual(
      expect.arrayContaining([
        ['Price', '', 5000, 7000],
        ['NPSHr', 'm', 3, 3],
        ['Suction nozzle', 'mm', 125, 125],
        ['NPSH margin', '', 'Pass', 'Pass'],
      ]),
    );
    expect(sheets['P-2'][1]).toEqual(['Why', '', expect.stringContaining('short')]);
  });

  it('says how each pump is run in each case', async () => {
    const sheets = await sheetsOf(bidComparisonXlsx(await sourceOf([STAGED], { catalog: [plainPump()] })));
    expect(sheets['P-1']).toContainEqual(['Pumps running', '', '2 of 2']);
    expect(sheets['P-1']).toContainEqual([
      'night',
      '',
      expect.stringMatching(/^1 of 2 running, a valve burns 15 m/),
    ]);
  });

  it('takes one service, in other units', async () => {
    const sheets = await sheetsOf(bidComparisonXlsx({ ...(await source()), units: 'us' }, 'P-1'));
    expect(Object.keys(sheets)).toEqual(['P-1']);
    expect(sheets['P-1']).toContainEqual(['NPSHr', 'ft', 9.84, 9.84]);
  });

  it('holds no formula, whatever a name looks like', async () => {
    const sheet = Buffer.from(
      unzipSync(await bytesOf(bidComparisonXlsx(await source())))['xl/worksheets/sheet1.xml'],
    ).toString();
    expect(sheet).toContain('=SUM(A1)');
    expect(sheet).not.toMatch(/<f[ >]|<b>/);
  });

  it('refuses an unknown tag', async () => {
    const known = await source();
    expect(() => bidComparisonXlsx(known, 'P-9')).toThrow('there is no service "P-9"');
  });
});

describe('a workbook that is sent on', () => {
  const thirsty = plainPump().curves.map((curve) =>
    curve.quantity === 'npshr_m' ? { ...curve, values: [6, 7, 7.9, 10] } : curve,
  );
  const three = [
    plainPump(),
    plainPump({ model: 'A2', price: 7000 }),
    plainPump({ model: 'A3', curves: thirsty }),
  ];
  const chosenFrom = (service = {}) =>
    sourceOf([{ ...PLAIN, rankBy: 'price', ...service }], { catalog: three, project: PROJECT });
  const cellsOf = (rows, label) => rows.find(([first]) => first === label).slice(2);

  it('compares only the chosen pumps, and marks a near miss', async () => {
    const { 'P-1': rows } = await sheetsOf(
      bidComparisonXlsx(await chosenFrom(), 'P-1', ['pump-2', 'pump-1']),
    );
    expect(rows[0].slice(2)).toEqual(['Acme A2', 'Acme A3 (near miss)']);
    expect(cellsOf(rows, 'Rank by price')).toEqual([2, 'Near miss']);
    expect(cellsOf(rows, 'Price')).toEqual([7000, 5000]);
    expect(cellsOf(rows, 'Not suitable, since')[1]).toContain('NPSH');
  });

  it("keeps a replacement's payback under its own pump", async () => {
    const source = await chosenFrom({ head: '30 m', control: ['speed'], existing: THROTTLED });
    const { 'P-1': all } = await sheetsOf(bidComparisonXlsx(source, 'P-1'));
    const { 'P-1': one } = await sheetsOf(bidComparisonXlsx(source, 'P-1', ['pump-1']));
    const paybacks = cellsOf(all, 'Payback');
    // The same saving, at 7000 against 5000.
    expect(paybacks.at(-1) / paybacks[0]).toBeCloseTo(1.4, 1);
    expect(cellsOf(one, 'Payback')).toEqual([paybacks.at(-1)]);
  });

  it('refuses a pump that the service does not list', async () => {
    const source = await chosenFrom();
    expect(() => bidComparisonXlsx(source, 'P-1', ['pump-0', 'pump-9'])).toThrow(
      'does not list the pump "pump-9"',
    );
  });

  it('has the title block', async () => {
    const source = await chosenFrom();
    const { 'P-1': rows } = await sheetsOf(bidComparisonXlsx(source));
    const labels = ['Project', 'Revision', 'Prepared by', 'Checked by'];
    expect(labels.flatMap((label) => cellsOf(rows, label))).toEqual(Object.values(PROJECT));

    async function* entries() {
      yield { index: 0, id: 'a', status: 'completed', result: source.result };
      yield { index: 1, id: 'b', status: 'completed', result: source.result, project: PROJECT };
    }
    expect((await sheetsOf(batchWorkbook(entries))).Projects).toEqual([
      ['No.', 'Plant', ...labels],
      [2, 'Riverside works', ...Object.values(PROJECT)],
    ]);
  });
});
