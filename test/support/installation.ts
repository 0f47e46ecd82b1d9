import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Http } from '../../scripts/rig/http';
import { Running } from '../../scripts/rig/processes';
import { MISSING_SERVERS, Servers } from '../../scripts/rig/servers';
import { Gate } from './gate';

export { form } from '../../scripts/rig/http';

export const ADMIN_KEY = 'an-admin-key-for-the-tests-only';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests look into answers freely
export type Caller = Http<any>;

export const describeOnServers = MISSING_SERVERS.length > 0 ? describe.skip : describe;

/** A pumpselect of a test's own: its directory, its settings and its processes. */
export class Installation {
  readonly directory = mkdtempSync(join(tmpdir(), 'pumpselect-test-'));
  readonly gate = new Gate(this.path('gate'));
  readonly settings: Record<string, string | undefined>;
  /** The latest `serve` or `api`. */
  server: Running;
  admin: Caller;
  private readonly processes: Running[] = [];

  /** Embedded, unless the settings name servers. */
  constructor(settings = {}) {
    this.settings = {
      PUMPSELECT_DATA_DIR: this.path('data'),
      PUMPSELECT_ADMIN_KEY: ADMIN_KEY,
      ...this.gate.settings,
      ...settings,
    };
  }

  static async on(servers: Servers, settings = {}) {
    return new Installation({ ...(await servers.installation()), PUMPSELECT_DEMO: 'true', ...settings });
  }

  path(name: string) {
    return join(this.directory, name);
  }

  spawn(args: string[], settings = {}) {
    const running = new Running(args, { ...this.settings, ...settings });
    this.processes.push(running);
    return running;
  }

  async start(role = 'serve', settings = {}) {
    const running = await this.spawn([role], settings).ready(role);
    if (role !== 'worker') [this.server, this.admin] = [running, new Http(running.url, ADMIN_KEY)];
    return running;
  }

  /** Runs a command to its end. */
  async run(args: string[], settings = {}) {
    const running = this.spawn(args, settings);
    const code = await running.ended;
    return { code, stdout: running.stdout, stderr: running.stderr, bytes: running.bytes };
  }

  /** A caller with a new key. */
  async caller(role: string, team = 'default'): Promise<Caller> {
    const { body } = await this.admin.post('/v1/keys', { name: `${role} of ${team}`, role, team });
    return new Http(this.server.url, body.key);
  }

  /** The lines of all its processes' logs that have this message. */
  logged(message: string) {
    const lines = this.processes.flatMap(({ stderr }) => stderr.split('\n').slice(0, -1));
    return lines.filter((line) => line.includes(`"msg":"${message}"`)).map((line) => JSON.parse(line));
  }

  async remove() {
    await Promise.all(this.processes.map((running) => running.stop('SIGKILL')));
    rmSync(this.directory, { recursive: true, force: true });
  }
}
