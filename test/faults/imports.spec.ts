import { buffer } from 'node:stream/consumers';
import { generateCatalog } from '@pumpselect/demo';
import { exportCatalog } from '@pumpselect/vendor-files';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers, form, Installation } from '../support/installation';

const PUMPS = 2000;

describeOnServers('an import that is killed half way', () => {
  let servers: Servers;
  let site: Installation;

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, { PUMPSELECT_DEMO: 'false', PUMPSELECT_LEASE_SECONDS: '4' });
  });

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  it('leaves the catalog as it was, and then whole', async () => {
    const [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    const file = await buffer(exportCatalog(generateCatalog({ pumps: PUMPS, seed: 3 }), 'csv'));
    const { body } = await site.admin.post('/v1/catalog/imports', form({ 'large.csv': file }), {
      prefer: 'respond-async',
    });
    const staged = async () =>
      (await sql(site.settings.DATABASE_URL, 'SELECT seq FROM pump_revision')).length;
    expect(await eventually(staged)).toBe(true);
    await worker.stop('SIGKILL');
    expect(await staged()).toBeLessThan(PUMPS);
    expect((await site.admin.get('/v1/catalog')).body).toMatchObject({ version: 0, pumps: 0 });

    await site.start('worker');
    await site.admin.until(`/v1/catalog/imports/${body.id}`, ({ status }) => status === 'completed');
    expect((await site.admin.get('/v1/catalog')).body).toMatchObject({ version: 1, pumps: PUMPS });
  });
});
