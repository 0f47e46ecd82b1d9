import { form } from '../support/installation';
import { inBothModes } from '../support/modes';

const PLANT = { ruleSet: 'Site', services: [{ tag: 'P-1', flow: 144, head: 30, npsha: 8 }] };
const within = (team) => ({ 'x-team': encodeURIComponent(team) });

inBothModes('teams', {}, (site) => {
  let north;
  beforeAll(async () => {
    north = await site().caller('requester', 'Nörth side');
    await north.send('PUT', '/v1/rule-sets/Site', { npshMargin: '1 m' });
  });

  it('lists teams for an admin, and those that a name could be a slip for', async () => {
    const { admin } = site();
    const like = async (name) =>
      (await admin.get(`/v1/teams?like=${encodeURIComponent(name)}`)).body.items.map((team) => team.name);
    expect((await admin.get('/v1/teams')).body.items).toEqual([
      { name: 'default', keys: 1 },
      { name: 'Nörth side', keys: 1 },
    ]);
    for (const slip of ['north side', 'NORTH-SIDE', 'Nörth sid', 'Nroth side'])
      expect(await like(slip)).toEqual(['Nörth side']);
    expect(await like('Procurement')).toEqual([]);
    expect((await north.get('/v1/teams')).status).toBe(403);
  });

  it('makes a team of a near name when told to, and the command line says so', async () => {
    const { url, key } = site().admin;
    const { code, stderr } = await site().run(['keys', 'create', '--team', 'north side'], {
      PUMPSELECT_URL: url,
      PUMPSELECT_KEY: key,
    });
    expect([code, stderr]).toEqual([0, expect.stringContaining('a new team, apart from "Nörth side"')]);
    expect((await site().admin.get('/v1/teams')).body.items).toHaveLength(3);
  });

  it("lets an admin check, submit and batch within a team, under that team's rule sets", async () => {
    const { admin } = site();
    const headers = within('Nörth side');
    expect((await admin.post('/v1/plants/check', PLANT)).status).toBe(422);
    expect((await admin.post('/v1/plants/check', PLANT, headers)).status).toBe(200);
    expect((await admin.post('/v1/plants/preview', PLANT, headers)).status).toBe(200);
    const plant = await admin.post('/v1/evaluations', PLANT, headers);
    expect((await north.get(`/v1/evaluations/${plant.body.id}`)).body.team).toBe('Nörth side');
    const batch = await admin.post('/v1/batches', form({ 'plants.json': JSON.stringify([PLANT]) }), headers);
    expect(batch.body).toMatchObject({ team: 'Nörth side', counts: { failed: 0 } });
  });

  it("refuses a team that is unknown, or not a requester's own", async () => {
    for (const team of ['Nowhere', '\0', ''])
      expect((await site().admin.post('/v1/evaluations', PLANT, within(team))).status).toBe(404);
    expect((await north.post('/v1/evaluations', PLANT, within('default'))).status).toBe(404);
    expect((await north.post('/v1/plants/check', PLANT, within('Nörth side'))).status).toBe(200);
  });

  it('refuses a request that was made for another key, and stores nothing', async () => {
    const [own, other] = [(await north.get('/v1/me')).body, (await site().admin.get('/v1/me')).body];
    const plant = { ...PLANT, name: 'Misdirected' };
    expect((await north.post('/v1/evaluations', plant, { 'x-key-id': other.keyId })).status).toBe(401);
    expect((await site().admin.get('/v1/evaluations?q=Misdirected')).body.items).toEqual([]);
    expect((await north.post('/v1/evaluations', plant, { 'x-key-id': own.keyId })).status).toBe(202);
  });

  describe('a rule set that two people change', () => {
    const path = '/v1/rule-sets/Shared';
    const save = (npshRatio, headers = {}) => north.send('PUT', path, { npshRatio }, headers);

    it('is saved by only one of those who read the same version', async () => {
      const etag = (await save(1.1)).headers.get('etag');
      expect((await north.get(path)).headers.get('etag')).toBe(etag);
      const ratios = [1.2, 1.3, 1.4, 1.5];
      const answers = await Promise.all(ratios.map((ratio) => save(ratio, { 'if-match': etag })));
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412]);
      const winner = ratios[answers.findIndex(({ status }) => status === 200)];
      expect((await north.get(path)).body.rules).toEqual({ npshRatio: winner });
      expect((await north.send('DELETE', path, undefined, { 'if-match': etag })).status).toBe(412);
    });

    it('takes a weak tag, and no condition at all', async () => {
      const etag = (await save(1.6)).headers.get('etag');
      expect((await save(1.7, { 'if-match': `"other", W/${etag}` })).status).toBe(200);
    });

    it('is neither made twice, nor brought back once deleted', async () => {
      const etag = (await save(1.8)).headers.get('etag');
      expect((await save(1.9, { 'if-none-match': '*' })).status).toBe(412);
      await north.send('DELETE', path);
      expect((await save(1.9, { 'if-match': etag })).body).toMatchObject({
        status: 412,
        detail: expect.stringContaining('deleted'),
      });
      expect((await save(1.9, { 'if-none-match': '*' })).status).toBe(200);
    });
  });
});
