// What a vendor publishes about a pump, in the units of the canonical catalog file. The catalog stores this form.
import type { PumpAttributes } from './pump-attributes';

export const QUANTITIES = ['head_m', 'efficiency_pct', 'power_kw', 'npshr_m'] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** By the name that a table's column or a chart's curve has. */
export const QUANTITY_OF = {
  head: 'head_m',
  efficiency: 'efficiency_pct',
  power: 'power_kw',
  npshr: 'npshr_m',
} as const satisfies Record<string, Quantity>;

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
