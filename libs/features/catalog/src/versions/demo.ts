import { Injectable } from '@nestjs/common';
import { demoCatalog } from '@pumpselect/demo';
import { Database, NotFoundError } from '@pumpselect/platform';
import { Settings } from '@pumpselect/settings';
import { revisionOf } from '@pumpselect/vendor-files';
import { VersionRow } from '../catalog.entity';
import { Revisions } from '../staging/revisions';
import { stagedOf } from '../staging/staged-revision';
import { Retirement } from './retirement';
import { Versions } from './versions';

const ACTOR = 'pumpselect';

/** The demo catalog is loaded once at most, so that it stays away once it has been removed. */
@Injectable()
export class Demo {
  constructor(
    private readonly database: Database,
    private readonly revisions: Revisions,
    private readonly versions: Versions,
    private readonly retirement: Retirement,
    private readonly settings: Settings,
  ) {}

  /** Loads or removes it, as PUMPSELECT_DEMO says. Unset, only an embedded catalog that was never filled gets it. */
  followSettings(): Promise<void> {
    const { demo, servers } = this.settings;
    return this.versions.exclusively(async () => {
      const loaded = await this.database.repository(VersionRow).existsBy({ action: 'demo' });
      if (loaded && demo === false) return this.remove();
      if (!loaded && (demo ?? (!servers && (await this.versions.current()) === 0))) return this.load();
    });
  }

  private async load(): Promise<void> {
    const revisions = demoCatalog().map(revisionOf);
    await this.revisions.stage(revisions.map(stagedOf));
    await this.versions.publish(revisions, {
      action: 'demo',
      description: 'Loaded the demo catalog',
      actor: ACTOR,
    });
    this.database.afterCommit(() => this.revisions.analyse());
  }

  private async remove(): Promise<void> {
    try {
      await this.retirement.retire({ synthetic: true }, ACTOR);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
    }
  }
}
