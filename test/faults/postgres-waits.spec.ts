// The Database class on a real server. postgres-frozen.spec.ts has the same faults through the API.
import { type Database, isUnavailable, Lock, openDatabase } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import { Client } from 'pg';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers } from '../support/installation';

const SHORT = { PUMPSELECT_MAX_SECONDS_PER_STATEMENT: '1' };
const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => 'none',
    (error) => (isUnavailable(error) ? 'unavailable' : error),
  );

describeOnServers('waits on Postgres', () => {
  let servers: Servers;
  let url: string;
  let database: Database;
  let other: Client;

  async function open(settings = {}, query = '') {
    const urls = await servers.installation();
    url = urls.DATABASE_URL;
    await sql(url, 'CREATE TABLE counter AS SELECT 0 AS n');
    const environment = { ...urls, DATABASE_URL: url + query, PUMPSELECT_LEASE_SECONDS: '4', ...settings };
    database = await openDatabase(new Settings(environment), new Log('silent'), []);
    other = new Client(url).on('error', () => undefined);
    await other.connect();
  }
  const count = async () => (await sql<{ n: number }>(url, 'SELECT n FROM counter'))[0].n;
  const increment = () => database.query('UPDATE counter SET n = n + 1');
  const setting = async (name: string) =>
    (await database.one<{ value: string }>('SELECT current_setting($1) AS value', [name])).value;
  const sessions = (condition: string) =>
    sql(url, `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND ${condition}`);

  beforeAll(async () => (servers = await Servers.start()));
  afterEach(async () => {
    servers.postgres.thaw();
    await Promise.all([database.close(), other.end()]);
  });
  afterAll(() => servers.stop());

  it('ends a statement that takes too long, unless it is long work', async () => {
    await open(SHORT);
    const slow = () => database.query('SELECT pg_sleep(1.5)');
    expect(
      await Promise.all(
        [
          slow(),
          database.withLongTimeout(slow),
          database.withLongTimeout(() => database.transaction(slow)),
          database.transaction(() => database.withLongTimeout(slow)),
          database.exclusively(Lock.Keys, slow),
        ].map(failureOf),
      ),
    ).toEqual(['unavailable', 'none', 'none', 'none', 'none']);
  });

  it('has the ordinary limit again after long work, whether it is committed or rolled back', async () => {
    await open();
    const limit = () => setting('statement_timeout');
    const seen = [await database.withLongTimeout(limit), await limit()];
    await database.transaction(async () => seen.push(await database.withLongTimeout(limit), await limit()));
    await failureOf(
      database.transaction(() => database.withLongTimeout(() => database.query('SELECT 1 / 0'))),
    );
    seen.push(await limit(), await database.withLongTimeout(limit));
    expect(seen).toEqual(['1h', '30s', '1h', '30s', '30s', '1h']);
  });

  it('keeps the options of the URL, except a format, on every new connection', async () => {
    await open({}, '?options=-c statement_timeout=7s -c work_mem=9MB -c DateStyle=German');
    const names = ['statement_timeout', 'work_mem', 'DateStyle', 'idle_in_transaction_session_timeout'];
    const expected = ['7s', '9MB', 'ISO, MDY', '4s'];
    expect(await Promise.all(names.map(setting))).toEqual(expected);
    await servers.postgres.stop();
    await servers.postgres.start();
    await eventually(async () => (await failureOf(database.checkReady())) === 'none');
    expect(await Promise.all(names.map(setting))).toEqual(expected);
    expect(await database.withLongTimeout(() => setting('statement_timeout'))).toBe('1h');
  });

  it('serves others while 30 writers wait for a lock, and then applies each write once', async () => {
    await open({ PUMPSELECT_DATABASE_CONNECTIONS: '3' });
    await other.query('BEGIN; SELECT FROM counter FOR UPDATE');
    let attempts = 0;
    let afterCommits = 0;
    const inTransaction = () =>
      database.transaction(async () => {
        attempts++;
        database.afterCommit(async () => void afterCommits++);
        await database.transaction(increment);
      });
    const writers = Array.from({ length: 30 }, (_, index) => (index % 2 ? increment() : inTransaction()));
    await eventually(() => attempts > 15);
    for (let read = 0; read < 20; read++) expect(await database.query('TABLE counter')).toEqual([{ n: 0 }]);
    await other.query('COMMIT');
    await Promise.all(writers);
    expect([await count(), afterCommits]).toEqual([30, 15]);
  });

  it('gives up on a lock that is never released, but outwaits long work that holds an advisory lock', async () => {
    await open(SHORT);
    await other.query(`BEGIN; SELECT pg_advisory_xact_lock(${Lock.Catalog}) FROM counter FOR UPDATE`);
    const exclusive = () => database.exclusively(Lock.Catalog, increment);
    const patient = Promise.all([exclusive(), database.transaction(exclusive)].map(failureOf));
    // The second begins after the first has given up, so the patient ones outlast a whole ordinary wait.
    expect(await failureOf(increment())).toBe('unavailable');
    expect(await failureOf(database.transaction(increment))).toBe('unavailable');
    await other.query('COMMIT');
    expect([await patient, await count()]).toEqual([['none', 'none'], 2]);
  });

  it('finishes both transactions of a deadlock', async () => {
    await open();
    let holding = 0;
    const cross = (first: number, second: number) =>
      database.transaction(async () => {
        await database.query('SELECT pg_advisory_xact_lock($1)', [first]);
        holding++;
        await eventually(() => holding >= 2);
        await database.query('SELECT pg_advisory_xact_lock($1)', [second]);
        await increment();
      });
    await Promise.all([cross(1, 2), cross(2, 1)]);
    expect(await count()).toBe(2);
  });

  it("keeps a live process's transaction through a pause that would end a frozen one's", async () => {
    await open();
    await database.transaction(async () => {
      await increment();
      await other.query("SET idle_in_transaction_session_timeout TO '5s'; BEGIN");
      await new Promise((ended) => other.once('error', ended));
      await increment();
    });
    expect(await count()).toBe(2);
  });

  it('ends a transaction that is left idle, unless it is long work, and runs nothing of it afterwards', async () => {
    await open(SHORT);
    let resume: () => void;
    const paused = new Promise<void>((resolve) => (resume = resolve));
    const pausing = (wrap: (work: () => Promise<void>) => Promise<void>) =>
      failureOf(
        database.transaction(async () => {
          await wrap(() => paused);
          await increment();
        }),
      );
    const idle = async () => (await sessions("state = 'idle in transaction'")).length;
    const long = pausing((work) => database.withLongTimeout(work));
    await eventually(async () => (await idle()) === 1);
    let pid: number;
    const ordinary = pausing(async (work) => {
      ({ pid } = await database.one<{ pid: number }>('SELECT pg_backend_pid() AS pid'));
      await work();
    });
    await eventually(async () => pid && (await sessions(`pid = ${pid}`)).length === 0);
    resume();
    expect([await ordinary, await long, await count()]).toEqual(['unavailable', 'none', 1]);
  });

  it('gives up on a frozen server, even in long work, and goes on after the thaw', async () => {
    await open();
    const waiting = [
      failureOf(database.query('SELECT pg_sleep(20)')),
      failureOf(database.exclusively(Lock.Catalog, () => database.query('SELECT pg_sleep(20)'))),
    ];
    await eventually(async () => (await sessions("wait_event = 'PgSleep'")).length === 2);
    servers.postgres.freeze();
    expect(await Promise.all([...waiting, failureOf(database.checkReady())])).toEqual(
      Array(3).fill('unavailable'),
    );
    servers.postgres.thaw();
    expect(await failureOf(database.checkReady())).toBe('none');
  });

  it('gives up on one connection that is silent while the server answers others', async () => {
    await open(SHORT);
    let frozen: number;
    const failure = await failureOf(
      database.transaction(async () => {
        frozen = (await database.one<{ pid: number }>('SELECT pg_backend_pid() AS pid')).pid;
        process.kill(frozen, 'SIGSTOP');
        await increment();
      }),
    );
    process.kill(frozen, 'SIGCONT');
    expect([failure, await count()]).toEqual(['unavailable', 0]);
  });

  it.each([
    [
      'receiving a result',
      (client: Client) => void client.query("SELECT repeat('x', 1e8::int)").catch(() => undefined),
    ],
    [
      'sending a statement',
      (client: Client) => client.connection.parse({ text: 'SELECT $1::text' } as never, true),
    ],
  ])(
    "takes the locks of a process that froze while %s, and leaves other programs' alone",
    async (_, stall) => {
      await open();
      const ours = new Client({ connectionString: url, application_name: 'pumpselect' });
      await ours.on('error', () => undefined).connect();
      await other.query('BEGIN');
      await ours.query('BEGIN; UPDATE counter SET n = 100');
      for (const client of [other, ours]) {
        client.connection.stream.pause();
        stall(client);
      }
      await database.withLongTimeout(increment);
      expect(await count()).toBe(1);
      expect(
        await sessions("application_name = '' AND state = 'active' AND wait_event LIKE 'Client%'"),
      ).toHaveLength(1);
      for (const client of [other, ours]) client.connection.stream.destroy();
    },
  );

  it('is not ready while it is read-only, and is again once it is not', async () => {
    await open();
    const readOnly = async (value: string) => {
      await other.query(`ALTER SYSTEM SET default_transaction_read_only TO ${value}`);
      await other.query('SELECT pg_reload_conf()');
      await eventually(async () => (await setting('transaction_read_only')) === value);
      return Promise.all([database.checkReady(), increment()].map(failureOf));
    };
    expect([await readOnly('on'), await readOnly('off')]).toEqual([
      ['unavailable', 'unavailable'],
      ['none', 'none'],
    ]);
  });

  it('writes to the disk to test its readiness, unless temporary files are forbidden', async () => {
    await open();
    const written = 'SELECT FROM pg_stat_database WHERE datname = current_database() AND temp_files > 0';
    await database.checkReady();
    expect(await eventually(async () => (await sql(url, written)).length > 0)).toBe(true);
    await database.transaction(async () => {
      await database.query('SET LOCAL temp_file_limit TO 0');
      await database.checkReady();
    });
  });
});
