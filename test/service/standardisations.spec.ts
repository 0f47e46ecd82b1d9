import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables } from '@pumpselect/tables';
import { SAMPLE_ADMIN_KEY } from '../../scripts/release/sample-data';
import { Http } from '../../scripts/rig/http';
import { releaseFile, releaseJson } from '../release/releases';
import { ADMIN_KEY, type Caller, form, Installation } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, service, THREE_PUMPS } from '../support/samples';

const WORKS = {
  name: 'Test works',
  site: { frequency: 50 },
  services: [
    service({ arrangement: { standby: 1 } }),
    service({ tag: '=P-2', npsha: '5.5 m' }),
    service({ tag: 'P-3', npsha: '1 m' }),
  ],
};

/** The rows of each sheet, each by its headers. */
async function bookOf(bytes: Uint8Array) {
  const tables = await readTables({ name: 'book.xlsx', bytes }, DEFAULT_LIMITS);
  return Object.fromEntries(
    tables.map(({ sheet, rows }) => {
      const [header, ...rest] = [...rows].map(({ cells }) => cells);
      return [sheet, rest.map((cells) => Object.fromEntries(cells.map((cell, i) => [header[i], cell])))];
    }),
  );
}

inBothModes('standardisations', { PUMPSELECT_DEMO: 'false' }, (site) => {
  let north: Caller;
  const made = async (path: string, body: object = {}) => (await north.wait(path, body)).body;
  const listOfNewPlant = async (plant = WORKS) =>
    `/v1/evaluations/${(await made('/v1/evaluations', plant)).id}/standardisations`;
  const reportOf = (id: string, query = '') => north.get(`/v1/standardisations/${id}/report${query}`);

  beforeAll(async () => {
    await site().admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS }));
    north = await site().caller('requester', 'north');
  });

  it('are listed with their plant, newest first, a page at a time', async () => {
    const list = await listOfNewPlant();
    expect((await north.get(list)).body).toEqual({ items: [], nextCursor: null });
    const ids = [];
    for (const maxVendors of [1, 2, 3]) ids.push((await made(list, { maxVendors })).id);
    const first = (await north.get(`${list}?limit=2`)).body;
    expect(first.items).toMatchObject([
      {
        id: ids[2],
        status: 'completed',
        request: { maxVendors: 3 },
        outcome: { status: 'optimal', totals: { models: 1 }, leftOut: 1 },
      },
      { id: ids[1] },
    ]);
    expect(first.items[0]).not.toHaveProperty('result');
    await made(list);
    expect((await north.get(`${list}?limit=2&cursor=${first.nextCursor}`)).body).toMatchObject({
      items: [{ id: ids[0] }],
      nextCursor: null,
    });
  });

  it("are listed with their batch, and shown to their team's viewers but to no other team", async () => {
    const plants = [
      WORKS,
      { name: 'Broken', services: [service({ tag: 'B\u0000\ud800\\u0000', flow: 'lo\u0000ts' })] },
    ];
    const list = `/v1/batches/${(await made('/v1/batches', { plants })).id}/standardisations`;
    const { id } = await made(list);
    const [viewer, south] = [
      await site().caller('viewer', 'north'),
      await site().caller('requester', 'south'),
    ];
    expect((await viewer.get(list)).body.items).toMatchObject([
      { id, subject: 'batch', outcome: { leftOut: 2 } },
    ]);
    const report = await viewer.get(`/v1/standardisations/${id}/report`);
    expect([report.headers.get('content-type'), report.body.slice(0, 5)]).toEqual([
      'application/pdf',
      '%PDF-',
    ]);
    for (const path of [list, `/v1/standardisations/${id}/report`, await listOfNewPlant()])
      expect((await south.get(path)).status).toBe(404);
  });

  it('come as a purchase list in either units, which says when the catalog has changed', async () => {
    const { id } = await made(await listOfNewPlant());
    const answer = await reportOf(id, '?format=xlsx');
    expect(answer.headers.get('content-disposition')).toContain('Purchase-list-Test-works.xlsx');
    const book = await bookOf(answer.bytes);
    expect(book['Models to buy'][0]).toMatchObject({
      Vendor: 'Testwerk',
      Model: 'Good',
      Quantity: 3,
      'Of them stand-by': 1,
    });
    expect(book.Services).toMatchObject([
      { Service: 'P-1', 'Duty flow (m³/h)': 100, 'NPSH margin (m)': 2 },
      { Service: '=P-2', 'NPSH margin (m)': 1.5 },
    ]);
    expect(book['Left out']).toMatchObject([{ Service: 'P-3' }]);
    expect(JSON.stringify(book)).not.toContain('Out of date');

    await site().admin.wait(
      '/v1/catalog/imports',
      form({ 'good.csv': curves({ model: 'Good', efficiency: 78, npshr: 3 }) }),
    );
    const later = await bookOf((await reportOf(id, '?format=xlsx&units=us')).bytes);
    expect(later.Basis[0]['Test works']).toMatch(/^Out of date.*Testwerk Good has new data/);
    expect(later.Services[0]['Duty flow (gpm)']).toBeCloseTo(440.29, 1);
    expect(later.Services[0]['NPSH margin (ft)']).toBeCloseTo(2 / 0.3048, 2);
    expect((await reportOf(id, '?format=csv')).body.errors[0].path).toBe('format');
  });

  it('have no outcome and no purchase list until they are completed', async () => {
    const list = await listOfNewPlant({ ...WORKS, services: [service({ tag: 'HOLD' })] });
    site().gate.close();
    const { id } = (await north.post(list, {})).body;
    await north.post(`/v1/standardisations/${id}/cancel`);
    site().gate.open();
    const [listed] = (await north.get(list)).body.items;
    expect([listed.status, listed.outcome, (await reportOf(id)).status]).toEqual([
      'cancelled',
      undefined,
      409,
    ]);
  });

  it('are written as a purchase list by the command', async () => {
    const [plant, out] = [site().path('works.json'), site().path('list.xlsx')];
    writeFileSync(plant, JSON.stringify(WORKS));
    const remote = { PUMPSELECT_URL: site().server.url, PUMPSELECT_KEY: ADMIN_KEY };
    expect(await site().run(['standardise', plant, '--out', out], remote)).toMatchObject({ code: 0 });
    expect((await bookOf(readFileSync(out)))['Models to buy'][0]).toMatchObject({
      Model: 'Good',
      Quantity: 3,
    });
  });
});

describe('with no server running', () => {
  let site: Installation;
  beforeEach(
    () => (site = new Installation({ PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY, PUMPSELECT_DEMO: 'false' })),
  );
  afterEach(() => site.remove());

  it('the command names its flags, and writes a purchase list from files', async () => {
    const [plant, catalog] = [site.path('works.json'), site.path('pumps.csv')];
    const vendors = ['East', 'West'];
    writeFileSync(
      catalog,
      curves(...vendors.map((vendor) => ({ vendor, model: 'M', efficiency: 78, npshr: 4 }))),
    );
    writeFileSync(
      plant,
      JSON.stringify({
        ...WORKS,
        services: vendors.map((tag) => service({ tag, rules: { vendors: [tag] } })),
      }),
    );
    const run = (...flags: string[]) => site.run(['standardise', plant, '--catalog', catalog, ...flags]);
    expect(await run('--max-vendors', '0')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^--max-vendors: write a whole/),
    });
    expect((await run('--max-vendors', '1')).stdout).toMatch(
      /Raise\s--max-vendors\sor\s--max-efficiency-loss-pct/,
    );
    expect((await bookOf((await run('--format', 'xlsx')).bytes)).Services).toMatchObject([
      { Pump: 'East M' },
      { Pump: 'West M' },
    ]);
  });

  it('a standardisation of release 1.0.0 is restored, listed and written as a purchase list', async () => {
    await site.run(['restore', releaseFile('1.0.0', 'data.backup')]);
    const admin: Caller = new Http((await site.start()).url, SAMPLE_ADMIN_KEY);
    const { answers } = releaseJson('1.0.0', 'sample.json');
    const { id, subjectId } =
      answers[Object.keys(answers).find((path) => path.startsWith('/v1/standardisations/'))];
    expect((await admin.get(`/v1/batches/${subjectId}/standardisations`)).body.items).toMatchObject([
      { id, outcome: { totals: { models: 1 }, leftOut: 1 } },
    ]);
    const book = await bookOf((await admin.get(`/v1/standardisations/${id}/report?format=xlsx`)).bytes);
    expect(book.Services).toMatchObject([
      {
        Service: 'P-1 «Ж»',
        Pump: 'Sample Pumps S-1',
        'Duty flow (m³/h)': 100,
        'NPSHr (m)': 4,
        'To check': expect.stringContaining('gives no pressure rating'),
      },
    ]);
    expect(book.Basis[0][Object.keys(book.Basis[0])[1]]).toContain('made by engine 1.0.0');
    expect((await admin.get(`/v1/standardisations/${id}/report`)).body).toMatch(/^%PDF-/);
  });
});
