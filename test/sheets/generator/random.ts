import { createHash } from 'node:crypto';

/** Draws that depend only on the seed, and on how many came before. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  number(low: number, high: number): number {
    const bits = createHash('sha256').update(`${this.seed}/${this.draws++}`).digest().readUInt32BE();
    return low + ((high - low) * bits) / 2 ** 32;
  }

  /** Both ends included. */
  integer(low: number, high: number): number {
    return Math.floor(this.number(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.number(0, 1) < probability;
  }

  /** Repeat a choice to make it likelier. */
  pick<const T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)]!;
  }
}
