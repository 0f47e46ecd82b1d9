import type { Status } from '@pumpselect/jobs';
import type { PlantChanges } from '@pumpselect/plants';
import type { Change } from '@pumpselect/selection';

/** `rerun` is the same plant on the catalog and the rule sets of its day; `remedy` is a rerun with a `change`. */
export type VariantKind = 'original' | 'rerun' | 'remedy' | 'edit';

export interface AppliedRemedy {
  /** Of the service that it changed. */
  tag: string;
  change: Change;
  message: string;
}

/** How a variant differs from the one that it was made from. */
export interface VariantChanges extends PlantChanges {
  /** Release 1.0.0 did not keep it: its remedies have only their `fields`. */
  remedy?: AppliedRemedy;
  /** Present where the catalog's version is another. */
  catalogVersion?: { from: number; to: number };
  /** Present where the engine's version is another. */
  engineVersion?: { from: string; to: string };
  /** The saved rule sets that both name, and that were changed in between. */
  ruleSets: string[];
}

export interface VariantParent {
  id: string;
  number: number;
  /** Null once it has been deleted. */
  status: Status | null;
}

/** An evaluation's place in the history of its plant. */
export interface Variant {
  /** In the order in which they were made. The original is 1. */
  number: number;
  kind: VariantKind;
  /** The variant that it was made from. Null for the original. */
  parent: VariantParent | null;
  /** Null for the original, and where nothing is known of its parent's plant. */
  changes: VariantChanges | null;
}
