import { Redis } from 'ioredis';
import type { Running } from '../../scripts/rig/processes';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers, Installation } from '../support/installation';
import { lines, plant } from '../support/samples';
import { outcome, submit, underWay } from './batch';

jest.setTimeout(300_000);

describeOnServers('faults on Postgres and Redis', () => {
  let servers: Servers;
  let site: Installation;
  let worker: Running;
  let undisturbed: string[];
  const query = (text: string) => sql(site.settings.DATABASE_URL, text);

  async function onRedis(work) {
    const redis = new Redis(site.settings.REDIS_URL);
    return work(redis).finally(() => redis.disconnect());
  }

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, { PUMPSELECT_LEASE_SECONDS: '4', PUMPSELECT_THREADS: '1' });
    [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    undisturbed = await outcome(site, await submit(site));
  });

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  it.each([
    [
      'kill -9 of the worker',
      async () => {
        await worker.stop('SIGKILL');
        worker = await site.start('worker');
      },
    ],
    [
      'SIGTERM of the worker and the API',
      async () => {
        expect(await Promise.all([worker.stop(), site.server.stop()])).toEqual([0, 0]);
        expect(await query('SELECT id FROM pending_job WHERE running')).toEqual([]);
        [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
      },
    ],
    ['Redis flushed', () => onRedis((redis) => redis.flushall())],
    [
      'Redis restarted',
      async () => {
        await servers.redis.stop();
        await site.admin.until('/health/ready', ({ status }) => status === 'degraded');
        const meanwhile = await site.admin.post('/v1/evaluations', plant());
        expect(meanwhile.status).toBe(202);
        await servers.redis.start();
        await site.admin.until(meanwhile.headers.get('location'), ({ result }) => result);
      },
    ],
    [
      'Postgres restarted',
      async () => {
        await servers.postgres.stop();
        const answers = [
          await site.admin.get('/health/ready'),
          await site.admin.post('/v1/evaluations', plant()),
        ];
        expect(answers.map(({ status }) => status)).toEqual([503, 503]);
        expect((await site.admin.get('/health/live')).status).toBe(200);
        await servers.postgres.start();
      },
    ],
  ])('gives every plant its one result after %s', async (_, fault) => {
    const id = await submit(site);
    await underWay(site, id);
    await fault();
    expect(await outcome(site, id)).toEqual(undisturbed);
  });

  it('gives every plant its one result after kill -9 of the API just after its 202', async () => {
    const id = await submit(site);
    await site.server.stop('SIGKILL');
    await site.start('api');
    expect(await outcome(site, id)).toEqual(undisturbed);
  });

  it('fails a job that always crashes, with its reason, and blocks nothing', async () => {
    await query(`
      CREATE FUNCTION poison() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'poisoned'; END $$;
      CREATE TRIGGER poison BEFORE INSERT ON service_result FOR EACH ROW WHEN (NEW.tag = 'X') EXECUTE FUNCTION poison()`);
    const [alone, batch] = await Promise.all([
      site.admin.wait('/v1/evaluations', plant({ tag: 'X' })),
      site.admin.wait('/v1/batches', { plants: [plant(), plant({ tag: 'X' }), plant()] }),
    ]);
    const crashed = {
      status: 'failed',
      error: { code: 'crashed', message: expect.stringContaining('poisoned') },
    };
    expect(alone.body).toMatchObject(crashed);
    expect(batch.body.crashed).toBe(1);
    const entries = lines((await site.admin.get(`/v1/batches/${batch.body.id}/results`)).body);
    expect(entries).toMatchObject([{ status: 'completed' }, crashed, { status: 'completed' }]);
    await site.admin.until('/metrics', (text) => /outcome="failed"[^}]*\} [1-9]/.test(text), 20);

    await query('DROP FUNCTION poison CASCADE');
    expect((await site.admin.wait(`/v1/batches/${batch.body.id}/retry`)).body.counts).toMatchObject({
      completed: 3,
      failed: 0,
    });
  });

  it('leaves no finished job in Postgres or Redis', async () => {
    expect(await query('SELECT id FROM pending_job')).toEqual([]);
    const jobKeys = () => onRedis((redis) => redis.keys('pumpselect:*:????????-????-*'));
    await expect(eventually(async () => (await jobKeys()).length === 0)).resolves.toBe(true);
  });

  it('deletes work that is past the retention, and nothing else', async () => {
    const [old, recent] = [
      await site.admin.wait('/v1/evaluations', plant()),
      await site.admin.wait('/v1/evaluations', plant()),
    ];
    await query(`UPDATE evaluation SET finished_at = now() - interval '31 days' WHERE id <> '${recent.body.id}';
                 UPDATE batch SET finished_at = now() - interval '31 days'`);
    await site.start('worker', { PUMPSELECT_RETENTION_DAYS: '30' });
    expect(await eventually(async () => (await query('SELECT id FROM batch')).length === 0)).toBe(true);
    expect((await site.admin.get(`/v1/evaluations/${old.body.id}`)).status).toBe(404);
    expect(await query('SELECT evaluation_id AS id FROM service_result')).toEqual([{ id: recent.body.id }]);
  });
});
