import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { PumpData } from '@pumpselect/curves';
import { generateCatalog, generatePlants } from '@pumpselect/demo';
import type { CatalogImport } from '@pumpselect/imports';
import { exportCatalog } from '@pumpselect/vendor-files';
import { form, Http } from '../scripts/rig/http';
import { type Environment, type Running, start } from '../scripts/rig/processes';

export const PUMPS = 10_000;
export const CATALOG_SEED = 1;
/** Plants that fill the caches before anything is timed. */
export const WARM_UP = 1000;
/** Services that are timed one by one, none of which the warm-up holds. */
export const SERVICES = 500;

const ADMIN_KEY = 'an-admin-key-for-the-benchmark';
const SETTINGS = {
  PUMPSELECT_ADMIN_KEY: ADMIN_KEY,
  PUMPSELECT_DEMO: 'false',
  PUMPSELECT_MAX_UPLOAD_BYTES: '500000000',
  PUMPSELECT_MAX_REQUESTS_PER_MINUTE: '10000000',
};

export function catalog(): PumpData[] {
  return [...generateCatalog({ pumps: PUMPS, seed: CATALOG_SEED })];
}

export function plants(count: number, seed: number): object[] {
  return [...generatePlants({ plants: count, seed })];
}

export function csvOf(pumps: PumpData[]): Promise<Buffer> {
  return buffer(exportCatalog(pumps, 'csv'));
}

/** Of Linux's /proc: the peak, and the present. */
type MemoryField = 'VmHWM' | 'VmRSS';

export function memoryMb({ child }: Running, field: MemoryField): number {
  return (
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) /
    1024
  );
}

/** An API and its workers, or one embedded server. */
export class Service {
  private constructor(
    readonly http: Http,
    private readonly processes: Running[],
    private readonly directory: string,
    private readonly settings: Environment,
  ) {}

  static async start(settings: Environment, workers = 1): Promise<Service> {
    const directory = mkdtempSync(join(tmpdir(), 'pumpselect-bench-'));
    const all = { ...SETTINGS, PUMPSELECT_DATA_DIR: directory, ...settings };
    const roles = settings.DATABASE_URL
      ? (['api', ...Array<'worker'>(workers).fill('worker')] as const)
      : (['serve'] as const);
    const processes = await Promise.all(roles.map((role) => start(role, all)));
    return new Service(new Http(processes[0]!.url, ADMIN_KEY), processes, directory, all);
  }

  static async during<T>(
    settings: Environment,
    work: (service: Service) => Promise<T>,
    workers = 1,
  ): Promise<T> {
    const service = await Service.start(settings, workers);
    try {
      return await work(service);
    } finally {
      await Promise.all(service.processes.map((running) => running.stop()));
      rmSync(service.directory, { recursive: true, force: true });
    }
  }

  async import(csv: Buffer): Promise<void> {
    const { body } = await this.http.wait<CatalogImport>('/v1/catalog/imports', form({ 'catalog.csv': csv }));
    if (body.status !== 'completed') throw new Error(`The import is ${JSON.stringify(body).slice(0, 500)}`);
  }

  /** A further worker, which runs for as long as `work` does. */
  async withWorker(settings: Environment, work: (worker: Running) => Promise<void>): Promise<void> {
    const worker = await start('worker', { ...this.settings, ...settings });
    try {
      await work(worker);
    } finally {
      await worker.stop();
    }
  }

  /** Of all its processes. */
  memoryMb(field: MemoryField): number {
    return this.processes.reduce((sum, running) => sum + memoryMb(running, field), 0);
  }
}
