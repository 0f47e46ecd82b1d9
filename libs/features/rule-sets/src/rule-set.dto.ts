import type { RulesSpec } from '@pumpselect/plants';

export interface RuleSet {
  team: string;
  name: string;
  rules: RulesSpec;
}
