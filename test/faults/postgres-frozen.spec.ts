import { Client } from 'pg';
import type { Running } from '../../scripts/rig/processes';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers, Installation } from '../support/installation';
import { plant } from '../support/samples';

/** While `gate` has a row, a transaction that stores a result stays in its statement. */
const GATE = `
  CREATE TABLE gate ();
  CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    WHILE EXISTS (SELECT FROM gate) LOOP PERFORM pg_sleep(0.02); END LOOP;
    RETURN NULL;
  END $$;
  CREATE TRIGGER gate AFTER INSERT ON service_result EXECUTE FUNCTION wait_at_gate()`;

describeOnServers('a frozen process', () => {
  let servers: Servers;
  let site: Installation;
  let worker: Running;
  const query = (text: string) => sql(site.settings.DATABASE_URL, text);
  const submit = async () => (await site.admin.post('/v1/batches', { plants: [plant(), plant()] })).body.id;
  const cancels = (id: string) =>
    Promise.all(
      Array.from({ length: 25 }, async () => (await site.admin.post(`/v1/batches/${id}/cancel`)).status),
    );
  const someoneWaitsFor = (condition: string) =>
    eventually(async () => (await query(`SELECT FROM pg_stat_activity WHERE ${condition}`)).length > 0);

  /** Returns the id of a batch whose results the worker is storing. */
  async function stopAtGate(): Promise<string> {
    await query('INSERT INTO gate DEFAULT VALUES');
    const id = await submit();
    await someoneWaitsFor("wait_event = 'PgSleep'");
    return id;
  }

  async function freezeWorkerInTransaction(): Promise<string> {
    const id = await stopAtGate();
    worker.freeze();
    await query('DELETE FROM gate');
    return id;
  }

  beforeAll(async () => {
    servers = await Servers.start();
    site = await Installation.on(servers, {
      PUMPSELECT_LEASE_SECONDS: '4',
      PUMPSELECT_THREADS: '1',
      PUMPSELECT_DATABASE_CONNECTIONS: '4',
    });
    [, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    await query(GATE);
  });

  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  it('loses its job to another worker, and stores nothing after it thaws', async () => {
    const id = await freezeWorkerInTransaction();
    const second = await site.start('worker');
    const done = await site.admin.until(`/v1/batches/${id}`, ({ status }) => status === 'completed', 100);
    expect(done.counts).toMatchObject({ total: 2, completed: 2 });
    await second.stop();
    worker.thaw();
    expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
    expect((await site.admin.get(`/v1/batches/${id}`)).body.counts).toEqual(done.counts);
  });

  it('does not keep its batch from being cancelled', async () => {
    const id = await freezeWorkerInTransaction();
    expect(await cancels(id)).toEqual(Array(25).fill(200));
    expect((await site.admin.get(`/v1/batches/${id}`)).body.status).toBe('cancelled');
    worker.thaw();
  });

  it('leaves the API its connections while more cancels than connections wait for a lock', async () => {
    worker.freeze();
    const id = await submit();
    const holder = new Client(site.settings.DATABASE_URL);
    await holder.connect();
    await holder.query('BEGIN; SELECT FROM pending_job, batch FOR UPDATE');
    const waiting = cancels(id);
    await someoneWaitsFor("wait_event_type = 'Lock'");
    const others = [];
    for (let count = 0; count < 10; count++) others.push((await site.admin.get('/v1/batches')).status);
    await holder.end();
    worker.thaw();
    expect([others, await waiting]).toEqual([Array(10).fill(200), Array(25).fill(200)]);
  });

  it('that is Postgres gives every request 503, and loses no work', async () => {
    const id = await stopAtGate();
    servers.postgres.freeze();
    const answers = await Promise.all([
      ...Array.from({ length: 10 }, () => site.admin.get('/v1/batches')),
      site.admin.post('/v1/evaluations', plant()),
      site.admin.get('/health/ready'),
      site.admin.get('/health/live'),
    ]);
    servers.postgres.thaw();
    expect(answers.map(({ status }) => status)).toEqual([...Array(12).fill(503), 200]);
    await query('DELETE FROM gate');
    const { counts } = await site.admin.until(
      `/v1/batches/${id}`,
      ({ status }) => status === 'completed',
      100,
    );
    expect(counts).toMatchObject({ total: 2, completed: 2 });
    expect((await site.admin.get('/health/ready')).status).toBe(200);
  });

  it('that is Postgres does not keep the others from ending', async () => {
    servers.postgres.freeze();
    expect(await Promise.all([site.server.stop(), worker.stop()])).toEqual([0, 0]);
  });
});
