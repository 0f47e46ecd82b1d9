import type { PumpAttributes, Quantity } from '@pumpselect/curves';

/** A curve that is on the page, in catalog units. */
export interface TrueCurve {
  quantity: Quantity;
  /** Null where the sheet gives none, or draws the curve once for all trims. */
  impellerMm: number | null;
  fromM3h: number;
  toM3h: number;
  at(flowM3h: number): number;
  /** From the bottom to the top of its panel, on the axis that it is drawn on. */
  span: number;
}

export interface TruePump {
  model: string;
  speedRpm: number;
  stages: number;
  /** What is printed beside the curves. */
  data: PumpAttributes;
  curves: TrueCurve[];
  /** Its head curves are crossed by efficiency contours. */
  hasContours: boolean;
}

export interface DrawnSheet {
  file: { name: string; bytes: Buffer };
  /** The import options that the sheet does not state. */
  options: { vendor: string; speed?: number };
  /** The choices made, for finding what failures have in common. */
  traits: Record<string, string | number | boolean>;
  pumps: TruePump[];
}
