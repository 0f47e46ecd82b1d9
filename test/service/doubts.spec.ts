import { writeFileSync } from 'node:fs';
import { form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, models, plant, THREE_PUMPS } from '../support/samples';

/** The most efficient of all, with an NPSHr that was typed at a tenth of its size. */
const suspect = (model, npshr = 0.3) => curves({ vendor: 'Suspect', model, efficiency: 80, npshr });

inBothModes('a pump in doubt', { PUMPSELECT_DEMO: 'false' }, (site) => {
  const upload = async (file, fields = {}) =>
    (await site().admin.wait('/v1/catalog/imports', form({ 'curves.csv': file }, fields))).body;
  const evaluate = async () => (await site().admin.wait('/v1/evaluations', plant())).body;
  const shortlist = async () => models((await evaluate()).result.services[0].shortlist);
  const confirm = (body) => site().admin.post('/v1/catalog/confirmations', body);
  const command = (...args) =>
    site().run(args, { PUMPSELECT_URL: site().server.url, PUMPSELECT_KEY: site().admin.key });

  beforeAll(() => upload(THREE_PUMPS));
  afterEach(() => site().admin.post('/v1/catalog/retirements', { vendor: 'Suspect' }));

  it('is stored, and stays off shortlists until it is confirmed, and again once that is undone', async () => {
    const { status, report } = await upload(suspect('S1'));
    const [{ pumpId, inDoubt, doubts }] = report.pumps;
    expect([status, inDoubt, doubts.length > 0]).toEqual(['completed', true, true]);
    expect((await site().admin.get('/v1/catalog')).body.pumpsInDoubt).toBe(1);
    expect((await site().admin.get(`/v1/pumps/${pumpId}`)).body).toMatchObject({ inDoubt: true, doubts });

    const before = await evaluate();
    const [{ shortlist: listed, rejected }] = before.result.services;
    expect(models(listed)).toEqual(['Good', 'Plain']);
    const miss = rejected.find(({ model }) => model === 'S1');
    expect(miss.checks.filter(({ rejects }) => rejects)).toMatchObject([
      { rule: 'curve-doubt', outcome: 'fail' },
    ]);
    expect(miss.remedies).toEqual([]);

    const { version, action } = (await confirm({ pumpId })).body;
    expect([version, action]).toEqual([before.catalogVersion + 1, 'confirm']);
    expect(await shortlist()).toEqual(['S1', 'Good', 'Plain']);
    const { history } = (await site().admin.get(`/v1/pumps/${pumpId}`)).body;
    expect(history).toMatchObject(
      [false, true].map((each) => ({ revisionId: miss.revisionId, inDoubt: each })),
    );
    // The earlier result is pinned to the version that doubted it.
    expect((await site().admin.get(`/v1/evaluations/${before.id}/pumps/${pumpId}`)).body.verdict).toBe(
      'near-miss',
    );
    expect((await site().admin.get(`/v1/evaluations/${before.id}`)).body.outdated.pumps).toMatchObject([
      { model: 'S1' },
    ]);

    expect((await site().admin.post(`/v1/catalog/versions/${version}/undo`)).status).toBe(200);
    expect(await shortlist()).toEqual(['Good', 'Plain']);
  });

  it('stays in doubt through a new price, and is cleared by a corrected file', async () => {
    await upload(suspect('S2'));
    const priced = await upload('Vendor,Model,Speed (rpm),Price,Currency\nSuspect,S2,2900,5000,EUR\n');
    expect(priced.report.pumps).toMatchObject([{ status: 'changed', inDoubt: true }]);
    expect(await shortlist()).not.toContain('S2');
    await upload(suspect('S2', 3));
    expect(await shortlist()).toContain('S2');
  });

  it('is confirmed by importing it with confirm, and is then listed as one that would be doubted', async () => {
    await upload(suspect('S3'));
    await upload(suspect('S4'));
    await upload(suspect('S3'), { confirm: 'true' });
    expect(await shortlist()).toEqual(['S3', 'Good', 'Plain']);
    expect((await site().admin.get('/v1/catalog/doubts')).body).toMatchObject({
      total: 2,
      pumps: [
        { model: 'S4', inDoubt: true },
        { model: 'S3', inDoubt: false, doubts: [expect.stringMatching(/NPSHr/)] },
      ],
    });
  });

  it('is confirmed only by an admin, and only if it is in doubt', async () => {
    await upload(suspect('S5'));
    const requester = await site().caller('requester');
    expect((await requester.post('/v1/catalog/confirmations', { vendor: 'Suspect' })).status).toBe(403);
    const statuses = [];
    for (const body of [{}, { model: 'S5' }, { vendor: 'Testwerk' }, { vendor: 'Suspect', model: 'S6' }]) {
      statuses.push((await confirm(body)).status);
    }
    expect(statuses).toEqual([422, 422, 404, 404]);
    expect(await shortlist()).not.toContain('S5');
  });

  it('is listed and confirmed from the command line', async () => {
    await upload(suspect('S7'));
    expect((await command('catalog', 'doubts')).stdout).toMatch(/^In doubt: Suspect S7, 2900 rpm/);
    const { stderr } = await command('catalog', 'confirm', '--vendor', 'suspect', '--model', 's7');
    expect(stderr).toMatch(/Confirmed the curves of Suspect S7/);
    expect(await shortlist()).toContain('S7');
  });

  it('needs --confirm where the catalog is a file', async () => {
    writeFileSync(site().path('suspect.csv'), suspect('S8'));
    writeFileSync(site().path('plant.json'), JSON.stringify(plant()));
    const select = (...more) =>
      site().run([
        'select',
        site().path('plant.json'),
        '--catalog',
        site().path('suspect.csv'),
        '--format',
        'json',
        ...more,
      ]);
    const [doubted, confirmed] = [await select(), await select('--confirm')];
    expect(doubted.stderr).toMatch(/In doubt.*Suspect S8/);
    const listed = [doubted, confirmed].map(({ stdout }) => models(JSON.parse(stdout).services[0].shortlist));
    expect(listed).toEqual([[], ['S8']]);
  });
});
