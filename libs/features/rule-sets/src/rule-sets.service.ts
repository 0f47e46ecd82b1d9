import { Injectable } from '@nestjs/common';
import { parseRules, type RuleSets } from '@pumpselect/plants';
import { type Caller, NotFoundError } from '@pumpselect/requests';
import type { RuleSet } from './rule-set.dto';
import { RuleSetsRepository } from './rule-sets.repository';

/** Rules that a team has saved under a name. Where `team` is optional, it is the caller's own by default. */
@Injectable()
export class RuleSetsService {
  constructor(private readonly ruleSets: RuleSetsRepository) {}

  list(caller: Caller, team?: string): Promise<RuleSet[]> {
    return this.ruleSets.list(teamOf(caller, team));
  }

  async byName(team: string): Promise<RuleSets> {
    return Object.fromEntries((await this.ruleSets.list(team)).map(({ name, rules }) => [name, rules]));
  }

  async get(name: string, caller: Caller, team?: string): Promise<RuleSet> {
    const saved = await this.ruleSets.find(teamOf(caller, team), name);
    if (!saved) throw missing(name);
    return saved;
  }

  async save(name: string, document: unknown, caller: Caller, team?: string): Promise<RuleSet> {
    const saved = { team: teamOf(caller, team), name, rules: parseRules(document) };
    await this.ruleSets.save(saved);
    return saved;
  }

  async delete(name: string, caller: Caller, team?: string): Promise<void> {
    if (!(await this.ruleSets.delete(teamOf(caller, team), name))) throw missing(name);
  }
}

/** Only an admin may name another team. */
function teamOf({ scope, team }: Caller, named = team): string {
  if (scope !== 'all-teams' && scope.team !== named) throw new NotFoundError(`There is no team "${named}".`);
  return named;
}

function missing(name: string): NotFoundError {
  return new NotFoundError(`No rule set is saved as "${name}".`);
}
