import {
  CONCENTRATION,
  DENSITY,
  PARTICLE,
  SPECIFIC_HEAT,
  TEMPERATURE,
  VAPOUR_PRESSURE,
  VISCOSITY,
} from '../quantities/kinds';
import { Between, Choice, Flag, Quantity, Text } from './field';
import type { QuantitySpec } from './quantity';

/** A named liquid at a temperature, or any other by its density, viscosity and vapour pressure. */
export class FluidSpec {
  /**
   * Built in: water, seawater, ethylene-glycol, propylene-glycol, methanol, ethanol, toluene, propane, n-butane and
   * ammonia. Any other name needs the three properties.
   */
  @Text() name?: string;
  /** A named liquid needs it. For any other it is checked against the pump's rating. Bare: °C. */
  @Quantity(TEMPERATURE) temperature?: QuantitySpec;
  /** By mass: of a built-in glycol, 10 to 60 %; of any other liquid, for the check of materials. */
  @Quantity(CONCENTRATION) concentration?: QuantitySpec;
  /** At the pumping temperature. Bare: kg/m³. */
  @Quantity(DENSITY) density?: QuantitySpec;
  /** In place of `density`: its ratio to 1000 kg/m³. */
  @Between(0.05, 20) specificGravity?: number;
  /** Kinematic (cSt, mm2/s) or dynamic (cP, mPa·s). Bare: cSt. */
  @Quantity(VISCOSITY) viscosity?: QuantitySpec;
  /** Absolute, with its unit, such as "0.3 bar". */
  @Quantity(VAPOUR_PRESSURE) vapourPressure?: string;
  /** For the warming at low flow. Bare: kJ/(kg·K). */
  @Quantity(SPECIFIC_HEAT) specificHeat?: QuantitySpec;
  /** Makes the service severe. Default: true for the built-in alcohols, hydrocarbons and ammonia. */
  @Flag() flammable?: boolean;
  /** Makes the service severe, and rules out cast iron. Default: true for an acid, an alkali or a brine, by its name. */
  @Flag() corrosive?: boolean;
  /** What the liquid carries. `true` is fine up to a `particleSize` of 3 mm, and otherwise coarse. */
  @Choice(['none', 'fine', 'coarse', true, false]) solids?: 'none' | 'fine' | 'coarse' | boolean;
  /** Of the largest solid: the pump's free passage must exceed it. Bare: mm. */
  @Quantity(PARTICLE) particleSize?: QuantitySpec;
}
