import type { EasedRule } from '../service/rules';
import type { ControlName } from '../service/service';

interface AnyChange {
  /** Lengthen the shortlist to this too, so that it shows the pump that the change admits. */
  limit?: number;
}

/** Raise the suction surface, and both ends of its range. The static head falls by as much. */
export interface RaiseLevel extends AnyChange {
  kind: 'raise-level';
  byM: number;
}

/** Set the pump lower: NPSHa rises, and the system curve stays. A range of levels moves with it. */
export interface LowerPump extends AnyChange {
  kind: 'lower-pump';
  byM: number;
}

/** Widen every narrower suction pipe to this bore. */
export interface WidenSuction extends AnyChange {
  kind: 'suction-pipe';
  diameterMm: number;
}

/** Cool the liquid, and both ends of its range. */
export interface CoolLiquid extends AnyChange {
  kind: 'cool';
  byK: number;
}

/** Allow one more control: `speed` is the remedy of a lower speed. */
export interface AllowControl extends AnyChange {
  kind: 'control';
  control: ControlName;
}

/** Allow this many pumps in parallel, or in series. */
export interface AllowPumps extends AnyChange {
  kind: 'parallel' | 'series';
  pumps: number;
}

/** Set one of the team's own limits to this value. */
export interface EaseRule extends AnyChange {
  kind: 'rule';
  rule: EasedRule;
  value: number;
}

/** Run the set another way: `turndown: on-off`, `minimumFlowLine: true` or `arrangement.staging: true`. */
export interface RunOtherwise extends AnyChange {
  kind: 'on-off' | 'minimum-flow-line' | 'staging';
}

/** Enlarge the working volume of the storage to this. */
export interface EnlargeStorage extends AnyChange {
  kind: 'storage';
  volumeM3: number;
}

/** One change to a service. */
export type Change =
  | RaiseLevel
  | LowerPump
  | WidenSuction
  | CoolLiquid
  | AllowControl
  | AllowPumps
  | EaseRule
  | RunOtherwise
  | EnlargeStorage;

export const CHANGE_KINDS = Object.keys({
  'raise-level': true,
  'lower-pump': true,
  'suction-pipe': true,
  cool: true,
  control: true,
  parallel: true,
  series: true,
  rule: true,
  'on-off': true,
  'minimum-flow-line': true,
  staging: true,
  storage: true,
} satisfies Record<Change['kind'], true>) as Change['kind'][];

/** The least change of its kind that makes a pump pass. */
export interface Remedy {
  change: Change;
  message: string;
  /** The place that the pump would then take among all that pass. Absent from an opening, and from engine 1.0.0. */
  rank?: number;
  /** False where the place is beyond the longest shortlist: `rank` is then 101, the least that it is. Otherwise absent. */
  rankIsExact?: false;
}

/** A change that ends an empty shortlist. */
export interface Opening extends Remedy {
  /** How many pumps are then on the shortlist. */
  pumps: number;
}
