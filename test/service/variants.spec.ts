import { type Caller, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, models, plant, service, THREE_PUMPS } from '../support/samples';

inBothModes('variants of a plant', { PUMPSELECT_DEMO: 'false' }, (site) => {
  let north: Caller;
  const evaluate = async (body, query = '', caller = north) =>
    (await caller.wait(`/v1/evaluations${query}`, body)).body;

  beforeAll(async () => {
    await site().admin.wait('/v1/catalog/imports', form({ 'three.csv': THREE_PUMPS }));
    north = await site().caller('requester', 'north');
  });

  it("keeps an admin's edit in the plant's team, under that team's rule sets, even a deleted one", async () => {
    const { admin } = site();
    await north.send('PUT', '/v1/rule-sets/Site', { npshMargin: '2.5 m' });
    await admin.send('PUT', '/v1/rule-sets/Site', { npshMargin: '0.1 m', npshRatio: 1 });
    const sent = plant({ ruleSet: 'Site' });
    const query = `?editOf=${(await evaluate(sent)).id}`;
    // Of 6 m of NPSHa, only Plain leaves 2.5 m.
    const edit = await evaluate(sent, query, admin);
    expect([edit.team, edit.rerunOf, models(edit.result.services[0].shortlist)]).toEqual([
      'north',
      null,
      ['Plain'],
    ]);
    expect(models((await admin.post(`/v1/plants/preview${query}`, sent)).body.shortlist)).toEqual(['Plain']);

    await north.send('DELETE', '/v1/rule-sets/Site');
    expect((await north.post('/v1/plants/check', sent)).status).toBe(422);
    expect((await north.post(`/v1/plants/check${query}`, sent)).status).toBe(200);
    expect(models((await evaluate(sent, query)).result.services[0].shortlist)).toEqual(['Plain']);
  });

  it('finds no plant of another team to edit, and refuses what is no id', async () => {
    const { id } = await evaluate(plant());
    const south = await site().caller('requester', 'south');
    for (const route of ['evaluations', 'plants/check', 'plants/preview'])
      expect((await south.post(`/v1/${route}?editOf=${id}`, plant())).status).toBe(404);
    expect((await south.get('/v1/evaluations')).body.items).toEqual([]);
    const { body } = await north.post('/v1/evaluations?editOf=first', plant());
    expect(body.errors).toMatchObject([{ path: 'editOf' }]);
  });

  it('makes one edit under one Idempotency-Key, and refuses the key for an edit of another plant', async () => {
    const [first, second] = [await evaluate(plant()), await evaluate(plant())];
    const send = ({ id }) =>
      site().admin.post(`/v1/evaluations?editOf=${id}`, plant(), { 'idempotency-key': 'edit' });
    const { body } = await send(first);
    expect([(await send(first)).body.id, (await send(second)).status]).toEqual([body.id, 422]);
  });

  const LOWER = { tag: 'P-1', change: { kind: 'lower-pump', byM: 1.5 } };
  const rerun = async ({ id }, body = {}) => (await north.wait(`/v1/evaluations/${id}/rerun`, body)).body;
  const history = async ({ id }, query = '') =>
    (await north.get(`/v1/evaluations/${id}/history${query}`)).body;
  const remove = ({ id }) => north.send('DELETE', `/v1/evaluations/${id}`);

  it('gives a plant with no variants a history of itself', async () => {
    const { id, variant, createdAt } = await evaluate(plant());
    expect(variant).toBeUndefined();
    expect(await history({ id })).toMatchObject({
      items: [
        { id, number: 1, kind: 'original', parent: null, createdAt, evaluation: { status: 'completed' } },
      ],
      nextCursor: null,
    });
    const south = await site().caller('viewer', 'south');
    expect((await south.get(`/v1/evaluations/${id}/history`)).status).toBe(404);
  });

  it('keeps what a remedy and an edit changed, in one history that each variant gives', async () => {
    const original = await evaluate(plant({ npsha: '3 m' }));
    const remedied = await rerun(original, LOWER);
    const services = [service({ npsha: '3 m', rankBy: 'efficiency\0' }), service({ tag: 'P-2' })];
    const edit = await evaluate({ ...plant(), services }, `?editOf=${original.id}`);
    const { items } = await history(remedied);
    expect(items).toMatchObject([
      {
        ...{
          id: edit.id,
          number: 3,
          kind: 'edit',
          parent: { id: original.id, number: 1, status: 'completed' },
        },
        changes: {
          fields: [{ tag: 'P-1', path: 'rankBy', from: null, to: 'Net efficiency' }],
          servicesAdded: ['P-2'],
        },
        evaluation: { rerunOf: null, unmatchedTags: { first: ['P-1'], total: 1 } },
      },
      {
        ...{ id: remedied.id, number: 2, kind: 'remedy' },
        changes: {
          remedy: { ...LOWER, message: 'Set the pump 1.50 m lower.' },
          fields: [{ tag: 'P-1', label: 'NPSHa', from: '3 m', to: '4.5 m' }],
        },
        evaluation: { rerunOf: original.id, unmatched: 0 },
      },
      { id: original.id, number: 1, kind: 'original', changes: null },
    ]);
    expect([(await history(original)).items, (await history(edit)).items]).toEqual([items, items]);
    const listed = (await north.get('/v1/evaluations?limit=3')).body.items.map(({ variant }) => variant);
    expect(items).toMatchObject(listed);
    expect(listed.slice(0, 2)).toEqual([edit.variant, remedied.variant]);
    const { services: compared } = (await north.get(`/v1/evaluations/${edit.id}/differences`)).body;
    expect(compared).toMatchObject([{ change: 'unchanged' }, { tag: 'P-2', change: 'added' }]);
  });

  it('says of a plain rerun that only the catalog or a rule set was newer', async () => {
    await north.send('PUT', '/v1/rule-sets/Works', { npshMargin: '1 m' });
    const original = await evaluate(plant({ ruleSet: 'Works' }));
    const nothing = { fields: [], fieldCount: 0, servicesAdded: [], servicesRemoved: [], ruleSets: [] };
    expect((await rerun(original)).variant.changes).toEqual(nothing);
    await north.send('PUT', '/v1/rule-sets/Works', { npshMargin: '2 m' });
    await site().admin.wait(
      '/v1/catalog/imports',
      form({ 'one.csv': curves({ model: 'Late', efficiency: 60, npshr: 9 }) }),
    );
    const { kind, changes } = (await rerun(original)).variant;
    expect([kind, changes]).toEqual([
      'rerun',
      { ...nothing, ruleSets: ['Works'], catalogVersion: { from: 1, to: 2 } },
    ]);
  });

  it('keeps the changes of a deleted variant for as long as a later one rests on them', async () => {
    const original = await evaluate(plant());
    const remedied = await rerun(original, LOWER);
    const [last, beside] = [await rerun(remedied), await rerun(original)];
    await Promise.all([remove(original), remove(remedied)]);
    expect((await history(last)).items).toMatchObject([
      { number: 4, evaluation: { id: beside.id } },
      { number: 3, parent: { number: 2, status: null }, evaluation: { id: last.id } },
      { number: 2, evaluation: null, changes: { remedy: LOWER } },
      { number: 1, evaluation: null, createdAt: original.createdAt },
    ]);
    await remove(last);
    expect((await history(beside)).items.map(({ number }) => number)).toEqual([4, 1]);
  });

  it('calls a plant no variant once its only rerun is deleted', async () => {
    const original = await evaluate(plant());
    await remove(await rerun(original));
    expect((await north.get(`/v1/evaluations/${original.id}`)).body.variant).toBeUndefined();
  });

  it('numbers reruns that come at once, and gives them page by page', async () => {
    const original = await evaluate(plant());
    await Promise.all([1, 2, 3, 4].map(() => rerun(original)));
    const first = await history(original, '?limit=3');
    const second = await history(original, `?limit=3&cursor=${first.nextCursor}`);
    expect([first, second].map(({ items }) => items.map(({ number }) => number))).toEqual([
      [5, 4, 3],
      [2, 1],
    ]);
  });

  it("begins a history at a batch's plant, even a refused one, and keeps it when the batch goes", async () => {
    const batch = (await north.wait('/v1/batches', { plants: [plant({ flow: 'lots' })] })).body;
    const [refused] = (await north.get(`/v1/evaluations?batch=${batch.id}`)).body.items;
    const mended = await evaluate(plant(), `?editOf=${refused.id}`);
    expect(mended.variant).toMatchObject({ kind: 'edit', changes: null, parent: { status: 'failed' } });
    await north.send('DELETE', `/v1/batches/${batch.id}`);
    expect((await history(mended)).items).toMatchObject([
      { parent: { status: null } },
      { id: refused.id, evaluation: null },
    ]);
  });
});
