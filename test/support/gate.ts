import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually';

/**
 * Holds the engine up, so that no test depends on its speed. The search for a service with HOLD in its tag, and the
 * parsing of a plant with HOLD in its name or of a body that begins with it, last while the gate is closed. So
 * does taking in a page that is traced with such a model. SLOW takes longer than a slice of a job.
 * Calls for those, and for COUNT, are recorded.
 */
export class Gate {
  readonly settings: Record<string, string>;

  constructor(private readonly directory: string) {
    mkdirSync(directory);
    writeFileSync(join(directory, 'calls'), '');
    const preload = JSON.stringify(join(__dirname, 'gate-preload.js'));
    this.settings = { TEST_GATE: directory, NODE_OPTIONS: `--require ${preload}` };
  }

  /** Also forgets the calls so far. */
  close() {
    writeFileSync(join(this.directory, 'calls'), '');
    writeFileSync(join(this.directory, 'closed'), '');
  }

  open() {
    rmSync(join(this.directory, 'closed'), { force: true });
  }

  /** In order: a service's tag, `why TAG`, `preview TAG`, `parse NAME`, `page MODEL` or `read START`. */
  get calls(): string[] {
    return readFileSync(join(this.directory, 'calls'), 'utf8').split('\n').slice(0, -1);
  }

  /** Resolves when so many calls have come to the gate. */
  async holding(count = 1) {
    expect(await eventually(() => this.calls.filter((name) => name.includes('HOLD')).length >= count)).toBe(
      true,
    );
  }
}
