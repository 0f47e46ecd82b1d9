import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { demoCatalog } from '@pumpselect/demo';
import { NotFoundError } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { revisionOf } from '@pumpselect/vendor-files';
import { RevisionsService } from '../revisions/revisions.service';
import { RetirementService } from './retirement.service';
import { VersionsRepository } from './versions.repository';
import { VersionsService } from './versions.service';

const ACTOR = 'pumpselect';

/** The demo catalog is loaded once at most, so that it stays away once it has been removed. */
@Injectable()
export class DemoService {
  constructor(
    private readonly database: Database,
    private readonly repository: VersionsRepository,
    private readonly revisions: RevisionsService,
    private readonly versions: VersionsService,
    private readonly retirement: RetirementService,
    private readonly settings: Settings,
  ) {}

  /** Loads or removes it, as PUMPSELECT_DEMO says. Unset, only an embedded catalog that was never filled gets it. */
  followSettings(): Promise<void> {
    const { demo, servers } = this.settings;
    return this.versions.exclusively(async () => {
      const loaded = await this.repository.hasLoadedDemo();
      if (loaded && demo === false) return this.remove();
      if (!loaded && (demo ?? (!servers && (await this.versions.current()) === 0))) return this.load();
    });
  }

  private async load(): Promise<void> {
    const revisions = demoCatalog().map(revisionOf);
    await this.revisions.stage(revisions);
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
