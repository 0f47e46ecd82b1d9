import type { Fluid, Installation } from '@pumpselect/hydraulics';
import type { UnitSystem } from '@pumpselect/units';
import { type Chemistry, UNKNOWN_CHEMISTRY } from '../materials/chemicals';
import { DEFAULT_RULES, type Rules } from './rules';

export const CONTROLS = ['fixed', 'throttle', 'trim', 'speed', 'bypass'] as const;
export type ControlName = (typeof CONTROLS)[number];

export const RANKINGS = ['efficiency', 'pump-efficiency', 'life-cycle-cost', 'price', 'npsh-margin'] as const;
export type RankBy = (typeof RANKINGS)[number];

/** Something that a reader of the result should know. */
export interface Warning {
  code: string;
  message: string;
}

/** How many equal pumps may share the duty. */
export interface Arrangement {
  /** Default: 1. */
  minParallel?: number;
  maxParallel: number;
  maxSeries: number;
  /** Installed spares: bought, but not running. */
  standby: number;
  /** Pumps in parallel may be stopped where fewer will do. Default: true. */
  staging?: boolean;
}

/** How the cases below the highest flow are met: by a valve, or by starting and stopping pumps. */
export const TURNDOWNS = ['valve', 'on-off'] as const;
export type Turndown = (typeof TURNDOWNS)[number];

/** The tank or wet well that takes up the difference while pumps start and stop. */
export interface Storage {
  /** Between one pump's start and stop levels. Null where it is not stated. */
  volumeM3: number | null;
  maxStartsPerHour: number;
}

/** A motor that is checked, not sized. */
export interface GivenMotor {
  powerKw: number;
  poles: number | null;
}

/** The pump that is installed today, by its name in the catalog. What is null is taken from there. */
export interface ExistingPump {
  vendor: string;
  model: string;
  stages: number | null;
  impellerMm: number | null;
  speedRpm: number | null;
  parallel: number;
  series: number;
  heldBy: 'free' | 'valve';
}

/** From a process data sheet. The design conditions are checked; the rest is only passed on to the documents. */
export interface ProcessData {
  /** Gauge. */
  designPressureBar?: number;
  designTemperatureC?: number;
  sealPlan?: string;
  areaClass?: string;
}

/** A flow at which the service also runs: with its liquid and on its system curve, unless the case has its own. */
export interface OperatingCase {
  /** Unique in its service, and not `duty`. */
  name: string;
  flowM3h: number;
  /** Its weight in the ranking and the energy. A case with none is only checked. */
  hoursPerYear: number;
  fluid?: Fluid;
  /** The whole head, at the case's flow. */
  headM?: number;
  staticHeadM?: number;
  /** At the case's flow. */
  npshaM?: number;
}

export interface Range {
  min: number;
  max: number;
}

/** What may vary in operation. Each range holds the installation's own value. */
export interface Ranges {
  /** Of the suction surface. Piped suction only. */
  levelM?: Range;
  /** Of the discharge surface. Piped discharge only. */
  dischargeLevelM?: Range;
  /** Only for a liquid that is known at other temperatures. */
  temperatureC?: Range;
  /** On the suction surface, absolute. Piped suction only. */
  suctionPressurePa?: Range;
  /** The factor on all losses. */
  foulingFactor?: Range;
}

export interface Solids {
  kind: 'fine' | 'coarse';
  /** Of the largest particle. */
  sizeMm: number | null;
}

/** A pump that stands in the liquid. */
export interface Submerged {
  /** Of the well or shaft. Null: an open sump. */
  boreMm: number | null;
  /** The liquid above the pump, where the suction side is stated and so has no level. */
  submergenceM: number | null;
}

/** Every amount is in `currency`. */
export interface Economics {
  /** ISO 4217. Null: that of the pumps' prices, which are then compared only within one currency. */
  currency: string | null;
  /** What one unit of each other currency is worth in `currency`. */
  exchangeRates: Record<string, number>;
  energyPricePerKwh: number;
  years: number;
  discountRatePct: number;
  /** For each installed pump. */
  installationCost: number;
  /** For each installed pump. */
  upkeepPerYear: number;
  /** For each installed pump under `speed`. */
  driveCost: number;
  /** Of trimming the impeller of one existing pump. Absent where it is not known. */
  trimCost?: number;
  co2KgPerKwh: number;
}

export const DEFAULT_ECONOMICS: Readonly<Economics> = {
  currency: null,
  exchangeRates: {},
  energyPricePerKwh: 0.15,
  years: 15,
  discountRatePct: 6,
  installationCost: 0,
  upkeepPerYear: 0,
  driveCost: 0,
  co2KgPerKwh: 0.4,
};

/** One pumping duty, validated, with every default filled in. Plain JSON. */
export interface Service {
  tag: string;
  /** Of messages. Numbers are metric either way. */
  units: UnitSystem;
  /** The liquid, the duty flow and both sides. */
  installation: Installation;
  /** At the duty flow. */
  hoursPerYear: number;
  /** Beside the duty. */
  cases: OperatingCase[];
  ranges: Ranges;
  controls: ControlName[];
  /** Its own `control` names `throttle`, and so accepts a valve on coarse solids. The default controls do not. */
  namesThrottle: boolean;
  arrangement: Arrangement;
  turndown: Turndown;
  storage: Storage;
  minimumFlowLine: boolean;
  motor: GivenMotor | null;
  existing: ExistingPump | null;
  processData: ProcessData;
  /** Of the site's supply. */
  frequencyHz: number | null;
  /** A built-in liquid's name, or the plant's own for any other. */
  liquidName: string | null;
  chemistry: Chemistry;
  flammable: boolean;
  /** The plant does not say, and the liquid's name is that of a fuel or a solvent. */
  mayBeFlammable: boolean;
  corrosive: boolean;
  solids: Solids | null;
  submerged: Submerged | null;
  footValve: boolean;
  /** Of the intake's mouth, for its submergence. Null: the first suction pipe. */
  intakeDiameterMm: number | null;
  motorStandard: 'iec' | 'nema';
  economics: Economics;
  rules: Rules;
  /** The saved rule sets that `rules` draws on: the plant's, then its own. */
  ruleSets: string[];
  rankBy: RankBy;
  limit: number;
  /** From reading the specification. The result repeats them. */
  warnings: Warning[];
}

/** What the documents print in their title block. */
export interface Project {
  number?: string;
  revision?: string;
  preparedBy?: string;
  checkedBy?: string;
}

export interface Plant {
  name: string;
  project?: Project;
  services: Service[];
}

export const LONGEST_SHORTLIST = 100;

/** What a service has where its specification is silent. */
export const SERVICE_DEFAULTS: Readonly<Omit<Service, 'tag' | 'installation'>> = {
  units: 'si',
  hoursPerYear: 6000,
  cases: [],
  ranges: {},
  controls: ['trim', 'fixed', 'throttle'],
  namesThrottle: false,
  arrangement: { maxParallel: 1, maxSeries: 1, standby: 0 },
  turndown: 'valve',
  storage: { volumeM3: null, maxStartsPerHour: 10 },
  minimumFlowLine: false,
  motor: null,
  existing: null,
  processData: {},
  frequencyHz: null,
  liquidName: null,
  chemistry: UNKNOWN_CHEMISTRY,
  flammable: false,
  mayBeFlammable: false,
  corrosive: false,
  solids: null,
  submerged: null,
  footValve: false,
  intakeDiameterMm: null,
  motorStandard: 'iec',
  economics: DEFAULT_ECONOMICS,
  rules: DEFAULT_RULES,
  ruleSets: [],
  rankBy: 'efficiency',
  limit: 10,
  warnings: [],
};
