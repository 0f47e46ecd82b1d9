import { readFileSync, writeFileSync } from 'node:fs';
import { migrate, openDatabase, schemaDifferences } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { PACKAGE, Settings } from '@pumpselect/settings';
import { ENTITIES } from '../../apps/cli/src/app.module';
import {
  answersOf,
  SAMPLE_ADMIN_KEY,
  type SampleData,
  storeSampleData,
} from '../../scripts/release/sample-data';
import { Http } from '../../scripts/rig/http';
import { Servers } from '../../scripts/rig/servers';
import { describeOnServers, Installation } from '../support/installation';
import { models, plant } from '../support/samples';
import { releaseFile, releaseJson, RELEASES } from './releases';

const SETTINGS = { PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY, PUMPSELECT_DEMO: 'false' };

const sites: Installation[] = [];
const kept = (site: Installation) => (sites.push(site), site);
afterEach(() => Promise.all(sites.splice(0).map((site) => site.remove())));

/** Restores a backup, and checks that all is there and that the service goes on from it. */
async function expectRestored(site: Installation, file: string, { key, answers }: SampleData) {
  expect(await site.run(['restore', file])).toMatchObject({ code: 0 });
  const { url } = await site.start();
  const admin = new Http(url, SAMPLE_ADMIN_KEY);
  expect(await answersOf(admin, Object.keys(answers))).toMatchObject(answers);
  expect((await new Http(url, key).get('/v1/me')).body.name).toBe('Auditor');
  expect((await admin.post('/v1/keys', { name: 'New', role: 'viewer' })).status).toBe(201);
  const { body } = await admin.wait<{ result }>('/v1/evaluations', plant());
  expect(models(body.result.services[0].shortlist)).toEqual(['S-1']);
}

describe.each(RELEASES)('the data of release %s', (version) => {
  it('opens whole, through the migrations', () =>
    expectRestored(
      kept(new Installation(SETTINGS)),
      releaseFile(version, 'data.backup'),
      releaseJson(version, 'sample.json'),
    ));

  it('is in a data directory that this PGlite opens', () => {
    const minor = (text: string) => text.split('.', 2).join('.');
    expect(minor(PACKAGE.dependencies['@electric-sql/pglite'])).toBe(
      minor(readFileSync(releaseFile(version, 'pglite-version'), 'utf8')),
    );
  });
});

describe('a restore', () => {
  it('refuses a backup that is cut short, and a database that is in use', async () => {
    const site = kept(new Installation(SETTINGS));
    const whole = releaseFile(RELEASES[0], 'data.backup');
    writeFileSync(site.path('cut'), readFileSync(whole).subarray(0, -200));
    const codes = [];
    for (const args of [[site.path('cut')], [whole], [whole], [whole, '--replace']])
      codes.push((await site.run(['restore', ...args])).code);
    expect(codes.map((code) => code === 0)).toEqual([false, true, false, true]);
  });
});

describeOnServers('data on Postgres', () => {
  let servers: Servers;
  beforeAll(async () => (servers = await Servers.start()));
  afterAll(() => servers.stop());

  it('has the schema that the entities describe', async () => {
    const database = await openDatabase(
      new Settings(await servers.installation()),
      new Log('warn'),
      ENTITIES,
    );
    expect(await schemaDifferences(database)).not.toEqual([]);
    await migrate(database);
    expect(await schemaDifferences(database).finally(() => database.close())).toEqual([]);
  });

  it('is set up once when several processes start together on an empty database', async () => {
    const site = kept(await Installation.on(servers, { PUMPSELECT_ADMIN_KEY: undefined }));
    const started = await Promise.all(['api', 'api', 'worker', 'worker'].map((role) => site.start(role)));
    const [key, ...others] = started.flatMap(({ stdout }) => /psk_\w+/.exec(stdout) ?? []);
    expect(others).toEqual([]);
    expect((await new Http(site.server.url, key).get('/v1/catalog/versions')).body.items).toHaveLength(1);
  });

  it('comes whole from an embedded service, and from its own backup while it runs', async () => {
    const embedded = kept(new Installation(SETTINGS));
    const sample = await storeSampleData(new Http((await embedded.start()).url, SAMPLE_ADMIN_KEY));
    await embedded.server.stop();
    await embedded.run(['backup', embedded.path('first')]);
    await expectRestored(kept(await Installation.on(servers, SETTINGS)), embedded.path('first'), sample);

    const moved = sites.at(-1);
    const answers = await answersOf(
      new Http(moved.server.url, SAMPLE_ADMIN_KEY),
      Object.keys(sample.answers),
    );
    await moved.run(['backup', moved.path('second')]);
    await expectRestored(kept(await Installation.on(servers, SETTINGS)), moved.path('second'), {
      ...sample,
      answers,
    });
  }, 240_000);
});
