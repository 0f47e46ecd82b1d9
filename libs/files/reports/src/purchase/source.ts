import type { Pump } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import type { PlantToStandardise, StandardisationResult } from '@pumpselect/standardisation';

/** What a purchase list is made from. */
export interface PurchaseSource {
  /** Of the plant, the batch or the file. */
  name: string;
  result: StandardisationResult;
  /** Those that were standardised, in their order. */
  plants: readonly PlantToStandardise[];
  /** The revisions of the result's models. */
  pumps: { get(revisionId: string): Pump | undefined };
  /** Null where the catalog was read from files. */
  catalogVersion: number | null;
  /** Of a stored result. */
  stored?: { id: string; createdAt: string };
  /** Default: US units if all the services are in them. */
  units?: UnitSystem;
  /** What has changed since the result was made, in sentences. */
  outdated?: string[];
  /** Called before each service is solved. It may throw, to stop the work. */
  onService?: () => void;
}
