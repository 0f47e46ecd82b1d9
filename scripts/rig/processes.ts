// The built command, run as its users run it.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import { freeze, thaw } from './freezing';
import { printed } from './printed';

export type Environment = Record<string, string | undefined>;

/** This process's environment, without any setting that could lead to someone's own installation. */
export function cleanEnvironment(settings: Environment): Environment {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PUMPSELECT_.*|DATABASE_URL|REDIS_URL|PORT|HOST)$/.test(name),
  );
  return { ...Object.fromEntries(inherited), PORT: '0', ...settings };
}

export class Running {
  /** Resolves with the exit code, which is null after a signal. */
  readonly ended: Promise<number | null>;
  readonly child: ChildProcessWithoutNullStreams;
  stderr = '';
  private readonly output: Buffer[] = [];

  constructor(
    args: string[],
    settings: Environment,
    command = [process.execPath, join(PACKAGE_ROOT, 'bin', 'pumpselect.js')],
    cwd = PACKAGE_ROOT,
  ) {
    this.child = spawn(command[0]!, [...command.slice(1), ...args], { env: cleanEnvironment(settings), cwd });
    this.child.stdout.on('data', (piece: Buffer) => this.output.push(piece));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    this.ended = once(this.child, 'close').then(([code]) => code as number | null);
  }

  get bytes(): Buffer {
    return Buffer.concat(this.output);
  }

  get stdout(): string {
    return this.bytes.toString();
  }

  /** Of a server that is ready. */
  get url(): string {
    return /ready at (\S+)/.exec(this.stdout)![1]!;
  }

  async ready(role: string): Promise<this> {
    await printed(this.child, role === 'worker' ? /"msg":"started"/ : /curl .*\n/);
    return this;
  }

  freeze(): void {
    freeze(this.child);
  }

  thaw(): void {
    thaw(this.child);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.thaw();
    this.child.kill(signal);
    return this.ended;
  }
}

export function start(role: 'serve' | 'api' | 'worker', settings: Environment): Promise<Running> {
  return new Running([role], settings).ready(role);
}
