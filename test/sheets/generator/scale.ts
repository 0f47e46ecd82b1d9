import { evenly } from './drawing';
import { type Unit, UNIT_SIZES } from './units';

const decades = (steps: number[]): number[] =>
  evenly(-3, 5, 8).flatMap((power) => steps.map((step) => Number((step * 10 ** power).toPrecision(3))));
const ROUND_STEPS = decades([1, 2, 2.5, 4, 5]);
const LOG_TICKS = decades([1, 1.5, 2, 3, 4, 5, 6, 8]);
const FEWEST_LOG_TICKS = 5;

/** Its ends and ticks are in its own unit; its methods take and give catalog units. */
export class Scale {
  constructor(
    readonly unit: Unit,
    readonly low: number,
    readonly high: number,
    readonly ticks: number[],
    readonly isLog = false,
  ) {}

  get span(): number {
    return (this.high - this.low) * UNIT_SIZES[this.unit];
  }

  /** From 0 at the low end to 1 at the high end. */
  partOf(value: number): number {
    return this.partOfTick(value / UNIT_SIZES[this.unit]);
  }

  partOfTick(tick: number): number {
    const { low, high } = this;
    return this.isLog ? Math.log(tick / low) / Math.log(high / low) : (tick - low) / (high - low);
  }

  valueAt(part: number): number {
    const { low, high } = this;
    return UNIT_SIZES[this.unit] * (this.isLog ? low * (high / low) ** part : low + (high - low) * part);
  }

  /** The same axis in another unit, whose ticks fall between the grid's lines. */
  inUnit(unit: Unit): Scale {
    const [low, high] = [this.valueAt(0) / UNIT_SIZES[unit], this.valueAt(1) / UNIT_SIZES[unit]];
    const ticks = this.isLog
      ? LOG_TICKS
      : linearScale(unit, [this.valueAt(0), this.valueAt(1)], this.ticks.length + 1).ticks;
    return new Scale(
      unit,
      low,
      high,
      ticks.filter((tick) => tick >= low && tick <= high),
      this.isLog,
    );
  }
}

export function linearScale(unit: Unit, extent: [number, number], mostSteps: number): Scale {
  const [least, most] = [extent[0] / UNIT_SIZES[unit], extent[1] / UNIT_SIZES[unit]];
  const step = ROUND_STEPS.find((one) => Math.ceil(most / one) - Math.floor(least / one) <= mostSteps)!;
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return new Scale(unit, first * step, last * step, evenly(first * step, last * step, last - first));
}

export function logScale(unit: Unit, [least, most]: [number, number]): Scale {
  const last = LOG_TICKS.findIndex((tick) => tick * UNIT_SIZES[unit] >= most);
  const first = LOG_TICKS.findLastIndex((tick) => tick * UNIT_SIZES[unit] <= least);
  const ticks = LOG_TICKS.slice(Math.min(first, last + 1 - FEWEST_LOG_TICKS), last + 1);
  return new Scale(unit, ticks[0]!, ticks.at(-1)!, ticks, true);
}

/** From zero, on the grid of the left axis, with `most` at or below `part` of the height. Ticks end soon after `most`. */
export function rightScale(unit: Unit, most: number, left: Scale, part: number): Scale {
  const [steps, top] = [left.ticks.length - 1, most / UNIT_SIZES[unit]];
  const step = ROUND_STEPS.find((one) => one * steps * part >= top)!;
  const last = unit === '%' ? 100 : Math.max(top + 2 * step, 3 * step);
  return new Scale(
    unit,
    0,
    steps * step,
    evenly(0, steps * step, steps).filter((tick) => tick <= last),
  );
}
