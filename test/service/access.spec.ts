import openapi from '../../openapi.json';
import { Http } from '../../scripts/rig/http';
import { ADMIN_KEY, Installation } from '../support/installation';
import { plant } from '../support/samples';

const METRICS_TOKEN = 'a-token-that-only-reads-metrics';
const NO_ID = '00000000-0000-4000-8000-000000000000';

const ROUTES = Object.entries(openapi.paths).flatMap(([path, methods]) =>
  Object.keys(methods).map((method) => [method.toUpperCase(), path]),
);
const filled = (path, id = NO_ID) => path.replace(/\{(id|pumpId)\}/g, id).replace(/\{\w+\}/g, '1');

describe('access', () => {
  const site = new Installation({ PUMPSELECT_METRICS_TOKEN: METRICS_TOKEN, PUMPSELECT_LOG_LEVEL: 'debug' });
  beforeAll(() => site.start());
  afterAll(() => site.remove());

  async function routesAnswering(caller, wanted: (status: number) => boolean) {
    const found = [];
    for (const [method, path] of ROUTES) {
      if (wanted((await caller.send(method, filled(path))).status)) found.push(`${method} ${path}`);
    }
    return found;
  }

  it('answers 401 everywhere but the health checks, with no key or a wrong one', async () => {
    for (const key of [undefined, 'psk_wrong']) {
      const open = await routesAnswering(new Http(site.server.url, key), (status) => status !== 401);
      expect(open).toEqual(['GET /health/live', 'GET /health/ready']);
    }
    for (const path of ['/docs', '/openapi.json'])
      expect((await new Http(site.server.url).get(path)).status).toBe(200);
  });

  it('lets a viewer change nothing, and a requester touch neither the catalog nor the keys', async () => {
    const allowed = async (role) => routesAnswering(await site.caller(role), (status) => status !== 403);
    expect((await allowed('viewer')).filter((route) => !route.startsWith('GET')).sort()).toEqual([
      'DELETE /v1/session',
      'POST /v1/estimates',
      'POST /v1/plants/check',
      'POST /v1/plants/preview',
      'POST /v1/session',
    ]);
    const admins = /keys|audit|metrics|imports|mappings|undo|retirements/;
    expect((await allowed('requester')).filter((route) => admins.test(route))).toEqual([]);
  });

  it('answers an empty request to any route with no 5xx', async () => {
    expect(await routesAnswering(site.admin, (status) => status >= 500)).toEqual([]);
  });

  it.each(['2147483648', '999999999999999'])('takes the cursor %s on every list', async (cursor) => {
    const lists = Object.entries(openapi.paths).filter(([, methods]) =>
      methods['get']?.parameters.some(({ name }) => name === 'cursor'),
    );
    expect(lists.length).toBeGreaterThan(5);
    const evaluation = (await site.admin.wait('/v1/evaluations', plant())).body.id;
    const batch = (await site.admin.wait('/v1/batches', { plants: [plant()] })).body.id;
    for (const [path] of lists) {
      const address = filled(path, path.startsWith('/v1/batches') ? batch : evaluation);
      expect([path, (await site.admin.get(`${address}?cursor=${cursor}`)).status]).toEqual([path, 200]);
    }
  });

  it("hides one team's work from another, and not from an admin", async () => {
    const [north, south] = [await site.caller('requester', 'north'), await site.caller('requester', 'south')];
    const evaluation = (await north.wait('/v1/evaluations', plant())).body;
    const batch = (await north.wait('/v1/batches', { plants: [plant()] })).body;
    const standardisation = (await north.wait(`/v1/batches/${batch.id}/standardisations`)).body;
    await north.send('PUT', '/v1/rule-sets/ours', {});
    const ids = { evaluations: evaluation.id, batches: batch.id, standardisations: standardisation.id };
    for (const [kind, id] of Object.entries(ids)) {
      for (const [method, path] of ROUTES.filter(([, each]) => each.startsWith(`/v1/${kind}/{id}`))) {
        expect([method, path, (await south.send(method, filled(path, id))).status]).toEqual([
          method,
          path,
          404,
        ]);
      }
      for (const caller of [north, site.admin])
        expect((await caller.get(`/v1/${kind}/${id}`)).status).toBe(200);
    }
    for (const path of [
      'evaluations?team=north',
      `evaluations?batch=${batch.id}`,
      'batches?team=north',
      'rule-sets',
    ]) {
      expect((await south.get(`/v1/${path}`)).body.items).toEqual([]);
    }
    expect((await south.get('/v1/rule-sets/ours?team=north')).status).toBe(404);
  });

  it('trades a key for a cookie, which ends when the key is revoked', async () => {
    const { key, id } = (await site.admin.post('/v1/keys', { name: 'Browser', role: 'requester' })).body;
    const browser = new Http(site.server.url);
    const given = (await browser.post('/v1/session', { key })).headers.get('set-cookie');
    expect(given).toMatch(/HttpOnly; SameSite=Strict/);
    const cookie = given.split(';')[0];
    expect((await browser.send('GET', '/v1/me', undefined, { cookie })).body.name).toBe('Browser');
    expect(
      (await browser.post('/v1/evaluations', plant(), { cookie, 'sec-fetch-site': 'same-site' })).status,
    ).toBe(401);
    await site.admin.send('DELETE', `/v1/keys/${id}`);
    expect((await browser.send('GET', '/v1/me', undefined, { cookie })).status).toBe(401);
    expect((await site.admin.get('/v1/audit')).body.items[0].action).toBe('key.revoke');
    expect(site.server.stderr).not.toMatch(new RegExp(`${key}|${ADMIN_KEY}|${cookie.split('=')[1]}`));
  });

  it('gives the metrics to their token, which is good for nothing else', async () => {
    const scraper = new Http(site.server.url, METRICS_TOKEN);
    await site.admin.wait('/v1/evaluations', plant());
    const counted = /pumpselect_job_duration_seconds_count\{[^}]*evaluation[^}]*\} [1-9]/;
    expect(await scraper.until<string>('/metrics', (text) => counted.test(text), 20)).toMatch(/oldest/);
    expect((await scraper.get('/v1/me')).status).toBe(401);
  });

  it('shows the queue dashboard to admins alone', async () => {
    const path = '/admin/queues/api/queues';
    expect((await site.admin.get(path)).body.queues.map(({ name }) => name)).toContain('chunk');
    expect((await (await site.caller('requester')).get(path)).status).toBe(403);
    expect((await new Http(site.server.url).get('/admin/queues')).status).toBe(401);
  });

  it("follows a request's id into the worker's log", async () => {
    await site.admin.post('/v1/evaluations', plant(), { 'x-request-id': 'trace-me', prefer: 'wait=60' });
    await site.admin.until(
      '/health/live',
      () => /"requestId":"trace-me".*"msg":"job completed"/.test(site.server.stderr),
      20,
    );
    expect(site.server.stderr).toMatch(/"requestId":"trace-me".*"msg":"request"/);
  });
});
