import { PUMP_TYPES, type PumpType } from '@pumpselect/curves';
import { type PresetName, PRESETS } from '@pumpselect/selection';
import { MARGIN, POWER } from '../quantities/kinds';
import { Between, Choice, Choices, Flag, Names, Quantity } from './field';
import type { QuantitySpec } from './quantity';

/** What a team asks of a pump. */
export class RulesSpec {
  /** NPSH margins by application, based on ANSI/HI 9.6.1; `api-610` adds requirements based on API 610. */
  @Choice(PRESETS) preset?: PresetName;
  /** NPSHa must exceed NPSHr by this much. Bare: m. Default: 0.6 m in the preferred region, 1 m outside it. */
  @Quantity(MARGIN) npshMargin?: QuantitySpec;
  /** NPSHa must be this many times NPSHr. Default: 1.1. */
  @Between(1, 10, 'NPSHa over NPSHr') npshRatio?: number;
  /** Of the pump at its operating point. Default: 0. */
  @Between(0, 100) minEfficiencyPct?: number;
  /** The lowest flow allowed, in % of the best-efficiency flow. Default: 50. */
  @Between(0, 200) minBepFlowPct?: number;
  /** The highest flow allowed, in % of the best-efficiency flow. Default: 130. */
  @Between(10, 1000) maxBepFlowPct?: number;
  /** How far above the duty flow a pump under `fixed` may settle. Default: 10. */
  @Between(0, 200) maxExcessFlowPct?: number;
  /** How much head a valve may burn under `throttle`, in % of the duty head. Default: 25. */
  @Between(0, 500) maxExcessHeadPct?: number;
  /** The lowest speed of a drive, in % of the published speed. Default: 50. */
  @Between(10, 150) minSpeedPct?: number;
  /** The highest speed of a drive, in % of the published speed. Default: 100. */
  @Between(10, 150) maxSpeedPct?: number;
  /** Of a variable-speed drive. Default: 97. */
  @Between(50, 100) driveEfficiencyPct?: number;
  /** In rpm, m³/s and m; divide a US figure by 51.6. Default: no limit, and a warning above 213. */
  @Between(10, 1000, 'in rpm, m³/s and m: divide a US figure by 51.6') maxSuctionSpecificSpeed?: number;
  /** Check parallel pumps with one of them stopped. Default: true. */
  @Flag() runOut?: boolean;
  /** In a severe service, accept a pump whose vendor gave no rating, material or solids data. Default: false. */
  @Flag() acceptUnrated?: boolean;
  /** Only these vendors. Letter case and spacing are ignored. */
  @Names(1) vendors?: string[];
  /** None of these vendors. */
  @Names(0) excludeVendors?: string[];
  /** Only these types of pump. */
  @Choices(PUMP_TYPES) types?: PumpType[];
  /** Only casings of these materials, in the trade's names, such as stainless-steel, 316L, super duplex or S-6. */
  @Names(1) materials?: string[];
  /** The highest running speed. */
  @Between(1, 100_000) maxSpeedRpm?: number;
  /** The highest shaft power of one pump. Bare: kW. */
  @Quantity(POWER) maxPower?: QuantitySpec;
  /** Of all the pumps of a service, stand-by included, in `economics.currency`. */
  @Between(0, 1e15) maxPrice?: number;
  /** The longest delivery time. */
  @Between(0, 1000) maxLeadTimeWeeks?: number;
}
