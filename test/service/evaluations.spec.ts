import { form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { models, plant, service, THREE_PUMPS } from '../support/samples';

inBothModes('evaluations', { PUMPSELECT_DEMO: 'false' }, (site) => {
  const evaluate = async (body) => (await site().admin.wait('/v1/evaluations', body)).body;

  beforeAll(() => site().admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS })));

  it('accepts a plant, and stores the pumps that keep their margin, ranked by efficiency', async () => {
    const { status, headers, body } = await site().admin.post('/v1/evaluations', plant());
    expect([status, headers.get('location')]).toEqual([202, `/v1/evaluations/${body.id}`]);
    const { result } = await site().admin.until(headers.get('location'), (each) => each.result);
    const [{ shortlist, rejected }] = result.services;
    expect(result).toMatchObject({ plant: 'Test works', catalogVersion: 1 });
    expect([models(shortlist), models(rejected)]).toEqual([['Good', 'Plain'], ['Thirsty']]);
    // ρgQH/η = 998.2 × 9.80665 × (100/3600) × 30 / 0.78
    expect(shortlist[0].shaftPowerKw).toBeCloseTo(10.458, 2);
    expect(shortlist[0]).toMatchObject({ flowM3h: 100, npshrM: 4, npshMarginM: 2, efficiencyPct: 78 });
  });

  it('lists the first thousand of many problems, and counts them all', async () => {
    const unknown = Object.fromEntries(Array.from({ length: 1500 }, (_, i) => [`k${i}`, 1]));
    const { status, body } = await site().admin.post('/v1/evaluations', { ...plant(), ...unknown });
    expect([status, body.errors.length]).toEqual([422, 1000]);
    expect(body.detail).toMatch(/^k0: .*\(and 1499 more\)$/);
  });

  it('reads YAML as it reads JSON', async () => {
    const yaml = 'services:\n  - { tag: A, flow: 100, head: 30, staticHead: 20, npsha: 4 }';
    expect(models((await evaluate(yaml)).result.services[0].shortlist)).toEqual(['Plain']);
  });

  it('refuses bad input with every error, and queues nothing', async () => {
    const before = await site().admin.get('/v1/evaluations');
    const { status, headers, body } = await site().admin.post(
      '/v1/evaluations',
      plant({ flow: 'lots', hed: 3, limit: 0 }),
    );
    expect([status, headers.get('content-type')]).toEqual([422, 'application/problem+json; charset=utf-8']);
    expect(body.errors.map(({ path }) => path).sort()).toEqual([
      'services[0].flow',
      'services[0].hed',
      'services[0].limit',
    ]);
    expect((await site().admin.get('/v1/evaluations')).body).toEqual(before.body);
  });

  it.each(['', '{', '[]', 'null', '{"services":1}', '\0\0\0\0\0', '{"name":"a","name":"b"}'])(
    'refuses the body %j',
    async (body) => {
      expect((await site().admin.post('/v1/evaluations', body)).status).toBe(422);
    },
  );

  it('takes a plant of 500 services, and names the limit for one more', async () => {
    const services = Array.from({ length: 501 }, (_, index) => service({ tag: `P-${index}` }));
    const refused = await site().admin.post('/v1/evaluations', { services });
    expect([refused.status, refused.body.detail]).toEqual([
      413,
      expect.stringContaining('PUMPSELECT_MAX_SERVICES_PER_PLANT'),
    ]);
    const { result } = await evaluate({ services: services.slice(1) });
    expect(result.services.map(({ tag }) => tag)).toEqual(services.slice(1).map(({ tag }) => tag));
  });

  it('applies a remedy, and shows what it changed', async () => {
    const first = await evaluate(plant());
    const { change } = first.result.services[0].rejected[0].remedies[0];
    // 5.8 m of NPSHr and 0.6 m of margin, less the 6 m that there is.
    expect(change).toEqual({ kind: 'lower-pump', byM: expect.closeTo(0.4, 1) });
    const { body } = await site().admin.wait(`/v1/evaluations/${first.id}/rerun`, { tag: 'P-1', change });
    expect(models(body.result.services[0].shortlist)).toEqual(['Thirsty', 'Good', 'Plain']);
    const differences = await site().admin.get(`/v1/evaluations/${body.id}/differences`);
    expect(differences.body.services[0].offers).toContainEqual(
      expect.objectContaining({ model: 'Thirsty', change: 'added' }),
    );
    const wrong = await site().admin.post(`/v1/evaluations/${first.id}/rerun`, {
      tag: 'P-1',
      change: { kind: 'cool' },
    });
    expect(wrong.body.errors).toEqual([expect.objectContaining({ path: 'change.byK' })]);
  });

  it('says why a pump is not listed, and draws the papers of one that is', async () => {
    const { id, result } = await evaluate(plant({}, 'Завод "A"/<b>'));
    const { shortlist, rejected } = result.services[0];
    const at = (path) => site().admin.get(`/v1/evaluations/${id}/${path}`);
    expect((await at(`pumps/${rejected[0].pumpId}`)).body.verdict).toBe('near-miss');
    expect((await at(`pumps/${shortlist[0].pumpId}/curves`)).status).toBe(200);
    expect((await at(`pumps/${shortlist[0].pumpId}/epanet`)).body).toContain('[PUMPS]');
    expect((await at('report?format=csv')).body).toContain('Good');
    expect((await at('report?format=xlsx')).body.slice(0, 2)).toBe('PK');
    expect((await at('report?tag=P-9')).status).toBe(422);
    for (const path of ['report', `pumps/${shortlist[0].pumpId}/data-sheet?units=us`]) {
      const { headers, body } = await at(path);
      expect(body.slice(0, 5)).toBe('%PDF-');
      expect(headers.get('content-disposition')).toContain(encodeURIComponent('Завод-A-b'));
    }
  });

  it('gives the papers of an existing pump as it is run, though the same pump is on the shortlist', async () => {
    // At 2,610 rpm on 0.003 Q² it gives 90 m³/h, where the shortlisted one gives 100.
    const existing = { vendor: 'testwerk', model: 'Good', speed: 2610 };
    const { id, result } = await evaluate(plant({ staticHead: 0, existing }));
    const [found] = result.services;
    expect(found.existing).toMatchObject({
      pumpId: found.shortlist[0].pumpId,
      flowM3h: expect.closeTo(90, 1),
    });
    const get = async (path) =>
      (await site().admin.get(`/v1/evaluations/${id}/pumps/${found.existing.pumpId}/${path}`)).body;
    expect((await get('curves?existing=true')).operatingPoint.flowM3h).toBeCloseTo(90, 1);
    expect((await get('curves')).operatingPoint.flowM3h).toBeCloseTo(100, 1);
    expect(await get('epanet?existing=true')).not.toEqual(await get('epanet'));
    expect((await get('data-sheet?existing=true')).slice(0, 5)).toBe('%PDF-');
  });

  it('applies a saved rule set, and keeps it as it was applied', async () => {
    await site().admin.send('PUT', '/v1/rule-sets/Strict', { npshMargin: '2.5 m' });
    const { id } = await evaluate({ ...plant(), ruleSet: 'Strict' });
    await site().admin.send('PUT', '/v1/rule-sets/Strict', { npshMargin: '0.1 m' });
    const [stored] = (await site().admin.get(`/v1/evaluations/${id}`)).body.result.services;
    expect([stored.rules.npshMarginM, models(stored.shortlist)]).toEqual([2.5, ['Plain']]);
    expect((await evaluate({ ...plant(), ruleSet: 'Strikt' })).detail).toContain('did you mean "Strict"?');
    expect((await site().admin.send('PUT', '/v1/rule-sets/Bad', { npshRatio: 0.5 })).status).toBe(422);
  });

  it('standardises a plant on the one model that suits every service', async () => {
    const { id } = await evaluate({ services: [service(), service({ tag: 'P-2', npsha: '4 m' })] });
    const { body } = await site().admin.wait(`/v1/evaluations/${id}/standardisations`, {
      maxEfficiencyLossPct: 10,
    });
    expect(body.status).toBe('completed');
    expect(models(body.result.models)).toEqual(['Plain']);
  });

  it('makes one evaluation of a request that is sent again', async () => {
    const send = (body) => site().admin.post('/v1/evaluations', body, { 'idempotency-key': 'once' });
    const answers = await Promise.all([send(plant()), send(plant()), send(plant())]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    expect((await send(plant({ limit: 1 }))).status).toBe(422);
  });

  it('lists by name and by cursor, and deletes', async () => {
    const made = [];
    for (const name of ['100% a', '100% b', '100 c']) made.push((await evaluate(plant({}, name))).id);
    const page = async (rest = '') =>
      (await site().admin.get(`/v1/evaluations?q=100%25&limit=1${rest}`)).body;
    const first = await page();
    expect(first.items.map(({ id }) => id)).toEqual([made[1]]);
    expect(await page(`&cursor=${first.nextCursor}`)).toMatchObject({
      items: [{ id: made[0] }],
      nextCursor: null,
    });
    expect((await site().admin.send('DELETE', `/v1/evaluations/${made[1]}`)).status).toBe(204);
    expect((await site().admin.get(`/v1/evaluations/${made[1]}`)).status).toBe(404);
  });

  it.each([
    'limit=0',
    'cursor=x',
    'status=x',
    'sort=x',
    'q=%00',
    'since=2026-W01',
    'since=0000-01-01',
    'batch=1',
    'q=a&q=b',
  ])('refuses the query %s', async (query) =>
    expect((await site().admin.get(`/v1/evaluations?${query}`)).status).toBe(422),
  );
});
