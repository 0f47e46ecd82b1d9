import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The generator's first outputs follow the seed too closely. */
const WARM_UP = 20;

/** Seeded draws: the same seed always gives the same run. */
export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    for (let draw = 0; draw < WARM_UP; draw++) this.generator.next();
  }

  between(low: number, high: number): number {
    return low + (high - low) * uniformFloat64(this.generator);
  }

  /** Even on a log axis, as pump sizes are. */
  logBetween(low: number, high: number): number {
    return low * (high / low) ** this.between(0, 1);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.between(0, choices.length))] as T;
  }
}

/** Rounds a positive number to so many significant digits. */
export function significant(value: number, digits: number): number {
  if (value === 0) return 0;
  const shift = digits - 1 - Math.floor(Math.log10(value));
  return shift >= 0
    ? Math.round(value * 10 ** shift) / 10 ** shift
    : Math.round(value / 10 ** -shift) * 10 ** -shift;
}
