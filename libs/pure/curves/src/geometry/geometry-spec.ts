import { Validated } from '@pumpselect/input';
import { IsBoolean, IsInt, IsNumber, Matches, Max, MaxLength, Min } from 'class-validator';

const REQUIRED = { required: true };

function Between(low: number, high: number, { required = false } = {}): PropertyDecorator {
  const fix = `write a number from ${low} to ${high}, without a unit`;
  return Validated({ fix, required }, IsNumber(), Min(low), Max(high));
}

function Whole(low: number, high: number, { required = false } = {}): PropertyDecorator {
  const fix = `write a whole number from ${low} to ${high}, without a unit`;
  return Validated({ fix, required }, IsInt(), Min(low), Max(high));
}

function Name(): PropertyDecorator {
  return Validated({ fix: 'write a name of 1 to 200 characters' }, Matches(/\S/), MaxLength(200));
}

export class GeometryFields {
  @Name() vendor?: string;
  @Name() model?: string;
  @Between(100, 30_000, REQUIRED) speedRpm!: number;
  /** Default 1. */
  @Whole(1, 100) stages?: number;
  /** The outer diameter. */
  @Between(20, 5000, REQUIRED) impellerMm!: number;
  /** The width of the passage at the outer diameter; both halves of a double-suction impeller. */
  @Between(1, 2000, REQUIRED) outletWidthMm!: number;
  @Between(10, 60, REQUIRED) outletAngleDeg!: number;
  @Whole(2, 16, REQUIRED) blades!: number;
  /** The diameter of the inlet. */
  @Between(5, 4000, REQUIRED) eyeMm!: number;
  /** The diameter of the hub or shaft in the eye. Default 0. */
  @Between(0, 2000) hubMm?: number;
  @Validated({ fix: 'write true or false' }, IsBoolean()) doubleSuction?: boolean;
  /** At the eye's rim; it sets the design flow. Give this or `designFlowM3h`. */
  @Between(5, 45) inletAngleDeg?: number;
  @Between(0.1, 100_000) designFlowM3h?: number;
  /** At the design flow. Default: what is typical for the size and specific speed. */
  @Between(15, 92) efficiencyPct?: number;
  /** λ in NPSHr = c₁²/2g + λw₁²/2g: 0.2 for a good inlet, 0.4 for a poor one. Default 0.3. */
  @Between(0.05, 0.6) cavitationFactor?: number;
}

// Not the class itself: Nest's ValidationPipe would check a parameter of that type before `parseGeometry` does.
/**
 * A radial impeller. Blade angles are measured from the tangent.
 *
 * @example { "speedRpm": 2900, "impellerMm": 200, "outletWidthMm": 14, "outletAngleDeg": 25, "blades": 6, "eyeMm": 90, "inletAngleDeg": 17 }
 */
export type GeometrySpec = Readonly<GeometryFields>;
