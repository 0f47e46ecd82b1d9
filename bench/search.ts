import { isDeepStrictEqual } from 'node:util';
import { SearchRepository, SketchesRepository } from '@pumpselect/catalog';
import { compilePump, type Pump, type PumpData } from '@pumpselect/curves';
import { openDatabase } from '@pumpselect/database';
import { generateCatalog } from '@pumpselect/demo';
import { Log } from '@pumpselect/logging';
import { parsePlant } from '@pumpselect/plants';
import {
  CachedCatalog,
  CONTROLS,
  exhaustiveSource,
  selectPumps,
  type Service as Duty,
  type ServiceResult,
} from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import { revisionOf } from '@pumpselect/vendor-files';
import type { Environment } from '../scripts/rig/processes';
import { epanetFor, fallingPart } from './epanet';
import { note, percentile, seconds, shown, target, verdict } from './figures';
import { CATALOG_SEED, csvOf, plants, PUMPS, Service } from './rig';

const SERVICES = 500;
const WARM_UP = 1000;
const COMPARED = 20;
const DUTIES = [
  { flowM3h: 20, headM: 40, staticHeadM: 25 },
  { flowM3h: 100, headM: 32, staticHeadM: 20 },
  { flowM3h: 600, headM: 50, staticHeadM: 30 },
];

type Select = (service: Duty) => Promise<ServiceResult>;

const servicesOf = (documents: object[]): Duty[] =>
  documents.flatMap((document) => parsePlant(document).services);

function serviceAt({ flowM3h, headM, staticHeadM }: (typeof DUTIES)[number], rest: object): Duty {
  return servicesOf([
    { services: [{ tag: 'P', flow: flowM3h, head: headM, staticHead: staticHeadM, ...rest }] },
  ])[0]!;
}

/** As a worker's thread selects: one query for each service, and compiled curves from its cache. */
async function onPostgres<T>(
  environment: Environment,
  version: number,
  work: (select: Select) => Promise<T>,
): Promise<T> {
  const settings = new Settings(environment);
  const database = await openDatabase(settings, new Log('warn'), []);
  const [search, cached] = [
    new SearchRepository(database, new SketchesRepository(database)),
    new CachedCatalog(settings.cachedPumps),
  ];
  const select: Select = async (service) => selectPumps(service, await cached.source(search, version));
  try {
    for (const service of servicesOf(plants(WARM_UP, 2))) await select(service);
    return await work(select);
  } finally {
    await database.close();
  }
}

/** In ms, for services that it has not seen. */
async function meanTime(select: Select, pumps: number): Promise<number> {
  const times: number[] = [];
  for (const service of servicesOf(plants(SERVICES, 3)))
    times.push(1000 * (await seconds(() => select(service))));
  const mean = times.reduce((sum, each) => sum + each) / times.length;
  note(
    `one service on ${pumps} pumps: mean ${shown(mean)} ms, median ${shown(percentile(times, 0.5))}, p95 ${shown(percentile(times, 0.95))}`,
  );
  return mean;
}

/** In ms, to solve every impeller for one duty. */
async function epanetTime(catalog: PumpData[]): Promise<number> {
  const impellers = catalog.flatMap(({ curves }) =>
    curves.filter(({ quantity }) => quantity === 'head_m').map(fallingPart),
  );
  const times: number[] = [];
  // It warns of each pump that runs off its curve, and printing that is no part of solving.
  const { warn } = console;
  console.warn = () => undefined;
  for (const duty of DUTIES) {
    const solve = await epanetFor(duty);
    times.push(1000 * (await seconds(() => impellers.forEach(([flows, heads]) => solve(flows, heads)))));
  }
  console.warn = warn;
  note(`epanet-js on ${impellers.length} impellers: ${times.map(shown).join(', ')} ms; the median counts`);
  return percentile(times, 0.5);
}

async function compare(select: Select, pumps: Pump[]): Promise<void> {
  const errors: number[] = [];
  for (const duty of DUTIES) {
    const solve = await epanetFor(duty);
    for (const offer of (await select(serviceAt(duty, { npsha: 9, control: ['fixed'] }))).shortlist) {
      const { impellers } = pumps.find(({ pumpId }) => pumpId === offer.pumpId)!;
      const impeller = impellers.find(({ impellerMm }) => impellerMm === offer.impellerMm)!;
      const flowsM3h = Array.from({ length: 101 }, (_, step) => (step * impeller.maxFlow) / 100);
      errors.push(
        Math.abs(
          solve(...fallingPart({ flowsM3h, values: flowsM3h.map((flow) => impeller.head(flow)) })) /
            offer.flowM3h -
            1,
        ),
      );
    }
  }
  const worst = 100 * Math.max(...errors);
  verdict(
    errors.length > 0 && worst < 0.5,
    `${errors.length} operating points agree with epanet-js within ${shown(worst)} %`,
  );
  let same = true;
  for (const service of servicesOf(plants(COMPARED, 3))) {
    same &&= isDeepStrictEqual(await select(service), await selectPumps(service, exhaustiveSource(pumps)));
  }
  verdict(same, `${COMPARED} services get the same result from Postgres as from solving every pump`);
}

/** Returns the mean time of one service. */
export function benchSearch(environment: Environment, catalog: PumpData[]): Promise<number> {
  return onPostgres(environment, 1, async (select) => {
    const mean = await meanTime(select, PUMPS);
    target('One service, faster than epanet-js', (await epanetTime(catalog)) / mean, 'at least', 100);
    const hopeless = serviceAt(DUTIES[1]!, {
      npsha: 0.3,
      control: CONTROLS,
      arrangement: { maxParallel: 3, maxSeries: 2 },
    });
    await select(hopeless);
    note(
      `every control and arrangement, no pump passing: ${shown(1000 * (await seconds(() => select(hopeless))))} ms`,
    );
    await compare(
      select,
      catalog.map((data) => compilePump(revisionOf(data))),
    );
    return mean;
  });
}

export async function benchLargeCatalog(environment: Environment, smallMs: number): Promise<void> {
  await Service.during(environment, async (service) => {
    const part: PumpData[] = [];
    for (const pump of generateCatalog({ pumps: 10 * PUMPS, seed: CATALOG_SEED })) {
      if (part.push(pump) === PUMPS) await service.import(await csvOf(part.splice(0)));
    }
  });
  const largeMs = await onPostgres(environment, 10, (select) => meanTime(select, 10 * PUMPS));
  target('Ten times the catalog, in time', largeMs / smallMs, 'at most', 4);
}
