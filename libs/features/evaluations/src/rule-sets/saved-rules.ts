import { Injectable } from '@nestjs/common';
import { parseRules, type RuleSets, type RulesSpec } from '@pumpselect/plants';
import { Database, NotFoundError } from '@pumpselect/platform';
import { RuleSetRow } from './rule-set.entity';

export interface RuleSet {
  team: string;
  name: string;
  rules: RulesSpec;
}

/** Rules that a team has saved under a name. */
@Injectable()
export class SavedRules {
  constructor(private readonly database: Database) {}

  list(team: string): Promise<RuleSet[]> {
    return this.database.query('SELECT team, name, rules FROM rule_set WHERE team = $1 ORDER BY name', [
      team,
    ]);
  }

  async byName(team: string): Promise<RuleSets> {
    return Object.fromEntries((await this.list(team)).map(({ name, rules }) => [name, rules]));
  }

  async get(team: string, name: string): Promise<RuleSet> {
    const saved = await this.database.repository(RuleSetRow).findOneBy({ team, name });
    if (!saved) throw missing(name);
    return saved;
  }

  async save(team: string, name: string, document: unknown): Promise<RuleSet> {
    const saved = { team, name, rules: parseRules(document) };
    await this.database.repository(RuleSetRow).upsert(saved, ['team', 'name']);
    return saved;
  }

  async delete(team: string, name: string): Promise<void> {
    const { affected } = await this.database.repository(RuleSetRow).delete({ team, name });
    if (!affected) throw missing(name);
  }
}

function missing(name: string): NotFoundError {
  return new NotFoundError(`No rule set is saved as "${name}".`);
}
