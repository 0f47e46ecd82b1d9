import { type FittingName, PIPE_MATERIALS, type PipeMaterial } from '@pumpselect/hydraulics';
import { DIAMETER, LENGTH, LEVEL, LOSS, ROUGHNESS, VESSEL_PRESSURE } from '../quantities/kinds';
import { Between, Choice, Flag, Groups, Quantity, Table } from './field';
import type { QuantitySpec } from './quantity';

/** A run of pipe of one bore. No entrance or exit loss is added unless it is listed. */
export class PipeSpec {
  /** Bare: m. */
  @Quantity(LENGTH) length!: QuantitySpec;
  /** The inner one. Bare: mm. */
  @Quantity(DIAMETER) diameter!: QuantitySpec;
  /** Gives the roughness. Default: steel. */
  @Choice(Object.keys(PIPE_MATERIALS)) material?: PipeMaterial;
  /** Absolute; it overrides the material's. Bare: mm. Default: 0.045 mm. */
  @Quantity(ROUGHNESS) roughness?: QuantitySpec;
  /** How many of each fitting. */
  @Table('{ elbow-90: 2, gate-valve: 1 }') fittings?: Partial<Record<FittingName, number>>;
  /** A sum of loss coefficients, added to those of `fittings`. */
  @Between(0, 1e6) k?: number;
}

/** One side of the pump: its vessel, and the line between the two. */
export class SideSpec {
  /**
   * On the liquid's surface: gauge or absolute, such as "2 barg" or "30 psia", or "saturated" for a boiling liquid.
   * Default: open to the air; on the discharge side, only if the suction side is open too.
   */
  @Quantity(VESSEL_PRESSURE) pressure?: string;
  /** The surface above the pump's datum; negative is below it. Needed except in a closed loop. Bare: m. */
  @Quantity(LEVEL) level?: QuantitySpec;
  /** In the direction of flow. */
  @Groups(PipeSpec, 'pipesPerSide', '{ length: 30 m, diameter: 150 mm }') pipes?: PipeSpec[];
  /** Of equipment, at the duty flow, as a head or a pressure; it grows with the square of the flow. Bare: m. */
  @Quantity(LOSS) loss?: QuantitySpec;
}

/** The vessel that the pump draws from, and its line. In a closed loop it is the expansion vessel. */
export class SuctionSpec extends SideSpec {
  /** The line keeps its prime under a lift. Default: true if a foot valve is among its fittings. */
  @Flag() footValve?: boolean;
  /** Of the intake's mouth, for the submergence that it needs. Bare: mm. Default: the first pipe's. */
  @Quantity(DIAMETER) intakeDiameter?: QuantitySpec;
  /** The service's `allowance` may stand here instead. */
  @Quantity(LOSS) allowance?: QuantitySpec;
}
