import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { ADMIN_KEY, form } from '../support/installation';
import { inBothModes } from '../support/modes';
import { curves, models, plant, service, THREE_PUMPS } from '../support/samples';

const ROUTE = '/v1/plants/preview';

inBothModes('a preview', { PUMPSELECT_THREADS: '1' }, (site) => {
  const upload = async (file) =>
    (await site().admin.wait('/v1/catalog/imports', form({ 'curves.csv': file }))).body;
  /** Of the pumps that can be checked by hand. */
  const ours = (fields = {}) => plant({ rules: { vendors: ['Testwerk'] }, ...fields });

  beforeAll(() => upload(THREE_PUMPS));
  afterEach(() => site().gate.open());

  it('gives a viewer the pumps that pass, and stores nothing', async () => {
    const viewer = await site().caller('viewer');
    const stored = () =>
      Promise.all(
        ['evaluations', 'audit'].map(async (list) => (await site().admin.get(`/v1/${list}`)).body.items),
      );
    const before = await stored();
    const ask = (document) => viewer.post(ROUTE, document, { 'idempotency-key': 'the same' });
    const { status, body } = await ask(ours());
    expect([status, body.tag, models(body.shortlist)]).toEqual([200, 'P-1', ['Good', 'Plain']]);
    expect(models((await ask(ours({ npsha: '8 m' }))).body.shortlist)).toEqual(['Thirsty', 'Good', 'Plain']);
    expect((await ask(ours({ npsha: '1 m' }))).body.shortlist).toEqual([]);
    expect(await stored()).toEqual(before);
  });

  it('is the top of the shortlist that running the plant gives', async () => {
    const rankings = ['efficiency', 'pump-efficiency', 'npsh-margin', 'price', 'life-cycle-cost'];
    const ranked = { ...plant(), services: rankings.map((rankBy) => service({ tag: rankBy, rankBy })) };
    for (const document of [ranked, parse(readFileSync('examples/first-plant.yaml', 'utf8'))]) {
      const { catalogVersion, result } = (await site().admin.wait('/v1/evaluations', document)).body;
      for (const { tag, rankBy, shortlist } of result.services) {
        const { body } = await site().admin.post(`${ROUTE}?tag=${tag}`, document);
        expect(shortlist.length).toBeGreaterThan(3);
        expect(body).toMatchObject({ tag, catalogVersion, rankBy });
        expect(body.shortlist).toEqual(shortlist.slice(0, 3));
      }
    }
  });

  it("follows the team's rule sets and the catalog as they change", async () => {
    const [north, south] = [
      await site().caller('requester', 'north'),
      await site().caller('viewer', 'south'),
    ];
    const document = ours({ ruleSet: 'house' });
    const shown = async () => models((await north.post(ROUTE, document)).body.shortlist);
    await north.send('PUT', '/v1/rule-sets/house', { npshMargin: '1 m' });
    expect(await shown()).toEqual(['Good', 'Plain']);
    await north.send('PUT', '/v1/rule-sets/house', { npshMargin: '2.5 m' });
    expect(await shown()).toEqual(['Plain']);
    const { version } = await upload(curves({ model: 'New', efficiency: 75, npshr: 2 }));
    expect(await shown()).toEqual(['New', 'Plain']);
    await site().admin.post(`/v1/catalog/versions/${version}/undo`);
    expect(await shown()).toEqual(['Plain']);
    expect((await south.post(ROUTE, document)).status).toBe(422);
  });

  it.each([
    ['', plant({ flow: '3 m' }), 'services[0].flow'],
    ['', { services: [service(), service({ tag: 'P-2' })] }, 'tag'],
    ['?tag=P-9', plant(), 'tag'],
  ])('names what is wrong with request %#', async (query, document, path) => {
    const { status, body } = await site().admin.post(ROUTE + query, document);
    expect([status, body.errors[0].path]).toEqual([422, path]);
  });

  it('says to run a service that takes too long, and holds up no evaluation and no other team', async () => {
    const other = await site().caller('viewer', 'other');
    site().gate.close();
    // More of them than the test has time for, were they to go first.
    const hangUp = new AbortController();
    const request = {
      method: 'POST',
      headers: { authorization: `Bearer ${ADMIN_KEY}` },
      signal: hangUp.signal,
    };
    const send = (tag) =>
      fetch(site().server.url + ROUTE, { ...request, body: JSON.stringify(ours({ tag })) });
    const first = send('HOLD');
    await site().gate.holding();
    const queued = Promise.allSettled(Array.from({ length: 100 }, () => send('HOLD too')));

    expect((await site().admin.wait('/v1/evaluations', ours())).body.status).toBe('completed');
    expect(models((await other.post(ROUTE, ours())).body.shortlist)).toEqual(['Good', 'Plain']);
    expect(await (await first).json()).toMatchObject({
      tag: 'HOLD',
      shortlist: null,
      warnings: [{ code: 'too-heavy', message: expect.stringContaining('Run the plant') }],
    });

    // The team's next request is answered only if those that hung up have been dropped.
    hangUp.abort();
    await queued;
    expect(models((await site().admin.post(ROUTE, ours())).body.shortlist)).toEqual(['Good', 'Plain']);
  });
});
