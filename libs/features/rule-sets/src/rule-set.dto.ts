import type { RulesSpec } from '@pumpselect/plants';
import type { Page } from '@pumpselect/requests';

export interface RuleSet {
  team: string;
  name: string;
  rules: RulesSpec;
}

export type RuleSetPage = Page<RuleSet>;
