import type { BranchReport, LineSize, PipeReport } from '@pumpselect/hydraulics';
import type { UnitSystem } from '@pumpselect/units';
import type { Rules } from '../service/rules';
import type { Economics, ProcessData, RankBy, Warning } from '../service/service';
import type { ExistingOffer } from './existing';
import type { Offer } from './offer';
import type { Opening, Remedy } from './remedy';

/** Changes whenever the same plant and catalog may give another result. */
export const ENGINE_VERSION = '1.3.0';

export interface Duty {
  flowM3h: number;
  /** With a control valve's least loss. */
  headM: number;
  /** In a closed loop, the set point. */
  staticHeadM: number;
  /** The least loss of a control valve, where there is one. */
  controlValveLossM?: number;
  npshaM: number;
  /** NPSHa less the velocity head in the last suction pipe, where there is one. */
  npshaStaticM: number | null;
  suctionLossM: number;
  /** What the liquid receives. */
  hydraulicPowerKw: number;
  /** The depth of liquid over the intake that keeps air out, where the intake's size is known. */
  minSubmergenceM: number | null;
}

export interface FluidProperties {
  /** A built-in liquid's name, or the plant's own for any other. Null where it has none. */
  name: string | null;
  temperatureC: number | null;
  densityKgM3: number;
  viscosityCst: number;
  vapourPressurePa: number;
}

/** What one case asks of a pump, at one corner of the ranges. */
export interface CaseDuty {
  name: string;
  hoursPerYear: number;
  flowM3h: number;
  headM: number;
  npshaM: number;
  /** The impeller is chosen for this one. */
  sizes: boolean;
  /** Where the case has its own liquid state. */
  fluid?: FluidProperties;
  /** On a header: the branch that needs most head. */
  governingBranch?: string;
}

/** What a service asks of any pump. */
export interface DutyDescription {
  tag: string;
  /** Of the messages. Numbers are metric either way. */
  units: UnitSystem;
  duty: Duty;
  fluid: FluidProperties;
  /** Why missing ratings reject a pump here; empty for an ordinary service. */
  severe: string[];
  /** The duty first. Empty where it is the only one. */
  cases: CaseDuty[];
  pipes: PipeReport[];
  /** At the duty, where a header feeds several. */
  branches?: BranchReport[];
  /** Where the service states any. */
  processData?: ProcessData;
  /** The standard sizes that keep the velocity in its usual band. */
  lineSizes: { suction: LineSize[]; discharge: LineSize[] };
  warnings: Warning[];
}

/** One line of the NPSH margins in force. The first that fits a pump holds. */
export interface NpshRequirement {
  /** Inside the preferred operating region, or outside it. */
  region: 'preferred' | 'outside';
  /** Only for pumps below this shaft power. */
  belowKw?: number;
  /** Only for pumps below this suction specific speed. */
  belowSuctionSpecificSpeed?: number;
  ratio: number;
  marginM: number;
}

export interface AppliedRules extends Rules {
  npsh: NpshRequirement[];
}

/** Why a shortlist is empty. */
export interface EmptyShortlist {
  reason: 'no-pump-needed' | 'no-pumps' | 'out-of-reach' | 'all-rejected';
  /** Why, and by how much. */
  message: string;
  /** How many pumps each rule rejects, most first. */
  rejectedBy: { rule: string; pumps: number }[];
  /** If not, only the best 200 pumps were counted, and each count is a least one. Absent before engine 1.3.0: exact. */
  countsAreExact?: boolean;
  /** The changes that open the most pumps, best first. */
  remedies: Opening[];
}

/** What the most efficient pump that fails on NPSH alone would save against the most efficient one listed. */
export interface EfficiencyGivenUp {
  pumpId: string;
  vendor: string;
  model: string;
  efficiencyPct: number;
  /** In points of net efficiency. */
  gainPct: number;
  kwhPerYear: number;
  co2KgPerYear: number;
  costPerYear: number;
  currency: string | null;
  /** Null where no single change admits it. */
  remedy: Remedy | null;
  message: string;
}

export interface ServiceResult extends DutyDescription {
  /** Every rule as applied, defaults filled in. */
  rules: AppliedRules;
  /** The saved rule sets that they draw on. Absent from engine 1.0.0. */
  ruleSets?: string[];
  rankBy: RankBy;
  economics: Economics;
  /** Best first. A pump appears once, in its best configuration. */
  shortlist: Offer[];
  /** Near misses: they can meet the duty, but fail a rule. */
  rejected: Offer[];
  /** Null unless the shortlist is empty. */
  empty: EmptyShortlist | null;
  efficiencyGivenUp: EfficiencyGivenUp | null;
  /** Where the service names an existing pump. Null where the catalog cannot tell how it runs: a warning says why. */
  existing?: ExistingOffer | null;
}

export interface PlantResult {
  plant: string;
  /** Null for a catalog read from files. */
  catalogVersion: number | null;
  engineVersion: string;
  services: ServiceResult[];
}

/** The answer to "why not this pump?". */
export interface Explanation {
  tag: string;
  pumpId: string;
  revisionId: string;
  vendor: string;
  model: string;
  stages: number;
  /** Today's engine answers, and may differ from the one that made a stored result. */
  engineVersion: string;
  verdict: 'passes' | 'near-miss' | 'out-of-reach' | 'estimated';
  message: string;
  /** Null where it cannot meet the duty. */
  offer: Offer | null;
  /** Where it cannot meet the duty: why not, under each allowed control. */
  reasons: string[];
  /** Each of them alone makes it pass. */
  remedies: Remedy[];
}

/** Every offer that a result holds: the shortlist, the near misses, and an existing pump. */
export function offersIn({ shortlist, rejected, existing }: ServiceResult): Offer[] {
  return [...shortlist, ...rejected, ...(existing ? [existing] : [])];
}
