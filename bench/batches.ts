import type { Batch } from '@pumpselect/batches';
import { compilePump, type PumpData } from '@pumpselect/curves';
import { parsePlant } from '@pumpselect/plants';
import type { BatchEntry } from '@pumpselect/reports';
import { evaluatePlant, indexedSource, type PlantResult } from '@pumpselect/selection';
import { revisionOf } from '@pumpselect/vendor-files';
import type { Http } from '../scripts/rig/http';
import type { Environment } from '../scripts/rig/processes';
import { note, seconds, shown, target, verdict } from './figures';
import { plants, Service, WARM_UP } from './rig';
import { singlesP95 } from './singles';

export const BATCH = 10_000;

const digestOf = ({ services }: PlantResult): string =>
  services
    .flatMap(({ shortlist }) => shortlist.map((offer) => `${offer.revisionId} ${offer.efficiencyPct}`))
    .join();

async function ended(http: Http, id: string): Promise<void> {
  for (;;) {
    const { body } = await http.send<Batch>('GET', `/v1/batches/${id}`, undefined, { prefer: 'wait=100' });
    if (body.counts.failed > 0) throw new Error(`${body.counts.failed} plants failed.`);
    if (body.status === 'completed') return;
  }
}

/** From submission to stored results. */
export async function runBatch(
  { http }: Service,
  count: number,
  seed: number,
): Promise<{ id: string; time: number }> {
  const body = JSON.stringify({ plants: plants(count, seed) });
  const began = performance.now();
  const { id } = (await http.post<Batch>('/v1/batches', body)).body;
  await ended(http, id);
  return { id, time: (performance.now() - began) / 1000 };
}

async function warmBatch(service: Service): Promise<{ id: string; time: number }> {
  await runBatch(service, WARM_UP, 2);
  return runBatch(service, BATCH, 4);
}

/** Half of the plants are timed before `work` and half after it, so that a swing of the machine hits both sides. */
async function engineAround(
  catalog: PumpData[],
  work: () => Promise<void>,
): Promise<{ time: number; digests: string[] }> {
  const source = indexedSource(catalog.map((data) => compilePump(revisionOf(data))));
  for (const plant of plants(WARM_UP, 2)) await evaluatePlant(parsePlant(plant), source, null);
  const parsed = plants(BATCH, 4).map((plant) => parsePlant(plant));
  const digests: string[] = [];
  const half = async (): Promise<void> => {
    for (const plant of parsed.splice(0, BATCH / 2))
      digests.push(digestOf(await evaluatePlant(plant, source, null)));
  };
  const before = await seconds(half);
  await work();
  return { time: before + (await seconds(half)), digests };
}

async function storedDigests({ http }: Service, id: string): Promise<string[]> {
  const { body } = await http.get<string>(`/v1/batches/${id}/results`);
  return body
    .trim()
    .split('\n')
    .map((line) => digestOf((JSON.parse(line) as BatchEntry).result!));
}

async function againstTheEngine(environment: Environment, catalog: PumpData[]): Promise<void> {
  let batch = { time: NaN, digests: [] as string[] };
  const alone = await engineAround(catalog, () =>
    Service.during({ ...environment, PUMPSELECT_THREADS: '1' }, async (service) => {
      const { id, time } = await warmBatch(service);
      batch = { time, digests: await storedDigests(service, id) };
    }),
  );
  note(`${BATCH} plants on one thread: ${shown(batch.time)} s; the engine alone ${shown(alone.time)} s`);
  target("A batch, against the engine's own rate", alone.time / batch.time, 'at least', 0.6);
  verdict(
    batch.digests.join('\n') === alone.digests.join('\n'),
    `${batch.digests.length} stored shortlists equal those of the engine alone`,
  );
}

export async function benchBatches(environment: Environment, catalog: PumpData[]): Promise<void> {
  await againstTheEngine(environment, catalog);
  const small = await Service.during(environment, async (service) => {
    const { time } = await warmBatch(service);
    return { time, memory: service.memoryMb('VmHWM') };
  });
  note(`${BATCH} plants on all threads: ${shown(small.time)} s and ${shown(small.memory)} MB`);
  await Service.during(environment, async (service) => {
    await runBatch(service, WARM_UP, 2);
    const { time } = await runBatch(service, 10 * BATCH, 4);
    const memory = service.memoryMb('VmHWM');
    note(`${10 * BATCH} plants: ${shown(time)} s and ${shown(memory)} MB`);
    target('Ten times the batch, in time', time / small.time, 'at most', 11);
    target('Ten times the batch, in peak memory', memory / small.memory, 'at most', 1.5);
  });
}

export async function benchWorkers(environment: Environment): Promise<void> {
  for (const workers of [1, 2]) {
    const { time } = await Service.during({ ...environment, PUMPSELECT_THREADS: '1' }, warmBatch, workers);
    note(`${workers} × a worker of one thread: ${shown(BATCH / time)} plants a second`);
  }
}

export function benchEmbedded(csv: Buffer): Promise<void> {
  return Service.during({}, async (service) => {
    const importing = await seconds(() => service.import(csv));
    const { time } = await warmBatch(service);
    await singlesP95(service.http, 2);
    const single = await singlesP95(service.http, 5);
    note(
      `embedded: import ${shown(importing)} s; ${shown(BATCH / time)} plants a second; a single evaluation's p95 ${shown(single)} ms`,
    );
  });
}
