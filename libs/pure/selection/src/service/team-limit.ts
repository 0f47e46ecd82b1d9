import type { ChoiceField, FlagField, ListField, NumberField, QuantityField } from '@pumpselect/fields';
import type { Measure } from '@pumpselect/units';

/** How a remedy eases a limit. The rule that judges it reports the value that would pass, as `eased`. */
export interface Easing {
  /** The value is a multiple of this. Its sign points towards leniency. */
  step: number;
  /** No value outside this is proposed. */
  within?: readonly [least: number, most: number];
  /** `value` has its unit only for a quantity. `forEachPump` is empty where one pump runs. */
  message(value: string, forEachPump: string): string;
}

interface Limit {
  /** What the engine applies where no one sets it. Null sets no limit. */
  default: unknown;
  /** Every new limit has this: the results that earlier engines stored lack it. */
  sinceEngine?: string;
  remedy?: Easing;
}

interface NumberLimit extends NumberField {
  /** The key of the limit at the other end of its band. */
  notAbove?: string;
}

interface QuantityLimit extends QuantityField {
  /** It is applied in this measure's SI unit, so its kind has only that unit's dimension. */
  measure: Measure;
  /** Its key in the applied rules, which names that unit. */
  appliedAs: string;
}

/** The descriptor of one field of a plant's `rules`. */
export type TeamLimit = Limit & (NumberLimit | QuantityLimit | FlagField | ChoiceField | ListField);
