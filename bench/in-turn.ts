import type { Service } from '@pumpselect/selection';
import { mean, note, percentile, seconds, shown } from './figures';
import type { Select } from './searcher';

const PER_ROUND = 20;

/** Does its share of a round, and gives the time of each piece in ms. */
export interface Side {
  name: string;
  time(from: number, to: number): Promise<number[]>;
}

export function selecting(name: string, select: Select, services: Service[]): Side {
  return {
    name,
    async time(from, to) {
      const times: number[] = [];
      for (const service of services.slice(from, to))
        times.push(1000 * (await seconds(() => select(service))));
      return times;
    },
  };
}

/**
 * Each side's mean time. The sides take short turns, so that a swing of the machine hits them all. Each round another
 * goes first, since the first fills a cache that they may share.
 */
export async function inTurn<Sides extends Side[]>(
  sides: [...Sides],
  count: number,
  perRound = PER_ROUND,
): Promise<{ [Index in keyof Sides]: number }> {
  const times = sides.map((): number[] => []);
  for (let round = 0; round * perRound < count; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const side = (round + turn) % sides.length;
      times[side]!.push(...(await sides[side].time(round * perRound, (round + 1) * perRound)));
    }
  }
  times.forEach((each, side) => {
    const [median, p95] = [0.5, 0.95].map((share) => shown(percentile(each, share)));
    note(
      `${sides[side].name}: mean ${shown(mean(each))} ms, median ${median}, p95 ${p95}, of ${each.length}`,
    );
  });
  return times.map(mean) as { [Index in keyof Sides]: number };
}
