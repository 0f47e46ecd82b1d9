import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { lines, plant, service, THREE_PUMPS } from '../support/samples';

const LIST = [
  'Plant,Tag,Flow,Head,NPSHa,Altitude',
  'North,P-1,100,30,6,',
  'North,P-2,lots,30,6,',
  'North,P-3,100,30,6,',
  'Peak,P-4,100,30,6,',
  'Peak,P-5,lots,30,6,2000',
  'South,P-6,100,30,6,',
  'Total,,400,,,',
].join('\n');

const wrongServices = (length: number) => ({
  services: Array.from({ length }, (_, i) => service({ tag: `P-${i}`, flow: 'lots' })),
});

inBothModes('the rows of a batch', { PUMPSELECT_DEMO: 'false' }, (site) => {
  const send = async (query: string) =>
    (await site().admin.wait(`/v1/batches?${query}`, form({ 'l.csv': LIST }))).body;
  const results = (id: string, query = '') => site().admin.get(`/v1/batches/${id}/results?${query}`);
  const sheetsOf = async (id: string, query = '') =>
    Object.fromEntries(
      (await readWorkbook((await results(id, `format=xlsx${query}`)).bytes)).map(({ sheet, data }) => [
        sheet,
        data,
      ]),
    );
  beforeAll(() => site().admin.wait('/v1/catalog/imports', form({ 'pumps.csv': THREE_PUMPS })));

  it('are all accounted for where whole plants are refused', async () => {
    const rows = {
      ...{ of: 'rows', read: 7, accepted: 1, wrong: 2, heldBack: 3, skipped: 1 },
      numbers: { accepted: '7', wrong: '3 and 6', heldBack: '2 and 4–5', skipped: '8' },
    };
    expect(await send('dryRun=true')).toMatchObject({ rows, counts: { valid: 1, failed: 2 }, incomplete: 0 });
    expect(await send('')).toMatchObject({
      rows,
      counts: { completed: 1, failed: 2 },
      incomplete: 0,
      crashed: 0,
    });
  });

  it('run without the wrong ones on request, and every output says what is missing', async () => {
    const rows = {
      ...{ read: 7, accepted: 3, wrong: 2, heldBack: 1, skipped: 1 },
      numbers: { accepted: '2, 4 and 7', wrong: '3 and 6', heldBack: '5', skipped: '8' },
    };
    const refusedPart = { tags: ['P-2'], errors: [{ path: 'l.csv, row 3, column C ("Flow")' }] };
    expect(await send('keepGoodRows=true&dryRun=true')).toMatchObject({
      ...{ rows, incomplete: 1, services: 3 },
      refused: [{ name: 'Peak' }],
      refusedInPart: [{ name: 'North', error: refusedPart }],
    });
    const batch = await send('keepGoodRows=true');
    expect(batch).toMatchObject({ rows, incomplete: 1, counts: { total: 3, completed: 2, failed: 1 } });

    const [north] = lines((await results(batch.id)).body);
    const warnings = expect.arrayContaining([expect.objectContaining({ code: 'incomplete-plant' })]);
    const result = { services: ['P-1', 'P-3'].map((tag) => ({ tag, warnings })) };
    const origin = 'l.csv, rows 2–4, without row 3 (P-2)';
    expect(north).toMatchObject({ origin, refusedPart, result });
    expect((await site().admin.get(`/v1/evaluations/${north.id}`)).body).toMatchObject({
      origin,
      refusedPart,
    });
    expect((await site().admin.wait(`/v1/evaluations/${north.id}/rerun`, {})).body).toMatchObject({ result });

    const csv = parse((await results(batch.id, 'format=csv')).bytes, { columns: true, bom: true });
    expect(csv.filter(({ verdict }) => verdict === 'refused-rows')).toMatchObject([
      { plant: 'North', message: expect.stringContaining('row 3') },
    ]);
    const { Summary, Errors, Rows } = await sheetsOf(batch.id);
    expect(Summary[1].join()).toContain('This plant is incomplete');
    expect(Errors.slice(1).map((row) => [row[1], /row \d/.exec(String(row[3]))[0]])).toEqual([
      ['North', 'row 3'],
      ['Peak', 'row 6'],
      ['Peak', 'row 6'],
    ]);
    expect(Rows.slice(1, 6).map((row) => row.slice(0, 2).join())).toEqual([
      'Read,7',
      'Accepted,3',
      'Wrong,2',
      'Held back,1',
      'Skipped,1',
    ]);
    expect(
      Rows.slice(-7)
        .map(([outcome, , numbers]) => `${numbers} ${outcome}`)
        .join(),
    ).toBe('2 Accepted,3 Wrong,4 Accepted,5 Held back,6 Wrong,7 Accepted,8 Skipped');

    const { body } = await site().admin.wait(`/v1/batches/${batch.id}/standardisations`, {});
    expect(body.result.unassigned.map(({ tag }) => tag)).toEqual(['P-2', 'P-4', 'P-5']);
  });

  it('are told by the command line', async () => {
    const path = site().path('l.csv');
    writeFileSync(path, LIST);
    const [checked, ran] = await Promise.all([
      site().run(['batch', path, '--dry-run']),
      site().run(['batch', path, '--keep-good-rows']),
    ]);
    expect(checked.code).toBe(2);
    expect(checked.stderr).toContain('7 rows read: 1 accepted, 2 wrong, 3 held back, 1 skipped.');
    expect(checked.stderr).toMatch(/Held back: 2 and 4–5[^]*--keep-good-rows/);
    expect(ran.stderr).toContain('7 rows read: 3 accepted, 2 wrong, 1 held back, 1 skipped.');
    expect(ran.stderr).toContain('Plants: 2 completed, 1 failed');
  });

  it('have their errors counted in full where the list of them is cut', async () => {
    const { id } = (await site().admin.wait('/v1/batches', { plants: [wrongServices(110)] })).body;
    const [{ error }] = (await site().admin.get(`/v1/evaluations?batch=${id}`)).body.items;
    expect([error.errors.length, error.errorCount]).toEqual([100, 110]);
    const sheets = await sheetsOf(id);
    expect(sheets.Errors.at(-1)[3]).toBe('and 10 more');
    expect(sheets['File faults']).toHaveLength(1 + 110);

    const services = wrongServices(400).services.map((each) => ({ ...each, head: 'tall', npsha: 'some' }));
    const { body } = await site().admin.post('/v1/evaluations', { services });
    expect([body.errors.length, body.errorCount]).toEqual([1000, 1200]);
  });

  it('come in a workbook of the units that are asked for', async () => {
    const { id } = (await site().admin.wait('/v1/batches', { plants: [plant({ flow: '100 m3/h' })] })).body;
    const flowIn = async (query: string) => (await sheetsOf(id, query)).Summary.map((row) => row[4]);
    expect(await flowIn('')).toEqual([expect.stringContaining('m³/h'), 100]);
    // 100 m³/h, at 3.785411784 l to the gallon.
    expect(await flowIn('&units=us')).toEqual([expect.stringContaining('gpm'), expect.closeTo(440.3, 0)]);
    expect((await results(id, 'format=xlsx&units=cubits')).status).toBe(422);
  });
});
