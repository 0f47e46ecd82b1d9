// Postgres and Redis of their own, for the tests and the benchmark.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { freeze, thaw } from './freezing';
import { printed } from './printed';
import { findProgram } from './programs';

export const MISSING_SERVERS = ['postgres', 'redis-server'].filter((program) => !findProgram(program));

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

  /** With all the processes that it has forked, such as Postgres's backends. */
  freeze(): void {
    if (!this.child) throw new Error('The server to freeze is not running.');
    freeze(this.child);
  }

  thaw(): void {
    if (this.child) thaw(this.child);
  }

  /** Without waiting for its clients, or saving. */
  async stop(): Promise<void> {
    this.thaw();
    const { child } = this;
    this.child = undefined;
    if (child?.kill(this.stopSignal)) await once(child, 'exit');
  }
}

/** Redis in a directory of its own. It listens on a port and on a socket. */
export class RedisServer extends Daemon {
  private constructor(
    private readonly directory: string,
    readonly port: number,
    flags: string[],
  ) {
    const listening = ['--bind', '127.0.0.1', '--port', String(port), '--unixsocket', 'redis.sock'];
    super(
      () => spawn(findProgram('redis-server')!, [...listening, '--save', '', ...flags], { cwd: directory }),
      /ready to accept/i,
      'SIGKILL',
    );
  }

  /** With flags such as `['--requirepass', 'secret']` or `['--cluster-enabled', 'yes']`. */
  static async launch(flags: string[] = []): Promise<RedisServer> {
    // The cluster bus would take the port plus 10,000, which may be in use or out of range.
    const bus = flags.includes('--cluster-enabled') ? ['--cluster-port', String(await freePort())] : [];
    const directory = mkdtempSync(join(tmpdir(), 'pumpselect-redis-'));
    const server = new RedisServer(directory, await freePort(), [...bus, ...flags]);
    await server.start();
    return server;
  }

  /** With no password and no database number. */
  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  get socket(): string {
    return join(this.directory, 'redis.sock');
  }

  /** Stops it, and deletes its files. */
  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.directory, { recursive: true, force: true });
  }
}

export class Servers {
  private databases = 0;

  private constructor(
    /** Holds Postgres's socket, and its files under `data`. */
    readonly directory: string,
    readonly postgresPort: number,
    readonly postgres: Daemon,
    readonly redis: RedisServer,
  ) {}

  static async start(redisFlags: string[] = []): Promise<Servers> {
    const directory = mkdtempSync(join(tmpdir(), 'pumpselect-servers-'));
    const options = { ...postgresUser(), cwd: directory, env: { ...process.env, LC_ALL: 'C' } };
    if (options.uid) chownSync(directory, options.uid, options.gid!);
    execFileSync(
      findProgram('initdb')!,
      ['-D', 'data', '-U', 'pumpselect', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
      options,
    );
    const redis = await RedisServer.launch(redisFlags);
    const port = await freePort();
    const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', directory];
    const postgres = new Daemon(
      () => spawn(findProgram('postgres')!, flags, options),
      /ready to accept/,
      'SIGQUIT',
    );
    await postgres.start();
    return new Servers(directory, port, postgres, redis);
  }

  /** The settings of a new, empty installation. */
  async installation(): Promise<{ DATABASE_URL: string; REDIS_URL: string }> {
    const number = ++this.databases;
    const server = `postgres://pumpselect@127.0.0.1:${this.postgresPort}`;
    await sql(`${server}/postgres`, `CREATE DATABASE installation_${number}`);
    return {
      DATABASE_URL: `${server}/installation_${number}`,
      REDIS_URL: `${this.redis.url}/${number}`,
    };
  }

  async stop(): Promise<void> {
    await Promise.all([this.postgres.stop(), this.redis.remove()]);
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
