import type { ChangedPump } from '@pumpselect/catalog';

/** A saved rule set that is no longer as a result knew it. */
export interface ChangedRuleSet {
  name: string;
  /** A rerun uses a changed set as it is today, and a deleted one as it was. */
  change: 'changed' | 'deleted';
}

/** How the catalog, the engine or the team's rule sets have moved on since a result. */
export interface Outdated {
  /** Today's. */
  catalogVersion: number;
  /** Today's. */
  engineVersion: string;
  /** The result's own pumps that have changed or been retired. */
  pumps: ChangedPump[];
  ruleSets: ChangedRuleSet[];
}

export interface AffectedShortlist {
  evaluationId: string;
  team: string;
  plant: string;
  tag: string;
}

export interface AffectedShortlists {
  total: number;
  /** The newest hundred. */
  items: AffectedShortlist[];
}
