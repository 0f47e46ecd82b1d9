// What the bounds say of every pump of an index, beside what solving it gives.
import { Options } from '../operation/options';
import { leastDistance, nearestPump } from '../remedies/nearest-pump';
import { candidatesOf } from '../search/ranking';
import { lacksOnlyNpsh } from '../search/search';
import { exhaustiveSource } from '../search/sources';
import { bitOfWay, BOUND, ServiceBounds } from './service-bounds';
import { countOf } from './vetoes';

/** Each way in which a bound is too narrow for a configuration, and how many configurations were checked. */
export function brokenBounds(service, source) {
  const options = new Options(service);
  const bounds = new ServiceBounds(options, source.index);
  const hits = bounds.hits();
  // A hit may come no later than its merit says.
  const readAt = [];
  const hadToPass = [];
  for (const mustPass of [true, false]) {
    for (let least = Infinity; hits.unread(mustPass) > -Infinity;) {
      least = Math.min(least, hits.unread(mustPass));
      hits.read(mustPass);
      while (readAt.length < hits.places.length) {
        readAt.push(least);
        hadToPass.push(mustPass);
      }
    }
  }
  const broken = [];
  let checked = 0;
  for (let place = 0; place < source.index.size; place++) {
    const pump = source.pumpAt(place);
    const candidates = candidatesOf(options, pump);
    if (candidates.length === 0) continue;
    const tight = Object.keys(BOUND).map(() => -Infinity);
    const passingWays = bounds.bound(place, tight);
    const own = [...hits.places.keys()].filter((hit) => hits.places[hit] === place);
    for (const candidate of candidates) {
      const { merit, meritBound, efficiency, rejections, configuration } = candidate;
      const { set, control } = configuration;
      const way = options.ways().findIndex((each) => each.set === set && each.control === control);
      const holds = {
        grid: own.some(
          (hit) =>
            Math.min(hits.merits[hit], readAt[hit]) >= merit &&
            countOf(hits.vetoes[hit]) <= rejections.length &&
            (hadToPass[hit] || rejections.length > 0),
        ),
        merit: tight[Math.min(rejections.length, BOUND.any)] >= merit,
        solved: meritBound >= merit,
        ways: rejections.length > 0 || (passingWays & bitOfWay(way)) !== 0,
        efficiency: !lacksOnlyNpsh(candidate) || tight[BOUND.efficiencyButForNpsh] >= efficiency,
      };
      const fails = rejections.map(({ rule }) => rule);
      for (const bound of Object.keys(holds).filter((name) => !holds[name]))
        broken.push({
          bound,
          pump: pump.pumpId,
          control: control.name,
          cut: configuration.cut.kind,
          merit,
          fails,
          tight,
        });
      checked++;
    }
  }
  return { broken: broken.slice(0, 3), checked };
}

/** How far a pump is from a duty, by its sketch at `place` in the index and by its curves. */
export async function distancesOf(pump, duty, index, place) {
  const { distance } = await nearestPump(duty, exhaustiveSource([pump]));
  return { bound: leastDistance(index, place, duty), solved: distance };
}
