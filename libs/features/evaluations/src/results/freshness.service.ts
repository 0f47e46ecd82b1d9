import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { PumpsService, VersionsService } from '@pumpselect/catalog';
import type { RuleSets } from '@pumpselect/plants';
import { RuleSetsService } from '@pumpselect/rule-sets';
import { ENGINE_VERSION } from '@pumpselect/selection';
import type { ChangedRuleSet, Outdated } from './result.dto';

/** What a result rests on. */
export interface Basis {
  team: string;
  catalogVersion: number;
  engineVersion: string;
  ruleSets: RuleSets;
  /** The revisions of the pumps that the result names. Called only if the catalog has changed. */
  revisionIds(): Promise<string[]>;
}

@Injectable()
export class FreshnessService {
  constructor(
    private readonly versions: VersionsService,
    private readonly pumps: PumpsService,
    private readonly ruleSets: RuleSetsService,
  ) {}

  /** Undefined where all that the result rests on is as it was. */
  async outdated(basis: Basis): Promise<Outdated | undefined> {
    const catalogVersion = await this.versions.current();
    const ruleSets = await this.changedRuleSets(basis);
    const isSameCatalog = catalogVersion === basis.catalogVersion;
    if (isSameCatalog && basis.engineVersion === ENGINE_VERSION && ruleSets.length === 0) return undefined;
    const pumps = isSameCatalog
      ? []
      : await this.pumps.changedSince(basis.catalogVersion, await basis.revisionIds());
    return { catalogVersion, engineVersion: ENGINE_VERSION, pumps, ruleSets };
  }

  private async changedRuleSets({ team, ruleSets }: Basis): Promise<ChangedRuleSet[]> {
    const today = await this.ruleSets.byName(team, Object.keys(ruleSets));
    return Object.entries(ruleSets)
      .filter(([name, rules]) => !isDeepStrictEqual(rules, today[name]))
      .map(([name]) => ({ name, change: Object.hasOwn(today, name) ? 'changed' : 'deleted' }));
  }
}
