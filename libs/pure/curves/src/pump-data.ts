// What a vendor publishes about a pump, in the units of the canonical catalog file. The catalog stores this form.
import type { Material } from './materials';

export const QUANTITIES = ['head_m', 'efficiency_pct', 'power_kw', 'npshr_m'] as const;
export type Quantity = (typeof QUANTITIES)[number];

export const PUMP_TYPES = [
  'end-suction',
  'inline',
  'split-case',
  'multistage',
  'vertical',
  'submersible',
] as const;
export type PumpType = (typeof PUMP_TYPES)[number];

export type ImpellerType = 'closed' | 'semi-open' | 'open' | 'channel' | 'vortex';

/** One published curve, for cold water and the whole pump. Flows rise strictly. */
export interface CurveData {
  quantity: Quantity;
  /** Null where the vendor gives none: the curve then holds for all impellers. */
  impellerMm: number | null;
  flowsM3h: number[];
  values: number[];
}

/** What tells one pump from another. */
export interface PumpIdentity {
  vendor: string;
  model: string;
  speedRpm: number;
  stages: number;
}

/** A vendor's data beside the curves. What the vendor did not give is absent. */
export interface PumpAttributes {
  suctionMm?: number;
  dischargeMm?: number;
  type?: PumpType;
  impellerType?: ImpellerType;
  /** Of the wetted casing. */
  material?: Material;
  /** The vendor's own words for the material, such as `CF8M`, where they are not the value of `material`. */
  materialName?: string;
  /** Of the first impeller: 2 where it is double-suction. Default: 2 for a single-stage split-case pump, else 1. */
  suctionEyes?: number;
  /** The casing's rating, gauge. */
  maxPressureBar?: number;
  minTemperatureC?: number;
  maxTemperatureC?: number;
  freePassageMm?: number;
  minFlowM3h?: number;
  selfPriming?: boolean;
  /** The drop in head at which NPSHr was measured: usually 3, sometimes 1. */
  npshBasisPct?: number;
  price?: number;
  /** ISO 4217 code of the price. */
  currency?: string;
  leadTimeWeeks?: number;
  /** The smallest trim that the vendor allows, where it is below the smallest published impeller. */
  minImpellerMm?: number;
  /** False where the published impellers are different designs, with nothing between them. */
  trimmable?: boolean;
  /** The efficiency and power curves are those of pump and motor together. */
  efficiencyIncludesMotor?: boolean;
  motorEfficiencyPct?: number;
  /** Of a submersible: the bore that it needs. */
  outerDiameterMm?: number;
  minSubmergenceM?: number;
  /** Generated for demonstration: no such pump can be bought. */
  synthetic?: boolean;
  /** The curves were estimated from geometry, not measured. Such a pump is on no shortlist. */
  estimated?: boolean;
}

export interface PumpData extends PumpIdentity, PumpAttributes {
  curves: CurveData[];
}

/** One immutable revision of a pump. */
export interface PumpRevision {
  pumpId: string;
  revisionId: string;
  data: PumpData;
  /**
   * Why its curves are in doubt, until an admin confirms them; absent where they are not. This belongs to the
   * catalog's listing of the revision, and is no part of `revisionId`.
   */
  doubts?: string[];
}

/** Equal for two spellings of one pump: it ignores letter case and spacing. */
export function pumpKey({ vendor, model, speedRpm, stages }: PumpIdentity): string {
  return JSON.stringify([nameKey(vendor), nameKey(model), speedRpm, stages]);
}

export function nameKey(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/\s+/g, '');
}

/** `Alder MS 50, 4 stages`. A model's name may be the same for every number of stages. */
export function nameOfPump({
  vendor,
  model,
  stages = 1,
}: Pick<PumpIdentity, 'vendor' | 'model'> & { stages?: number }): string {
  return `${vendor} ${model}${stages > 1 ? `, ${stages} stages` : ''}`;
}
