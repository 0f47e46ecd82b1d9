import { PUMP_TYPES, type PublishedCurve, type PumpData, type PumpType } from '@pumpselect/curves';
import { IsSearchText } from '@pumpselect/requests';
import { IsIn, IsOptional, IsUUID } from 'class-validator';
import type { PumpOutline } from '../revisions/outline';

export class PumpFilter {
  /** Words that must all occur in the vendor's name or the model. Spaces, hyphens, strokes and accents do not matter. */
  @IsSearchText()
  q?: string;

  /** Letter case and spacing do not matter. */
  @IsSearchText()
  vendor?: string;

  @IsOptional()
  @IsIn(PUMP_TYPES)
  type?: PumpType;
}

export class RevisionQuery {
  /** A revision's id. Default: the pump's latest. */
  @IsOptional()
  @IsUUID('loose')
  revision?: string;
}

export interface PumpSummary extends PumpOutline {
  /** The same in every revision. */
  id: string;
  revisionId: string;
  vendor: string;
  model: string;
  type: PumpType | null;
  /** Generated for demonstration: no such pump can be bought. */
  synthetic: boolean;
  /** Its curves are in doubt, so it is on no shortlist until an admin confirms or mends them. */
  inDoubt: boolean;
}

/** A span of catalog versions in which a pump had one revision. */
export interface PumpListing {
  revisionId: string;
  fromVersion: number;
  /** The first version without it. Null while it stands. */
  toVersion: number | null;
  inDoubt: boolean;
}

export interface PumpDetail extends PumpOutline, PumpData {
  /** The same in every revision. */
  id: string;
  revisionId: string;
  synthetic: boolean;
  /** As this revision was last listed. */
  inDoubt: boolean;
  /** Why it is in doubt; or, of a confirmed pump, why it would be. */
  doubts: string[];
  /** The pump is not in today's catalog. */
  retired: boolean;
  /** The curves as the solver reads them, finely sampled. `curves` holds the vendor's points. */
  sampledCurves: PublishedCurve[];
  /** Newest first. */
  history: PumpListing[];
}

export interface CoveragePoint extends Pick<
  PumpOutline,
  'stages' | 'firstFlowM3h' | 'lastFlowM3h' | 'minHeadM' | 'maxHeadM' | 'bepFlowM3h' | 'bepHeadM'
> {
  pumpId: string;
  vendor: string;
  model: string;
}

export interface Coverage {
  /** Of a very large catalog, an even sample. */
  pumps: CoveragePoint[];
  /** How many pumps match. */
  total: number;
}

export interface CatalogSummary {
  version: number;
  pumps: number;
  syntheticPumps: number;
  pumpsInDoubt: number;
  vendors: { name: string; pumps: number; synthetic: boolean }[];
}

/** A pump that is no longer as a result knew it. */
export interface ChangedPump {
  pumpId: string;
  revisionId: string;
  vendor: string;
  model: string;
  stages: number;
  /** `changed`: it has new data, or its curves have been confirmed or put back in doubt. */
  change: 'changed' | 'retired';
}
