import type { PumpType } from '@pumpselect/curves';

/** NPSH margins by application, based on ANSI/HI 9.6.1; `api-610` adds requirements based on API 610. */
export const PRESETS = [
  'general',
  'petroleum',
  'chemical',
  'water',
  'wastewater',
  'boiler-feed',
  'cooling-tower',
  'building',
  'irrigation',
  'api-610',
] as const;
export type PresetName = (typeof PRESETS)[number];

/** What a team asks of a pump. Null sets no limit, or leaves the value to the preset. */
export interface Rules {
  preset: PresetName | null;
  /** NPSHa must exceed NPSHr by this much, at every flow. Null: 0.6 m in the preferred region and 1 m outside it. */
  npshMarginM: number | null;
  /** NPSHa must be this many times NPSHr, at every flow. Null: 1.1. */
  npshRatio: number | null;
  /** Of the pump itself, at its operating point. */
  minEfficiencyPct: number;
  /** The allowed operating region, in % of the best-efficiency flow. */
  minBepFlowPct: number;
  maxBepFlowPct: number;
  /** How far above the duty flow a pump under `fixed` may settle. */
  maxExcessFlowPct: number;
  /** How much head a valve may burn under `throttle`, in % of the duty head. */
  maxExcessHeadPct: number;
  /** The range of a drive, in % of the published speed. */
  minSpeedPct: number;
  maxSpeedPct: number;
  driveEfficiencyPct: number;
  /** In rpm, m³/s and m. Null: a warning above 213. */
  maxSuctionSpecificSpeed: number | null;
  /** Whether parallel pumps are checked with one of them stopped. */
  runOut: boolean;
  /** In a severe service, accept a pump whose vendor gave no rating, material or solids data. */
  acceptUnrated: boolean;
  /** Only these vendors. Letter case and spacing are ignored. */
  vendors: string[] | null;
  excludeVendors: string[];
  types: PumpType[] | null;
  /** Only casings of these materials, in the trade's names. Absent from engine 1.0.0. */
  materials?: string[] | null;
  /** The highest running speed. */
  maxSpeedRpm: number | null;
  /** The highest shaft power of one pump. */
  maxPowerKw: number | null;
  /** Of all the pumps of a service, stand-by included, in the currency of its economics. */
  maxPrice: number | null;
  maxLeadTimeWeeks: number | null;
}

export const DEFAULT_RULES: Readonly<Rules> = {
  preset: null,
  npshMarginM: null,
  npshRatio: null,
  minEfficiencyPct: 0,
  minBepFlowPct: 50,
  maxBepFlowPct: 130,
  maxExcessFlowPct: 10,
  maxExcessHeadPct: 25,
  minSpeedPct: 50,
  maxSpeedPct: 100,
  driveEfficiencyPct: 97,
  maxSuctionSpecificSpeed: null,
  runOut: true,
  acceptUnrated: false,
  vendors: null,
  excludeVendors: [],
  types: null,
  materials: null,
  maxSpeedRpm: null,
  maxPowerKw: null,
  maxPrice: null,
  maxLeadTimeWeeks: null,
};
