import { compilePump, type PumpData } from '@pumpselect/curves';
import { RANKINGS, type Service } from '@pumpselect/selection';
import { revisionOf } from '@pumpselect/vendor-files';
import type { Environment } from '../scripts/rig/processes';
import { checkAgainstEpanet, checkAgainstEveryPump } from './agreement';
import { type Sweep, sweepOf } from './epanet';
import { target, verdict } from './figures';
import { inTurn, selecting, type Side } from './in-turn';
import { SERVICES } from './rig';
import { onPostgres, type Select } from './searcher';
import { dutyOf, generatedServices, hopelessAt, threeCasesTwoRanges } from './services';

const HOPELESS = 12;
/** Services of another kind that run before it is timed, so that its code is compiled. */
const KIND_WARM_UP = 50;

interface Bench {
  select: Select;
  sweep: Sweep;
  check: (services: Service[], kind: string) => Promise<void>;
}

/** In each round, for the duty of its first service. */
function sweeping(sweep: Sweep, services: Service[]): Side {
  return { name: 'the epanet-js sweep', time: async (from) => [await sweep(dutyOf(services[from]!))] };
}

async function oneService({ select, sweep, check }: Bench): Promise<void> {
  const services = generatedServices(SERVICES, 3);
  await sweep(dutyOf(services[0]!));
  const [ours, theirs] = await inTurn(
    [selecting('one service', select, services), sweeping(sweep, services)],
    SERVICES,
  );
  target('One service, faster than epanet-js', theirs / ours, 'at least', 100);
  await check(services.slice(0, 20), 'One service');
}

async function rankings({ select, check }: Bench): Promise<void> {
  const rankedBy = (rankBy: string, count: number, seed: number): Service[] =>
    generatedServices(count, seed, () => ({ rankBy }));
  for (const service of RANKINGS.flatMap((rankBy) => rankedBy(rankBy, KIND_WARM_UP, 2)))
    await select(service);
  const sides = RANKINGS.map((rankBy) => selecting(`by ${rankBy}`, select, rankedBy(rankBy, SERVICES, 6)));
  const times = await inTurn(sides, SERVICES);
  const others = RANKINGS.filter((rankBy) => rankBy !== 'efficiency');
  for (const rankBy of others) {
    const ratio = times[RANKINGS.indexOf(rankBy)]! / times[RANKINGS.indexOf('efficiency')]!;
    target(`Ranking by ${rankBy}, against efficiency`, ratio, 'at most', 2);
  }
  await check(
    others.flatMap((rankBy) => rankedBy(rankBy, 3, 6)),
    'Other rankings',
  );
}

async function casesAndRanges({ select, check }: Bench): Promise<void> {
  for (const service of generatedServices(KIND_WARM_UP, 2, threeCasesTwoRanges)) await select(service);
  const operated = generatedServices(SERVICES / 2, 8, threeCasesTwoRanges);
  const steady = generatedServices(SERVICES / 2, 8, (spec) => threeCasesTwoRanges(spec) && {});
  const [one, three] = await inTurn(
    [selecting('one case', select, steady), selecting('three cases with two ranges', select, operated)],
    steady.length,
  );
  target('Three cases with two ranges, against one case', three / one, 'at most', 10);
  await check(operated.slice(0, 4), 'Three cases with two ranges');
}

async function nonePassing({ select, sweep, check }: Bench): Promise<void> {
  const [first, ...services] = generatedServices(1 + HOPELESS, 9).map((service) =>
    hopelessAt(dutyOf(service)),
  );
  await select(first!);
  let offers = 0;
  const counting: Select = async (service) => {
    const result = await select(service);
    offers += result.shortlist.length;
    return result;
  };
  const [ours, theirs] = await inTurn(
    [selecting('none passing', counting, services), sweeping(sweep, services)],
    HOPELESS,
    1,
  );
  target(
    'Every control, 3 × 2 pumps, none passing, against the time of epanet-js',
    ours / theirs,
    'at most',
    0.5,
  );
  verdict(offers === 0, `${offers} pumps pass in those ${HOPELESS} services`);
  await check(services.slice(0, 1), 'None passing');
}

export function benchSearch(environment: Environment, catalog: PumpData[]): Promise<void> {
  return onPostgres(environment, async (select) => {
    const pumps = catalog.map((data) => compilePump(revisionOf(data)));
    const check: Bench['check'] = (services, kind) => checkAgainstEveryPump(select, pumps, services, kind);
    const bench = { select, sweep: sweepOf(catalog), check };
    for (const measure of [oneService, rankings, casesAndRanges, nonePassing]) await measure(bench);
    await checkAgainstEpanet(select, pumps);
  });
}
