export * from './apply-change';
export * from './describe-plant';
export * from './differences/plant-changes';
export { checkEntry } from './files/check-entry';
export { readDocument } from './files/document';
export type { FileWarning, InputStream, PlantEntry } from './files/plant-entry';
export { FaultList } from './files/fault-list';
export { readPlants } from './files/read-plants';
export * from './files/row-account';
export * from './files/sort-services';
export { parseEnquirySettings } from './parse/enquiry-settings';
export * from './parse/plant';
export { parseRules, ruleSetNames, type RuleSets } from './parse/rules';
export type { ListOptions } from './pump-list/assignment';
export * from './pump-list/list-columns';
export { pumpListTemplate } from './pump-list/template';
export { UNNAMED_PLANT } from '@pumpselect/plant-spec';
export type { QuantitySpec } from '@pumpselect/fields';
export type {
  ArrangementSpec,
  BranchSpec,
  CaseSpec,
  EconomicsSpec,
  ExistingSpec,
  FluidSpec,
  MotorSpec,
  PipeSpec,
  PlantSpec,
  RangesSpec,
  RulesSpec,
  ServiceSpec,
  SideSpec,
  SiteSpec,
  StorageSpec,
  SuctionSpec,
} from '@pumpselect/plant-spec';
