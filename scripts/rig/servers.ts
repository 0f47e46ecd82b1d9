// Postgres and Redis of their own, for the tests and the benchmark.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Client } from 'pg';
import { printed } from './printed';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function find(program: string): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const places = [
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return places.map((place) => join(place, program)).find(existsSync);
}

export const MISSING_SERVERS = ['postgres', 'redis-server'].filter((program) => !find(program));

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Postgres refuses to run as root. */
function postgresUser(): { uid?: number; gid?: number } {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

class Daemon {
  private child?: ChildProcess;

  constructor(
    private readonly launch: () => ChildProcess,
    private readonly ready: RegExp,
    private readonly stopSignal: NodeJS.Signals,
  ) {}

  async start(): Promise<void> {
    this.child = this.launch();
    await printed(this.child, this.ready);
  }

  /** Without waiting for its clients, or saving. */
  async stop(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill(this.stopSignal)) await once(child, 'exit');
  }
}

export class Servers {
  private databases = 0;

  private constructor(
    private readonly directory: string,
    private readonly ports: [postgres: number, redis: number],
    readonly postgres: Daemon,
    readonly redis: Daemon,
  ) {}

  static async start(redisFlags: string[] = []): Promise<Servers> {
    const directory = mkdtempSync(join(tmpdir(), 'pumpselect-servers-'));
    const options = { ...postgresUser(), cwd: directory, env: { ...process.env, LC_ALL: 'C' } };
    if (options.uid) chownSync(directory, options.uid, options.gid!);
    execFileSync(
      find('initdb')!,
      ['-D', 'data', '-U', 'pumpselect', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
      options,
    );
    const ports: [number, number] = [await freePort(), await freePort()];
    const postgres = ['-D', 'data', '-h', '127.0.0.1', '-p', String(ports[0]), '-k', ''];
    const redis = ['--bind', '127.0.0.1', '--port', String(ports[1]), '--save', '', ...redisFlags];
    const servers = new Servers(
      directory,
      ports,
      new Daemon(() => spawn(find('postgres')!, postgres, options), /ready to accept/, 'SIGQUIT'),
      new Daemon(() => spawn(find('redis-server')!, redis, { cwd: directory }), /Ready to accept/, 'SIGKILL'),
    );
    await Promise.all([servers.postgres.start(), servers.redis.start()]);
    return servers;
  }

  /** The settings of a new, empty installation. */
  async installation(): Promise<{ DATABASE_URL: string; REDIS_URL: string }> {
    const number = ++this.databases;
    const server = `postgres://pumpselect@127.0.0.1:${this.ports[0]}`;
    await sql(`${server}/postgres`, `CREATE DATABASE installation_${number}`);
    return {
      DATABASE_URL: `${server}/installation_${number}`,
      REDIS_URL: `redis://127.0.0.1:${this.ports[1]}/${number}`,
    };
  }

  async stop(): Promise<void> {
    await Promise.all([this.postgres.stop(), this.redis.stop()]);
    rmSync(this.directory, { recursive: true, force: true });
  }
}

export async function sql<Row extends object>(url: string, text: string, values?: unknown[]): Promise<Row[]> {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}
