import type { InputFile, Limits } from '@pumpselect/input';
import type { Change, DutyDescription, Plant, Remedy } from '@pumpselect/selection';
import type { InputStream, PlantEntry } from './files/plant-entry';
import type { PlantSpec } from './spec/plant-spec';
import type { RulesSpec } from './spec/rules-spec';

export type * from './files/plant-entry';
export type { EconomicsSpec } from './spec/economics-spec';
export type { FluidSpec } from './spec/fluid-spec';
export type { ArrangementSpec, CaseSpec, RangesSpec } from './spec/operation-spec';
export type { PlantSpec, SiteSpec } from './spec/plant-spec';
export type { QuantitySpec } from './spec/quantity';
export type { RulesSpec } from './spec/rules-spec';
export type { ServiceSpec } from './spec/service-spec';
export type { PipeSpec, SideSpec, SuctionSpec } from './spec/side-spec';

export interface ParseOptions {
  limits: Limits;
  ruleSets?: Record<string, RulesSpec>;
}
export interface ServiceDescription extends DutyDescription {
  /** Of the surfaces above the pump; null on a side in the short form. */
  suctionLevelM: number | null;
  dischargeLevelM: number | null;
}
export interface PlantDescription {
  plant: string;
  services: ServiceDescription[];
}
export declare function parsePlant(document: unknown, options: ParseOptions): Plant;
export declare function ruleSetNames(document: unknown): string[];
export declare function parseRules(document: unknown): RulesSpec;
export declare function describePlant(plant: Plant): PlantDescription;
export declare function applyRemedy(spec: PlantSpec, tag: string, remedy: Remedy | Change): PlantSpec;
export declare function readDocument(file: InputFile, limits: Limits): unknown;
export declare function readPlants(file: InputStream, limits: Limits): AsyncIterable<PlantEntry>;
export declare function pumpListTemplate(format: 'csv' | 'xlsx'): AsyncIterable<Uint8Array>;
