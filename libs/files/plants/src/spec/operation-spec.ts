import { CASE_FLOW, LEVEL, RANGE_PRESSURE, TEMPERATURE } from '../quantities/kinds';
import { Between, Group, Quantity, Text, Whole } from './field';
import type { QuantitySpec } from './quantity';

/** In a leap year. */
export const MOST_HOURS = 8784;

/** A further flow at which the service runs, on the same system curve. Cases with hours are its load profile. */
export class CaseSpec {
  /** Such as "minimum" or "rated". Default: "case 1", "case 2" and so on. */
  @Text() name?: string;
  /** A flow, or a share of the duty flow such as "60 %". Bare: m³/h. */
  @Quantity(CASE_FLOW) flow!: QuantitySpec;
  /** Its weight in the ranking and the energy. Default: 0, a case that is only checked. */
  @Between(0, MOST_HOURS) hoursPerYear?: number;
}

/** The lowest and highest level of the suction surface. */
export class LevelRangeSpec {
  /** Bare: m. Default: `suction.level`. */
  @Quantity(LEVEL) min?: QuantitySpec;
  /** Bare: m. Default: `suction.level`. */
  @Quantity(LEVEL) max?: QuantitySpec;
}

/** The coldest and hottest that the liquid gets. */
export class TemperatureRangeSpec {
  /** Bare: °C. Default: `fluid.temperature`. */
  @Quantity(TEMPERATURE) min?: QuantitySpec;
  /** Bare: °C. Default: `fluid.temperature`. */
  @Quantity(TEMPERATURE) max?: QuantitySpec;
}

/** The lowest and highest pressure on the suction surface. */
export class PressureRangeSpec {
  /** Gauge or absolute. Default: `suction.pressure`. */
  @Quantity(RANGE_PRESSURE) min?: string;
  /** Gauge or absolute. Default: `suction.pressure`. */
  @Quantity(RANGE_PRESSURE) max?: string;
}

/** A factor on every loss: 1.3 is 30 % more than stated. */
export class FoulingRangeSpec {
  /** Below 1 where the stated losses already allow for fouling. Default: 1. */
  @Between(0.1, 1, 'a factor on the losses') min?: number;
  /** Default: 1. */
  @Between(1, 5, 'a factor on the losses: 1.3 is 30 % more') max?: number;
}

/** What varies in operation. A pump must pass at every corner. */
export class RangesSpec {
  /** Needs `suction`. */
  @Group(LevelRangeSpec, '{ min: 1 m, max: 4 m }') level?: LevelRangeSpec;
  /** Needs a named liquid. */
  @Group(TemperatureRangeSpec, '{ min: 5 °C, max: 40 °C }') temperature?: TemperatureRangeSpec;
  /** Needs `suction`, and one that is not saturated. */
  @Group(PressureRangeSpec, '{ min: 1 barg, max: 2 barg }') pressure?: PressureRangeSpec;
  /** Of the pipes and equipment on both sides. */
  @Group(FoulingRangeSpec, '{ max: 1.3 }') fouling?: FoulingRangeSpec;
}

/** How many equal pumps may share the duty. */
export class ArrangementSpec {
  /** Default: 1. */
  @Whole(1, 12) maxParallel?: number;
  /** Default: 1. */
  @Whole(1, 6) maxSeries?: number;
  /** Installed spares: bought, but not running. Default: 0. */
  @Whole(0, 6) standby?: number;
}
