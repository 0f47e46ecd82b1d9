import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { type ChangedPump, Pumps, Versions } from '@pumpselect/catalog';
import type { RuleSets } from '@pumpselect/plants';
import { Database } from '@pumpselect/platform';
import { ENGINE_VERSION } from '@pumpselect/selection';
import { SavedRules } from '../rule-sets/saved-rules';

/** A saved rule set that is no longer as a result knew it. */
export interface ChangedRuleSet {
  name: string;
  /** A rerun uses a changed set as it is today, and a deleted one as it was. */
  change: 'changed' | 'deleted';
}

/** How the catalog, the engine or the team's rule sets have moved on since a result. */
export interface Outdated {
  /** Today's. */
  catalogVersion: number;
  /** Today's. */
  engineVersion: string;
  /** The result's own pumps that have changed or been retired. */
  pumps: ChangedPump[];
  ruleSets: ChangedRuleSet[];
}

type UsedPumps = readonly { revisionId: string }[];

/** What a result rests on. */
export interface Basis {
  team: string;
  catalogVersion: number;
  engineVersion: string;
  ruleSets: RuleSets;
  /** A function is called only if the catalog has changed. */
  pumps: UsedPumps | (() => Promise<UsedPumps>);
}

@Injectable()
export class Freshness {
  constructor(
    private readonly database: Database,
    private readonly versions: Versions,
    private readonly pumps: Pumps,
    private readonly savedRules: SavedRules,
  ) {}

  /** Undefined where all that the result rests on is as it was. */
  async outdated(basis: Basis): Promise<Outdated | undefined> {
    const catalogVersion = await this.versions.current();
    const ruleSets = await this.changedRuleSets(basis);
    const isSameCatalog = catalogVersion === basis.catalogVersion;
    if (isSameCatalog && basis.engineVersion === ENGINE_VERSION && ruleSets.length === 0) return undefined;
    const pumps = isSameCatalog ? [] : await this.changedPumps(basis);
    return { catalogVersion, engineVersion: ENGINE_VERSION, pumps, ruleSets };
  }

  /** Those that a plant names, or any plant of a batch. Its plants were accepted together, so a set is the same in all. */
  async ruleSetsOf(subjectId: string): Promise<RuleSets> {
    const rows = await this.database.query<{ ruleSets: string }>(
      'SELECT DISTINCT rule_sets::text AS "ruleSets" FROM evaluation WHERE id = $1 OR batch_id = $1',
      [subjectId],
    );
    return Object.fromEntries(rows.flatMap((row) => Object.entries(JSON.parse(row.ruleSets) as RuleSets)));
  }

  private async changedPumps({ catalogVersion, pumps }: Basis): Promise<ChangedPump[]> {
    const used = typeof pumps === 'function' ? await pumps() : pumps;
    return this.pumps.changedSince(catalogVersion, [...new Set(used.map(({ revisionId }) => revisionId))]);
  }

  private async changedRuleSets({ team, ruleSets }: Basis): Promise<ChangedRuleSet[]> {
    if (Object.keys(ruleSets).length === 0) return [];
    const today = await this.savedRules.byName(team);
    return Object.entries(ruleSets)
      .filter(([name, rules]) => !isDeepStrictEqual(rules, today[name]))
      .map(([name]) => ({ name, change: Object.hasOwn(today, name) ? 'changed' : 'deleted' }));
  }
}
