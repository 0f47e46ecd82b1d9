import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { type ChangedPump, Pumps, Versions } from '@pumpselect/catalog';
import type { RuleSets } from '@pumpselect/plants';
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

/** What a result rests on. */
export interface Basis {
  team: string;
  catalogVersion: number;
  engineVersion: string;
  ruleSets: RuleSets;
  pumps: readonly { revisionId: string }[];
}

@Injectable()
export class Freshness {
  constructor(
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
    const revisionIds = [...new Set(basis.pumps.map(({ revisionId }) => revisionId))];
    const pumps = isSameCatalog ? [] : await this.pumps.changedSince(basis.catalogVersion, revisionIds);
    return { catalogVersion, engineVersion: ENGINE_VERSION, pumps, ruleSets };
  }

  private async changedRuleSets({ team, ruleSets }: Basis): Promise<ChangedRuleSet[]> {
    if (Object.keys(ruleSets).length === 0) return [];
    const today = await this.savedRules.byName(team);
    return Object.entries(ruleSets)
      .filter(([name, rules]) => !isDeepStrictEqual(rules, today[name]))
      .map(([name]) => ({ name, change: Object.hasOwn(today, name) ? 'changed' : 'deleted' }));
  }
}
