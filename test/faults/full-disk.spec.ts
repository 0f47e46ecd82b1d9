import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Installation } from '../support/installation';
import { plant } from '../support/samples';

const PLENTY = 10_000;

describe('the embedded database on a disk that fills', () => {
  const site = new Installation({ PUMPSELECT_LEASE_SECONDS: '4', PUMPSELECT_THREADS: '1' });
  site.settings.NODE_OPTIONS = `--require ${JSON.stringify(join(__dirname, 'small-disk.js'))}`;
  site.settings.SMALL_DISK = site.path('free');
  let stored;

  function leave(megabytes: number | 'failing') {
    writeFileSync(site.path('free.new'), String(megabytes));
    renameSync(site.path('free.new'), site.path('free'));
  }

  const statuses = async () =>
    [
      await site.admin.get('/health/live'),
      await site.admin.get(`/v1/evaluations/${stored.id}`),
      await site.admin.post('/v1/evaluations', plant()),
      await site.admin.get('/health/ready'),
    ].map(({ status }) => status);

  async function expectAllWell() {
    expect(await statuses()).toEqual([200, 200, 202, 200]);
    expect((await site.admin.get(`/v1/evaluations/${stored.id}`)).body).toEqual(stored);
    expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
  }

  beforeAll(async () => {
    leave(PLENTY);
    await site.start();
    stored = (await site.admin.wait('/v1/evaluations', plant())).body;
  });
  afterAll(() => site.remove());

  it('refuses writes, then reads too, says why, and goes on when there is room', async () => {
    const batch = await site.admin.post('/v1/batches', { plants: Array(300).fill(plant()) });
    leave(40);
    expect(await statuses()).toEqual([200, 200, 503, 503]);
    leave(10);
    expect(await statuses()).toEqual([200, 503, 503, 503]);
    expect(site.server.stderr.match(/^.*"level":"error".*refuses writes.*$/gm)).toEqual([
      expect.stringMatching(/nearly full.*Free some space/),
    ]);
    leave(PLENTY);
    await expectAllWell();
    const { counts } = await site.admin.until(
      `/v1/batches/${batch.body.id}`,
      ({ counts }) => !counts.pending,
    );
    expect(counts).toMatchObject({ total: 300, completed: 300 });
  });

  it('ends with the reason if the disk fills within a statement, and starts only when there is room', async () => {
    leave('failing');
    await site.admin.post('/v1/evaluations', plant()).catch(() => undefined);
    expect(await site.server.ended).toBe(1);
    expect(site.server.stderr).toMatch(/No space left on device.*free some space/);
    leave(10);
    expect(await site.run(['serve'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^The disk of .* is nearly full.*\n$/),
    });
    leave(PLENTY);
    await site.start();
    await expectAllWell();
  });
});
