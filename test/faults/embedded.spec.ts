import { statSync, writeFileSync } from 'node:fs';
import { Http } from '../../scripts/rig/http';
import { Installation } from '../support/installation';
import { plant, THREE_PUMPS } from '../support/samples';
import { outcome, submit, underWay } from './batch';

jest.setTimeout(300_000);

describe('the embedded server', () => {
  const site = new Installation({ PUMPSELECT_LEASE_SECONDS: '4' });
  beforeAll(() => site.start());
  afterAll(() => site.remove());

  it.each(['SIGTERM', 'SIGKILL'] as const)('keeps a result through %s', async (signal) => {
    const { body } = await site.admin.wait('/v1/evaluations', plant());
    expect(body.result.services[0].shortlist).not.toEqual([]);
    expect(await site.server.stop(signal)).toBe(signal === 'SIGTERM' ? 0 : null);
    await site.start();
    expect((await site.admin.get(`/v1/evaluations/${body.id}`)).body).toEqual(body);
  });

  it('gives every plant of a batch its one result after kill -9', async () => {
    const undisturbed = await outcome(site, await submit(site));
    const id = await submit(site);
    await underWay(site, id);
    await site.server.stop('SIGKILL');
    await site.start();
    expect(await outcome(site, id)).toEqual(undisturbed);
  });

  it('refuses a second server on its directory, and lets commands work beside it', async () => {
    expect(await site.run(['serve'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Another pumpselect is using'),
    });
    writeFileSync(site.path('three.csv'), THREE_PUMPS);
    const noKey = { PUMPSELECT_ADMIN_KEY: undefined };
    expect((await site.run(['catalog', 'import', site.path('three.csv')], noKey)).code).toBe(0);
    const key = (
      await site.run(['keys', 'create', '--name', 'Beside', '--role', 'viewer'], noKey)
    ).stdout.trim();
    expect((await new Http(site.server.url, key).get('/v1/pumps?vendor=Testwerk')).body.items).toHaveLength(
      3,
    );
    expect(site.gate.calls).not.toContain('default Redis');
    expect(statSync(site.path('data/server.json')).mode & 0o077).toBe(0);
  });

  it('revokes the admin key of the settings when that is changed', async () => {
    await site.server.stop();
    const key = 'another-admin-key-for-the-tests';
    await site.start('serve', { PUMPSELECT_ADMIN_KEY: key });
    expect((await site.admin.get('/v1/me')).status).toBe(401);
    expect((await new Http(site.server.url, key).get('/v1/me')).body.role).toBe('admin');
  });
});
