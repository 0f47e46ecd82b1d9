import type { ArrangementSpec, CaseSpec, FoulingRangeSpec, LevelRangeSpec } from '../spec/operation-spec';
import type { RulesSpec } from '../spec/rules-spec';
import type { ServiceSpec } from '../spec/service-spec';
import type { FluidFields } from './fluid';
import type { Read } from './read-fields';
import type { SideFields } from './sides';

export type RulesFields = Read<RulesSpec, 'npshMargin' | 'maxPower'>;
export type RangeFields = Read<LevelRangeSpec, 'min' | 'max'>;

export type ServiceFields = Read<
  ServiceSpec,
  | 'flow'
  | 'head'
  | 'staticHead'
  | 'npsha'
  | 'suctionLoss'
  | 'suctionPressure'
  | 'maxSuctionPressure'
  | 'allowance'
  | 'bore'
  | 'submergence',
  {
    fluid: FluidFields;
    suction: SideFields;
    discharge: SideFields;
    cases: (Read<CaseSpec, 'flow'> | undefined)[];
    ranges: {
      level?: RangeFields;
      temperature?: RangeFields;
      pressure?: RangeFields;
      fouling?: FoulingRangeSpec;
    };
    arrangement: ArrangementSpec;
    rules: RulesFields;
  }
>;
