// Servers that are not set up as a new one is: each works, or is refused at the start with the mend.
import { execFileSync } from 'node:child_process';
import { chownSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Servers, sql } from '../../scripts/rig/servers';
import { eventually } from '../support/eventually';
import { describeOnServers, Installation } from '../support/installation';
import { plant } from '../support/samples';

const NAME = "Pompe à eau \\ 'Ø' 泵";

describeOnServers('a Postgres server', () => {
  let servers: Servers;
  let site: Installation;
  let url: string;
  let name: string;
  const asOwner = (text: string) => sql(url, text);
  const asRole = (role: string) => ({ DATABASE_URL: url.replace('//pumpselect@', `//${role}@`) });

  async function expectRefusal(args: string[], settings: object, message: RegExp) {
    const { code, stderr } = await site.run(args, settings);
    expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
    return stderr;
  }

  /** Runs the first statement that a refusal suggests. */
  const follow = (refusal: string) => asOwner(/"((?:GRANT|CREATE) [^"]*)"/.exec(refusal)[1]);

  async function databaseWithEncoding(encoding: string) {
    await asOwner(`CREATE DATABASE ${name}_b ENCODING '${encoding}' LOCALE 'C' TEMPLATE template0`);
    return { DATABASE_URL: `${url}_b` };
  }

  /** Stores a result, and reads it again after a backup has been restored in its place. */
  async function expectRoundTrip(settings = {}) {
    const server = await site.start('serve', settings);
    const { body } = await site.admin.wait('/v1/evaluations', { ...plant(), name: NAME });
    expect(body).toMatchObject({ status: 'completed', name: NAME });
    expect(body.result.services[0].shortlist).not.toEqual([]);
    await server.stop();
    for (const args of [['backup'], ['restore', '--replace']]) {
      expect(await site.run([...args, site.path('backup')], settings)).toMatchObject({ code: 0 });
    }
    await site.start('api', settings);
    expect((await site.admin.get(`/v1/evaluations/${body.id}`)).body).toEqual(body);
    expect((await site.admin.post('/v1/keys', { name: 'New', role: 'viewer' })).status).toBe(201);
    return body;
  }

  beforeAll(async () => (servers = await Servers.start(['--databases', '32'])));
  beforeEach(async () => {
    site = await Installation.on(servers, { PUMPSELECT_THREADS: '1' });
    url = site.settings.DATABASE_URL;
    name = url.split('/').at(-1);
  });
  afterEach(() => site.remove());
  afterAll(() => servers.stop());

  it('may have other formats and defaults, and its backups have the usual ones', async () => {
    for (const setting of [
      "DateStyle = 'SQL, DMY'",
      'IntervalStyle = sql_standard',
      "TimeZone = 'Asia/Kathmandu'",
      'bytea_output = escape',
      'extra_float_digits = -15',
      'standard_conforming_strings = off',
      'array_nulls = off',
      'client_encoding = LATIN1',
      'default_transaction_isolation = serializable',
    ]) {
      await asOwner(`ALTER DATABASE ${name} SET ${setting}`);
    }
    expect(await site.run(['migrate'])).toMatchObject({ code: 0 });
    await asOwner(`INSERT INTO job_tally (kind, outcome, up_to_seconds, count, seconds)
                   VALUES ('import', 'completed', 1, 1, 0.123456789012)`);
    const { createdAt } = await expectRoundTrip();
    const [{ seconds }] = await sql<{ seconds: string }>(
      url,
      'SELECT floor(extract(epoch FROM created_at)) AS seconds FROM evaluation',
    );
    expect(Math.floor(Date.parse(createdAt) / 1000)).toBe(Number(seconds));
    const backup = gunzipSync(readFileSync(site.path('backup'))).toString();
    expect(backup).toContain(createdAt.slice(0, 19).replace('T', ' '));
    expect(backup).toMatch(/"table":"job_tally","rows":\["[^\]]*,0\.123456789012\)/);
    expect(backup).toMatch(/"table":"pump_sketch","rows":\["[^\]]{0,1000}\\x[\da-f]{80}/);
  });

  it('may keep the tables in another schema, and a restore leaves those in public alone', async () => {
    await asOwner(`CREATE SCHEMA "Pump Data"; CREATE TABLE batch AS SELECT 'theirs' AS owner;
                   ALTER DATABASE ${name} SET search_path = "Pump Data", public`);
    await expectRoundTrip();
    expect(await asOwner("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([
      { tablename: 'batch' },
    ]);
    expect(await asOwner('TABLE public.batch')).toEqual([{ owner: 'theirs' }]);
  });

  it('may be reached through its socket, and have the encoding SQL_ASCII', async () => {
    await databaseWithEncoding('SQL_ASCII');
    await expectRoundTrip({
      DATABASE_URL: `postgres://pumpselect@/${name}_b?host=${servers.directory}&port=${servers.postgresPort}`,
    });
    await servers.postgres.stop();
    const { status } = await site.admin.get('/v1/batches');
    await servers.postgres.start();
    expect(status).toBe(503);
  });

  it('is refused with the encoding LATIN1', async () => {
    await expectRefusal(['api'], await databaseWithEncoding('LATIN1'), /LATIN1.*ENCODING 'UTF8'/);
  });

  it('gives 503 for writes when it turns read-only, is refused at the start, and can be backed up', async () => {
    await site.start('api');
    const turn = (value: string) =>
      sql(
        url.replace(name, 'postgres'),
        `ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`,
      );
    const statuses = async () =>
      [
        await site.admin.get('/v1/batches'),
        await site.admin.post('/v1/evaluations', plant()),
        await site.admin.get('/health/ready'),
      ].map(({ status }) => status);
    await turn('on');
    await asOwner(`SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
                   WHERE datname = '${name}' AND pid <> pg_backend_pid()`);
    await site.admin.until('/v1/batches', () => true);
    expect(await statuses()).toEqual([200, 503, 503]);
    await expectRefusal(['worker'], {}, /read-only.*primary/);
    expect(await site.run(['backup', site.path('backup')])).toMatchObject({ code: 0 });
    await turn('off');
    expect(await eventually(async () => (await statuses()).join() === '200,202,200')).toBe(true);
  });

  it('names the right that a role lacks to make the tables', async () => {
    await asOwner('CREATE ROLE maker LOGIN; REVOKE ALL ON SCHEMA public FROM PUBLIC');
    await expectRefusal(['migrate'], asRole('maker'), /No schema in the search_path.*GRANT USAGE/);
    await asOwner('GRANT USAGE ON SCHEMA public TO maker');
    const refusal = await expectRefusal(['migrate'], asRole('maker'), /permission denied for schema public/);
    await follow(refusal.replace('TO ROLE', 'TO maker'));
    expect(await site.run(['migrate'], asRole('maker'))).toMatchObject({ code: 0 });
  });

  it("names each right that a role lacks on another's tables, and then runs", async () => {
    await site.run(['migrate']);
    await asOwner('CREATE ROLE guest LOGIN');
    const backup = ['backup', site.path('backup')];
    await follow(await expectRefusal(backup, asRole('guest'), /guest lacks the right SELECT/));
    expect(await site.run(backup, asRole('guest'))).toMatchObject({ code: 0 });
    await follow(await expectRefusal(['api'], asRole('guest'), /lacks the right (INSERT|UPDATE|DELETE)/));
    await follow(await expectRefusal(['api'], asRole('guest'), /lacks the right USAGE/));
    await expectRefusal(['restore', site.path('backup'), '--replace'], asRole('guest'), /must be owner/);
    await site.start('serve', asRole('guest'));
    expect((await site.admin.wait('/v1/evaluations', plant())).body.status).toBe('completed');
  });

  it('says so when a backup cannot be written', async () => {
    await site.run(['migrate']);
    await expectRefusal(['backup', site.path('missing/backup')], {}, /Cannot write .*missing\/backup/);
  });

  it('has its certificate checked with sslmode=require, and the refusal names both ways out', async () => {
    const [certificate, key] = ['server.crt', 'server.key'].map((file) =>
      join(servers.directory, 'data', file),
    );
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost'.split(' ');
    execFileSync('openssl', [...request, '-out', certificate, '-keyout', key], { stdio: 'ignore' });
    const { uid, gid } = statSync(servers.directory);
    chownSync(key, uid, gid);
    await asOwner('ALTER SYSTEM SET ssl = on');
    await servers.postgres.stop();
    await servers.postgres.start();
    const tls = (query: string) => ({ DATABASE_URL: `${url.replace('127.0.0.1', 'localhost')}?${query}` });
    await expectRefusal(['migrate'], tls('sslmode=require'), /sslrootcert=.*sslmode=no-verify/);
    for (const query of [`sslmode=require&sslrootcert=${certificate}`, 'sslmode=no-verify']) {
      expect(await site.run(['migrate'], tls(query))).toMatchObject({ code: 0 });
    }
  });
});
