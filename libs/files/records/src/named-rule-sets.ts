import type { Limits } from '@pumpselect/input';
import { type ParseOptions, ruleSetNames, type RuleSets } from '@pumpselect/plants';

export interface RuleSetSource {
  /** The team's sets of these names. It may give others too. */
  ruleSets(names: string[]): Promise<RuleSets>;
}

/** Fetches only the rule sets that plants name, and each once, so that all of a batch's plants get the same rules. */
export class NamedRuleSets {
  private readonly asked = new Set<string>();
  private ruleSets: RuleSets = {};

  constructor(
    private readonly source: RuleSetSource,
    private readonly limits: Limits,
  ) {}

  async optionsFor(document: unknown): Promise<ParseOptions> {
    // A plant that names more has too many services, and is refused for that.
    const names = ruleSetNames(document)
      .slice(0, this.limits.servicesPerPlant + 1)
      .filter((name) => !this.asked.has(name));
    for (const name of names) this.asked.add(name);
    if (names.length > 0) this.ruleSets = { ...(await this.source.ruleSets(names)), ...this.ruleSets };
    return { limits: this.limits, ruleSets: this.ruleSets };
  }
}
