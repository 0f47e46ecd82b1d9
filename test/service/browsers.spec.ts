import { Http } from '../../scripts/rig/http';
import { ADMIN_KEY, Installation } from '../support/installation';
import { plant } from '../support/samples';

describe('a caller that is no longer, or never was, let in', () => {
  const site = new Installation();
  beforeAll(() => site.start());
  afterAll(() => site.remove());

  const signIn = (headers = {}) => new Http(site.server.url).post('/v1/session', { key: ADMIN_KEY }, headers);
  const ORIGINS = [
    [{ origin: 'https://elsewhere.example' }, false],
    [{ origin: 'http://127.0.0.1:1' }, false],
    [{ origin: 'null' }, false],
    [{ 'sec-fetch-site': 'cross-site' }, false],
    [{ 'sec-fetch-site': 'same-site' }, false],
    [{ origin: 'own' }, true],
    [{ origin: 'https://behind-a-proxy.example', 'sec-fetch-site': 'same-origin' }, true],
    [{}, true],
  ] as const;
  const filled = (headers) => (headers.origin === 'own' ? { origin: site.server.url } : headers);

  it.each(ORIGINS)('takes a cookie for a change sent with %j: %s', async (headers, taken) => {
    const [cookie] = (await signIn()).headers.get('set-cookie').split(';');
    const { status } = await new Http(site.server.url).post('/v1/plants/check', plant(), {
      cookie,
      ...filled(headers),
    });
    expect(status).toBe(taken ? 200 : 401);
  });

  it.each(ORIGINS)('signs in a browser that sends %j: %s', async (headers, taken) => {
    const answer = await signIn(filled(headers));
    expect([answer.status, answer.headers.has('set-cookie')]).toEqual([taken ? 200 : 403, taken]);
  });

  it('takes a key from any origin', async () => {
    expect(
      (await site.admin.post('/v1/plants/check', plant(), { origin: 'https://elsewhere.example' })).status,
    ).toBe(200);
  });

  it('cuts an event stream, and withholds an awaited answer, when their key is revoked', async () => {
    site.gate.close();
    const batch = (await site.admin.post('/v1/batches', { plants: [plant({ tag: 'HOLD' })] })).body;
    const { id, key } = (await site.admin.post('/v1/keys', { name: 'Leaver', role: 'viewer' })).body;
    const url = `${site.server.url}/v1/batches/${batch.id}`;
    const headers = { authorization: `Bearer ${key}`, prefer: 'wait=120' };
    const awaited = fetch(url, { headers });
    const events = (await fetch(`${url}/events`, { headers })).body.getReader();
    // Events come twice a second, and a wait is checked again once it has lasted a second.
    for (let count = 0; count < 5; count++) expect((await events.read()).done).toBe(false);
    await site.admin.send('DELETE', `/v1/keys/${id}`);
    await expect(async () => {
      while (!(await events.read()).done);
    }).rejects.toThrow('terminated');
    site.gate.open();
    expect((await awaited).status).toBe(401);
  });
});
