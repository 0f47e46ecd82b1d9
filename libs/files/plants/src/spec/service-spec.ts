import { type ControlName, CONTROLS, LONGEST_SHORTLIST, type RankBy, RANKINGS } from '@pumpselect/selection';
import type { UnitSystem } from '@pumpselect/units';
import { DEPTH, DIAMETER, FLOW, HEAD, LOSS, NPSH, VESSEL_PRESSURE } from '../quantities/kinds';
import { EconomicsSpec } from './economics-spec';
import { Between, Choice, Choices, Flag, Group, Groups, Names, Quantity, Text, Whole } from './field';
import { FluidSpec } from './fluid-spec';
import { ArrangementSpec, CaseSpec, MOST_HOURS, RangesSpec } from './operation-spec';
import type { QuantitySpec } from './quantity';
import { RulesSpec } from './rules-spec';
import { SideSpec, SuctionSpec } from './side-spec';

export const LONGEST_NOTES = 2000;
const MOST_CASES = 24;

/**
 * One pumping duty. Describe its piping with `suction` and `discharge`, or give a data sheet's `npsha` and `head`;
 * `suction` with `head` will also do. A service that uses any US unit may have no bare quantity.
 */
export class ServiceSpec {
  /** Such as "P-101". Unique in its plant. */
  @Text() tag!: string;
  /** For people: it has no effect on the result. */
  @Text(LONGEST_NOTES) notes?: string;
  /** Default: water at 20 °C, with a warning. */
  @Group(FluidSpec, '{ name: water, temperature: 20 °C }') fluid?: FluidSpec;
  /** The duty flow, by volume or by mass. Bare: m³/h. */
  @Quantity(FLOW) flow!: QuantitySpec;

  /** Where the pump draws from. In place of `npsha`. */
  @Group(SuctionSpec, '{ level: 2 m, loss: 0.5 m }') suction?: SuctionSpec;
  /** Where the pump delivers to. In place of `head`; it needs `suction`. */
  @Group(SideSpec, '{ level: 25 m, loss: 5 m }') discharge?: SideSpec;
  /** A circuit with no static head, whose `suction` describes the expansion vessel. */
  @Flag() closedLoop?: boolean;

  /** The whole head at the duty flow, or the differential pressure. Bare: m. */
  @Quantity(HEAD) head?: QuantitySpec;
  /** The part of `head` that stays at no flow. Bare: m. Default: 0, with a warning. */
  @Quantity(HEAD) staticHead?: QuantitySpec;
  /** The NPSH available at the duty flow. Bare: m. */
  @Quantity(NPSH) npsha?: QuantitySpec;
  /** The loss that `npsha` already allows for; above the duty flow it grows with the square. Default: 1 m. */
  @Quantity(LOSS) suctionLoss?: QuantitySpec;
  /** Beside `npsha`: the pressure at the inlet, gauge or absolute. NPSHa is never taken as more than it allows. */
  @Quantity(VESSEL_PRESSURE) suctionPressure?: string;
  /** The highest pressure at the inlet, only for the casing's rating. Default: `suctionPressure`, or the vessel's. */
  @Quantity(VESSEL_PRESSURE) maxSuctionPressure?: string;
  /** Taken off NPSHa, for transients. Bare: m. Default: 0. */
  @Quantity(LOSS) allowance?: QuantitySpec;

  /** `submerged` asks for a submersible, standing in the liquid. Default: dry. */
  @Choice(['dry', 'submerged']) installation?: 'dry' | 'submerged';
  /** Of the well or shaft that a submersible must fit. Bare: mm. Default: an open sump. */
  @Quantity(DIAMETER) bore?: QuantitySpec;
  /** Beside `npsha`: the liquid above a submersible. With `suction` it is the level. Bare: m. */
  @Quantity(DEPTH) submergence?: QuantitySpec;

  /** At the duty flow. Default: 6000, or 0 where the cases have hours. */
  @Between(0, MOST_HOURS) hoursPerYear?: number;
  /** Further flows that the same pump must meet; with hours, the load profile. */
  @Groups(CaseSpec, MOST_CASES, '{ name: minimum, flow: 60 % }') cases?: CaseSpec[];
  /** What varies in operation. */
  @Group(RangesSpec, '{ level: { min: 1 m, max: 4 m } }') ranges?: RangesSpec;
  /** The allowed ways to meet the duty. Default: trim, fixed and throttle. */
  @Choices(CONTROLS) control?: ControlName[];
  /** Default: one pump, with no stand-by. */
  @Group(ArrangementSpec, '{ maxParallel: 2, standby: 1 }') arrangement?: ArrangementSpec;

  /** The name of a rule set that the team saved. It overrides the plant's rules. */
  @Text() ruleSet?: string;
  /** They override the plant's rules and the rule set, one by one. */
  @Group(RulesSpec, '{ npshMargin: 1 m }') rules?: RulesSpec;
  /** They override the plant's, one by one. */
  @Group(EconomicsSpec, '{ energyPricePerKwh: 0.15 }') economics?: EconomicsSpec;
  /** Default: efficiency, net of what a valve, a bypass or a drive wastes. */
  @Choice(RANKINGS) rankBy?: RankBy;
  /** The length of the shortlist. Default: 10; at most 100. */
  @Whole(1, LONGEST_SHORTLIST) limit?: number;
  /** Of the result's messages. Default: the plant's, or those of `flow`. */
  @Choice(['si', 'us']) units?: UnitSystem;
  /** Motor sizes in kW (IEC) or hp (NEMA). Default: nema with US units. */
  @Choice(['iec', 'nema']) motorStandard?: 'iec' | 'nema';
  /** Set by the reader of a pump list: columns that name no field. The result warns of them. */
  @Names(0) unreadColumns?: string[];
}
