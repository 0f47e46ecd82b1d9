import { type Caller, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { models, plant, THREE_PUMPS } from '../support/samples';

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
});
