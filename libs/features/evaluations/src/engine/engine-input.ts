import type { CatalogReader } from '@pumpselect/catalog';
import { DEFAULT_LIMITS, type Limits } from '@pumpselect/input';
import { type ParseOptions, parsePlant, type PlantSpec, type RuleSets } from '@pumpselect/plants';
import type { Plant } from '@pumpselect/selection';

/** A plant as it was accepted. */
export interface AcceptedPlant {
  id: string;
  spec: PlantSpec;
  ruleSets: RuleSets;
}

/** SQL: the columns of an AcceptedPlant. */
export const ACCEPTED_PLANT = 'id, spec, rule_sets AS "ruleSets"';

export interface EngineInput {
  plants: AcceptedPlant[];
  catalogVersion: number;
}

export interface EngineHost extends CatalogReader {
  /** The thread turns to this service; with none, to work that has a time limit of its own. */
  began(service?: { id: string; tag: string }): Promise<void>;
}

const NO_LIMITS: Limits = { ...DEFAULT_LIMITS, servicesPerPlant: Infinity, pipesPerSide: Infinity };

/** A plant was held to the limits when it was accepted, and stays valid if they are lowered. */
export function acceptedOptions(ruleSets: RuleSets): ParseOptions {
  return { limits: NO_LIMITS, ruleSets };
}

export function plantOf({ spec, ruleSets }: Omit<AcceptedPlant, 'id'>): Plant {
  return parsePlant(spec, acceptedOptions(ruleSets));
}
