import { isDeepStrictEqual } from 'node:util';
import type { PumpData } from '@pumpselect/curves';
import { generateCatalog } from '@pumpselect/demo';
import type { Evaluation } from '@pumpselect/evaluations';
import type { Environment } from '../scripts/rig/processes';
import { BATCH, runBatch } from './batches';
import { type Sweep, sweepOf } from './epanet';
import { mean, note, seconds, shown, target, verdict } from './figures';
import { inTurn, selecting } from './in-turn';
import { CATALOG_SEED, csvOf, memoryMb, plants, PUMPS, SERVICES, Service } from './rig';
import { onPostgres, type Select } from './searcher';
import { dutyOf, generatedServices } from './services';

const FRESH_WORKERS = 3;
const MOST_MB = 1000;

/** One file is written while the one before is imported. */
async function importLargeCatalog(service: Service): Promise<void> {
  const part: PumpData[] = [];
  let importing = Promise.resolve();
  for (const pump of generateCatalog({ pumps: 10 * PUMPS, seed: CATALOG_SEED })) {
    if (part.push(pump) < PUMPS) continue;
    const [csv] = await Promise.all([csvOf(part.splice(0)), importing]);
    importing = service.import(csv);
  }
  await importing;
}

async function tenTimesTheCatalog(small: Select, large: Select): Promise<void> {
  const services = generatedServices(SERVICES, 3);
  const [smallMs, largeMs] = await inTurn(
    [selecting(`on ${PUMPS} pumps`, small, services), selecting(`on ${10 * PUMPS} pumps`, large, services)],
    SERVICES,
  );
  target('Ten times the catalog, in time', largeMs / smallMs, 'at most', 3);
}

/** From submission to the result, with a worker that has only just reported its start. */
async function firstAnswer(api: Service, select: Select, sweep: Sweep): Promise<void> {
  const documents = plants(FRESH_WORKERS, 3);
  const [answers, sweeps]: [number[], number[]] = [[], []];
  let same = 0;
  await api.http.post('/v1/plants/check', documents[0]);
  for (const [index, service] of generatedServices(FRESH_WORKERS, 3).entries()) {
    const expected = (await select(service)).shortlist.map(({ revisionId }) => revisionId);
    sweeps.push(await sweep(dutyOf(service)));
    await api.withWorker({}, async () => {
      let result: Evaluation['result'];
      const submit = async (): Promise<void> => {
        ({ result } = (await api.http.wait<Evaluation>('/v1/evaluations', documents[index])).body);
      };
      answers.push(1000 * (await seconds(submit)));
      if (
        isDeepStrictEqual(
          result?.services[0]!.shortlist.map(({ revisionId }) => revisionId),
          expected,
        )
      )
        same++;
    });
  }
  note(
    `first answers: ${answers.map(shown).join(', ')} ms; the epanet-js sweep of ${PUMPS}: ${sweeps.map(shown).join(', ')} ms`,
  );
  target(
    "A fresh worker's first answer, against the time of epanet-js",
    mean(answers) / mean(sweeps),
    'at most',
    10,
  );
  verdict(
    same === FRESH_WORKERS,
    `${same} of ${FRESH_WORKERS} first answers hold the shortlist that the search gives here`,
  );
}

/** A single evaluation comes first, since it has a thread of its own. */
function workerMemory(api: Service): Promise<void> {
  return api.withWorker({ PUMPSELECT_THREADS: '2' }, async (worker) => {
    await api.http.wait('/v1/evaluations', plants(1, 3)[0]);
    const { time } = await runBatch(api, BATCH, 4);
    const peak = memoryMb(worker, 'VmHWM');
    note(`${BATCH} plants on ${10 * PUMPS} pumps: ${shown(time)} s`);
    verdict(
      peak <= MOST_MB,
      `A worker's peak memory with two threads: ${shown(peak)} MB (at most ${shown(MOST_MB)})`,
    );
  });
}

/** `large` is an empty installation. */
export function benchLargeCatalog(
  small: Environment,
  large: Environment,
  catalog: PumpData[],
): Promise<void> {
  const measure = async (api: Service): Promise<void> => {
    await api.withWorker({}, () => importLargeCatalog(api));
    await onPostgres(large, async (select) => {
      await onPostgres(small, (onSmall) => tenTimesTheCatalog(onSmall, select));
      await firstAnswer(api, select, sweepOf(catalog));
    });
    await workerMemory(api);
  };
  return Service.during(large, measure, 0);
}
