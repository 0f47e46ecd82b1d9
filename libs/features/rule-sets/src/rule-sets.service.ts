import { Injectable } from '@nestjs/common';
import { Database, Lock } from '@pumpselect/database';
import { parseRules, type RuleSets } from '@pumpselect/plants';
import {
  type Caller,
  etagOf,
  holdFor,
  jsonArray,
  type JsonText,
  jsonWith,
  NAME,
  NotFoundError,
  PreconditionError,
  type Preconditions,
} from '@pumpselect/requests';
import { distance } from 'fastest-levenshtein';
import type { RuleSet } from './rule-set.dto';
import { RuleSetsRepository } from './rule-sets.repository';

const SETS_PER_QUERY = 20;
const MOST_SUGGESTED = 10;
const COMPARED_CHARACTERS = 100;

/** Rules that a team has saved under a name. Where `team` is optional, it is the caller's own by default. */
@Injectable()
export class RuleSetsService {
  constructor(
    private readonly database: Database,
    private readonly ruleSets: RuleSetsRepository,
  ) {}

  /** As JSON: one page that holds all the team's sets, which are read a few at a time. */
  list(caller: Caller, team?: string): JsonText {
    return jsonWith({ nextCursor: null }, 'items', jsonArray(this.jsonOfEach(teamOf(caller, team))));
  }

  /** Those of these sets that exist. */
  async byName(team: string, names: string[]): Promise<RuleSets> {
    const valid = names.filter((name) => NAME.test(name));
    const rows = valid.length > 0 ? await this.ruleSets.named(team, valid) : [];
    return Object.fromEntries(rows.map(({ name, rules }) => [name, rules]));
  }

  /** As `byName`. If a name is not found, the sets with the nearest names come too, for its error to suggest. */
  async byNameOrNearest(team: string, names: string[]): Promise<RuleSets> {
    const found = await this.byName(team, names);
    const unknown = names
      .find((name) => !Object.hasOwn(found, name))
      ?.slice(0, COMPARED_CHARACTERS)
      .toLowerCase();
    if (unknown === undefined) return found;
    const nearest = (await this.ruleSets.names(team))
      .map((name) => ({ name, apart: distance(name.toLowerCase(), unknown) }))
      .sort((a, b) => a.apart - b.apart)
      .slice(0, MOST_SUGGESTED)
      .map(({ name }) => name);
    return { ...(await this.byName(team, nearest)), ...found };
  }

  async get(name: string, caller: Caller, team?: string): Promise<RuleSet> {
    const saved = await this.ruleSets.find(teamOf(caller, team), name);
    if (!saved) throw missing(name);
    return saved;
  }

  async save(
    name: string,
    document: unknown,
    caller: Caller,
    team?: string,
    preconditions: Preconditions = {},
  ): Promise<RuleSet> {
    const saved = { team: teamOf(caller, team), name, rules: parseRules(document) };
    await this.changeIf(saved, preconditions, () => this.ruleSets.save(saved));
    return saved;
  }

  async delete(
    name: string,
    caller: Caller,
    team?: string,
    preconditions: Preconditions = {},
  ): Promise<void> {
    const set = { team: teamOf(caller, team), name };
    if (!(await this.changeIf(set, preconditions, () => this.ruleSets.delete(set.team, name))))
      throw missing(name);
  }

  private changeIf<T>(
    { team, name }: Omit<RuleSet, 'rules'>,
    preconditions: Preconditions,
    change: () => Promise<T>,
  ): Promise<T> {
    return this.database.exclusively(Lock.RuleSets, async () => {
      const stored = await this.ruleSets.find(team, name);
      if (holdFor(preconditions, stored ? etagOf(stored.rules) : undefined)) return change();
      const what = !stored ? 'deleted' : preconditions.ifMatch === undefined ? 'saved' : 'changed';
      throw new PreconditionError(
        `The rule set "${name}" has been ${what} meanwhile. Look at it before you go on.`,
      );
    });
  }

  private async *jsonOfEach(team: string): AsyncGenerator<string> {
    for (let after = '', page; (page = await this.ruleSets.page(team, after, SETS_PER_QUERY)).length > 0;) {
      yield* page.map((set) => JSON.stringify(set));
      after = page.at(-1)!.name;
    }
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
