// With no Docker engine: the compose file's commands and settings, run as processes on local servers.
import { readFileSync } from 'node:fs';
import { Settings } from '@pumpselect/settings';
import { parse } from 'yaml';
import { Running } from '../../scripts/rig/processes';
import { freePort, Servers } from '../../scripts/rig/servers';
import { ADMIN_KEY, describeOnServers, Installation } from '../support/installation';
import { plant } from '../support/samples';

const SECRETS = { POSTGRES_PASSWORD: 'p0stgres', REDIS_PASSWORD: 'r3dis', PUMPSELECT_ADMIN_KEY: ADMIN_KEY };
const HEALTH_CHECK = JSON.parse(/HEALTHCHECK .* CMD (.*)/.exec(readFileSync('Dockerfile', 'utf8'))[1]);

function servicesWith(variables) {
  const text = readFileSync('docker-compose.yml', 'utf8').replace(
    /\$\{(\w+):([?-])([^}]*)\}/g,
    (_, name, kind, rest) => {
      if (kind === '?' && !variables[name]) throw new Error(`${name} is not set`);
      return variables[name] ?? rest;
    },
  );
  return parse(text, { merge: true }).services;
}

it.each(Object.keys(SECRETS))('has no default for %s', (name) => {
  expect(() => servicesWith({ ...SECRETS, [name]: undefined })).toThrow(name);
});

describe('the settings in .env', () => {
  const FIXED_BY_THE_FILE = [
    'DATABASE_URL',
    'REDIS_URL',
    'HOST',
    'PORT',
    'PUMPSELECT_WORKER_PORT',
    'PUMPSELECT_DATA_DIR',
  ];
  const FOR_THE_COMMAND_LINE = ['PUMPSELECT_URL', 'PUMPSELECT_KEY'];
  const FOR_THE_API = ['PUMPSELECT_ADMIN_KEY', 'PUMPSELECT_METRICS_TOKEN', 'PUMPSELECT_TRUSTED_PROXIES'];

  /** Whatever `Settings` asks its environment for, so that a new setting is tested too. */
  const read = new Set<string>();
  new Settings(new Proxy({}, { get: (_, name: string) => void read.add(name) }));
  const names = [...read].filter((name) => ![...FIXED_BY_THE_FILE, ...FOR_THE_COMMAND_LINE].includes(name));
  const services = servicesWith({
    ...SECRETS,
    ...Object.fromEntries(names.map((name) => [name, `my-${name}`])),
  });
  const missingFrom = (service: string) =>
    names.filter((name) => services[service].environment[name] !== `my-${name}`);

  it('all reach the API', () => {
    expect(names).toEqual(expect.arrayContaining(['PUMPSELECT_THREADS', 'PUMPSELECT_MAX_UPLOAD_BYTES']));
    expect(missingFrom('api')).toEqual([]);
  });

  it.each(['worker', 'migrate'])("reach %s, except the API's own", (service) => {
    expect(missingFrom(service).sort()).toEqual(FOR_THE_API);
  });
});

describeOnServers('the compose file', () => {
  const { redis, migrate, api, worker } = servicesWith({ ...SECRETS, PUMPSELECT_DEMO: 'true' });
  const site = new Installation({ PUMPSELECT_ADMIN_KEY: undefined });
  let servers: Servers;
  beforeAll(async () => (servers = await Servers.start(redis.command.slice(1))));
  afterAll(async () => {
    await site.remove();
    await servers.stop();
  });

  it('migrates, turns healthy and gives a shortlist', async () => {
    const local = await servers.installation();
    const settingsOf = ({ environment }, ports = {}) => ({
      ...Object.fromEntries(Object.entries(environment).map(([name, value]) => [name, String(value ?? '')])),
      DATABASE_URL: environment.DATABASE_URL.replace(
        'postgres:5432/pumpselect',
        local.DATABASE_URL.split('@')[1],
      ),
      REDIS_URL: environment.REDIS_URL.replace('redis:6379', new URL(local.REDIS_URL).host),
      ...ports,
    });
    expect(await site.run(migrate.command, settingsOf(migrate))).toMatchObject({ code: 0 });
    for (const [service, port] of [
      [api, 'PORT'],
      [worker, 'PUMPSELECT_WORKER_PORT'],
    ]) {
      const settings = settingsOf(service, { [port]: String(await freePort()) });
      await site.start(service.command[0], settings);
      expect(await new Running([], settings, HEALTH_CHECK).ended).toBe(0);
    }
    expect((await site.admin.wait('/v1/evaluations', plant())).body.result.services[0].shortlist).not.toEqual(
      [],
    );
    await servers.postgres.stop();
    expect(await new Running([], { PORT: new URL(site.server.url).port }, HEALTH_CHECK).ended).toBe(1);
  });
});
