import type { UnitSystem } from '@pumpselect/units';
import { AIR_PRESSURE, ALTITUDE, FREQUENCY } from '../quantities/kinds';
import { EconomicsSpec } from './economics-spec';
import { Choice, Group, Groups, Quantity, Text } from './field';
import type { QuantitySpec } from './quantity';
import { RulesSpec } from './rules-spec';
import { LONGEST_NOTES, ServiceSpec } from './service-spec';

/** Where the plant stands. */
export class SiteSpec {
  /** Above sea level; it gives the air's pressure. Bare: m. Default: 0. */
  @Quantity(ALTITUDE) altitude?: QuantitySpec;
  /** In place of `altitude`: absolute, with its unit, such as "0.98 bar". */
  @Quantity(AIR_PRESSURE) atmosphericPressure?: string;
  /** Of the supply: 50 or 60 Hz. Default: any, with a warning. */
  @Quantity(FREQUENCY) frequency?: QuantitySpec;
}

/** A plant: one or more pumping duties, each of which gets its own shortlist. */
export class PlantSpec {
  /** For an editor: the address of this document's JSON Schema. */
  @Text(LONGEST_NOTES) $schema?: string;
  /** Default: "Unnamed plant". */
  @Text() name?: string;
  /** For people: it has no effect on the result. */
  @Text(LONGEST_NOTES) notes?: string;
  /** Default: sea level, any frequency. */
  @Group(SiteSpec, '{ altitude: 300 m, frequency: 50 }') site?: SiteSpec;
  /** Of the result's messages. Default: for each service, those of its `flow`. */
  @Choice(['si', 'us']) units?: UnitSystem;
  /** The name of a rule set that the team saved, for all the services. */
  @Text() ruleSet?: string;
  /** For all the services. They override the rule set, one by one. */
  @Group(RulesSpec, '{ npshMargin: 1 m }') rules?: RulesSpec;
  /** For all the services. */
  @Group(EconomicsSpec, '{ energyPricePerKwh: 0.15 }') economics?: EconomicsSpec;
  /** At least one. */
  @Groups(ServiceSpec, 'servicesPerPlant', '{ tag: P-101, flow: 100 m3/h, head: 30 m, npsha: 6 m }')
  services!: ServiceSpec[];
}
