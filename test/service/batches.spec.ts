import { generatePlants } from '@pumpselect/demo';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { ADMIN_KEY, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { lines, plant, service } from '../support/samples';

const many = (plants: number) => ({ plants: [...generatePlants({ plants, seed: 5 })] });

/** A batch that cannot end while the gate is closed. */
function held(plants: number) {
  const batch = many(plants);
  batch.plants.at(-1).services[0].tag = 'HOLD';
  return batch;
}

inBothModes('batches', {}, (site) => {
  const results = (id, format = 'ndjson') => site().admin.get(`/v1/batches/${id}/results?format=${format}`);
  beforeEach(() => site().gate.close());

  it('lets a bad plant fail alone, and gives the results in input order in each format', async () => {
    const plants = [
      plant({}, 'First'),
      plant({ flow: '-1' }, '=Bad()'),
      'nonsense',
      plant({ npsha: '0.1 m' }, 'Dry'),
    ];
    const { body } = await site().admin.wait('/v1/batches', { plants });
    expect(body).toMatchObject({
      status: 'completed',
      unmatched: 1,
      counts: { total: 4, pending: 0, completed: 2, failed: 2, cancelled: 0 },
    });
    const entries = lines((await results(body.id)).body);
    expect(entries).toMatchObject([
      {
        index: 0,
        status: 'completed',
        result: (await site().admin.wait('/v1/evaluations', plants[0])).body.result,
      },
      { index: 1, status: 'failed', error: { errors: [{ path: 'services[0].flow' }] } },
      { index: 2, status: 'failed' },
      { index: 3, status: 'completed', result: { plant: 'Dry' } },
    ]);
    const rows = parse((await results(body.id, 'csv')).bytes, { columns: true, bom: true });
    expect([...new Set(rows.map((row) => row.plant))]).toEqual(['First', "'=Bad()", 'Unnamed plant', 'Dry']);
    expect((await readWorkbook((await results(body.id, 'xlsx')).bytes)).map(({ sheet }) => sheet)).toEqual([
      'Summary',
      'Shortlists',
      'Near misses',
      'Errors',
      'File faults',
    ]);
    const unmatched = await site().admin.get(`/v1/evaluations?batch=${body.id}&unmatched=true`);
    expect(unmatched.body.items).toMatchObject([{ id: entries[3].id, index: 3 }]);
  });

  it('gives the workbook of a running batch as one snapshot', async () => {
    const { id } = (await site().admin.post('/v1/batches', held(1500))).body;
    await site().admin.until(`/v1/batches/${id}`, ({ counts }) => counts.completed > 100);
    const { bytes } = await results(id, 'xlsx');
    await site().admin.post(`/v1/batches/${id}/cancel`);
    const [summary, shortlists, misses] = (await readWorkbook(bytes)).map(({ data }) => data.slice(1));
    const numbers = (rows) => new Set(rows.map(([number]) => number));
    expect(numbers(shortlists)).toEqual(numbers(summary.filter((row) => row[3] === 'shortlisted')));
    const waiting = numbers(summary.filter((row) => row[3] === 'queued'));
    expect([...numbers(misses)].filter((number) => waiting.has(number))).toEqual([]);
    expect(numbers(summary).size).toBe(1500);
  });

  it('gives the same shortlists for a pump list with a title, semicolons, decimal commas and US units', async () => {
    const list = [
      'Pump list, revision B',
      '',
      'Plant;Tag;Liquid;Temperature (°F);Flow (gpm);Head (ft);Static head (ft);NPSHa (ft);Frequency',
      'Mill;P-1;Water;68;440,5;98,4;65,6;19,7;60',
      ';P-2;Water;140;1.200,5;150;80;22,5;',
    ].join('\r\n');
    // 1 US gallon is 3.785411784 l, and 1 ft is 0.3048 m.
    const metric = (tag, temperature, gpm, ...feet) => {
      const [head, staticHead, npsha] = feet.map((each) => 0.3048 * each);
      return service({
        tag,
        fluid: { name: 'water', temperature },
        flow: gpm * 0.22712470704,
        head,
        staticHead,
        npsha,
      });
    };
    const clean = {
      name: 'Mill',
      site: { frequency: 60 },
      services: [metric('P-1', 20, 440.5, 98.4, 65.6, 19.7), metric('P-2', 60, 1200.5, 150, 80, 22.5)],
    };
    const [listed, written] = await Promise.all(
      [form({ 'list.csv': list }), { plants: [clean] }].map(async (body) => {
        const [{ result }] = lines(
          (await results((await site().admin.wait('/v1/batches', body)).body.id)).body,
        );
        return result.services.map(({ shortlist }) =>
          shortlist.map(({ pumpId, control, efficiencyPct }) => [pumpId, control, efficiencyPct]),
        );
      }),
    );
    expect(written.every((shortlist) => shortlist.length > 0)).toBe(true);
    expect(listed).toEqual(written);
  });

  it('names the row of a bad plant in a dry run, and stores nothing of it or of a broken file', async () => {
    const before = (await site().admin.get('/v1/batches')).body;
    const { body } = await site().admin.post(
      '/v1/batches?dryRun=true',
      form({ 'l.csv': 'Tag,Flow,Head,NPSHa\nA,10,20,5\nB,ten,20,5' }),
    );
    expect(body).toMatchObject({
      counts: { total: 2, valid: 1, failed: 1 },
      refused: [{ error: { errors: [{ path: 'l.csv, row 3, column B ("Flow")' }] } }],
    });
    expect((await site().admin.post('/v1/batches', JSON.stringify(many(1500)).slice(0, -9))).status).toBe(
      422,
    );
    expect((await site().admin.get('/v1/batches')).body).toEqual(before);
  });

  it('names a batch after its file, whatever that name begins with', async () => {
    const list = 'Tag,Flow,Head,NPSHa\nA,10,20,5';
    const nameOf = async (body) => (await site().admin.wait('/v1/batches', body)).body.name;
    expect([
      await nameOf(form({ 'body-shop.csv': list })),
      await nameOf(form({ body: list })),
      await nameOf(list),
    ]).toEqual(['body-shop.csv', 'body', 'Unnamed batch']);
  });

  it('makes one batch of the same Idempotency-Key sent 20 times at once, and refuses another body', async () => {
    const send = (name) =>
      site().admin.post('/v1/batches?name=Twenty', { plants: [plant({}, name)] }, { 'idempotency-key': 'k' });
    const answers = await Promise.all(Array.from({ length: 20 }, () => send('Same')));
    expect(answers.map(({ status }) => status)).toEqual(Array(20).fill(202));
    const { items } = (await site().admin.get('/v1/batches?q=Twenty')).body;
    expect(items.map(({ id }) => id)).toEqual([...new Set(answers.map(({ body }) => body.id))]);
    expect(items).toHaveLength(1);
    expect((await send('Other')).body).toMatchObject({ status: 422, errors: [{ path: 'Idempotency-Key' }] });
  });

  it('keeps what was done when cancelled, does the rest when retried, and tells its progress', async () => {
    const { id } = (await site().admin.post('/v1/batches', held(3000))).body;
    await site().admin.until(`/v1/batches/${id}`, ({ counts }) => counts.completed > 0);
    const { status, counts } = (await site().admin.post(`/v1/batches/${id}/cancel`)).body;
    expect([status, counts.pending, counts.completed + counts.cancelled]).toEqual(['cancelled', 0, 3000]);
    expect(counts.cancelled).toBeGreaterThan(0);
    await site().admin.wait('/v1/batches', many(1));
    const entries = lines((await results(id)).body);
    expect(entries.filter(({ result }) => result)).toHaveLength(counts.completed);
    expect(entries.filter((entry) => entry.status === 'cancelled')).toHaveLength(counts.cancelled);

    await site().admin.post(`/v1/batches/${id}/retry`);
    const headers = { authorization: `Bearer ${ADMIN_KEY}` };
    const stream = await fetch(`${site().server.url}/v1/batches/${id}/events`, { headers });
    site().gate.open();
    const events = (await stream.text()).trim().split('\n\n');
    expect(events[0]).toMatch(/^event: progress\n/);
    expect(JSON.parse(events.at(-1).replace('event: end\ndata: ', '')).counts).toMatchObject({
      completed: 3000,
      cancelled: 0,
    });
    expect((await site().admin.post(`/v1/batches/${id}/retry`)).status).toBe(409);
  });

  it("does not make a single evaluation, or another team's batch, wait for a large batch; and deletes it", async () => {
    const other = await site().caller('requester', 'other');
    const { id } = (await site().admin.post('/v1/batches', held(8000))).body;
    const small = await Promise.all([
      other.wait('/v1/batches', many(5)),
      site().admin.wait('/v1/evaluations', plant()),
    ]);
    expect(small.map(({ body }) => body.status)).toEqual(['completed', 'completed']);
    expect((await site().admin.get(`/v1/batches/${id}`)).body.counts.pending).toBeGreaterThan(0);
    const [first] = (await site().admin.get(`/v1/evaluations?batch=${id}`)).body.items;
    expect((await site().admin.send('DELETE', `/v1/batches/${id}`)).status).toBe(204);
    for (const path of [`batches/${id}`, `evaluations/${first.id}`])
      expect((await site().admin.get(`/v1/${path}`)).status).toBe(404);
  });
});
