import { Injectable } from '@nestjs/common';
import { AuditService } from '@pumpselect/access';
import { Database, Lock } from '@pumpselect/database';
import { type Page, pageOf, type PageQuery } from '@pumpselect/requests';
import type { VersionRow } from '../catalog.entity';
import type { CatalogVersion } from './version.dto';
import { type CatalogChange, VersionsRepository } from './versions.repository';

type Cause = Pick<CatalogVersion, 'action' | 'description' | 'actor'> & { importId?: string };

@Injectable()
export class VersionsService {
  constructor(
    private readonly database: Database,
    private readonly versions: VersionsRepository,
    private readonly audit: AuditService,
  ) {}

  current(): Promise<number> {
    return this.versions.current();
  }

  list(query: PageQuery): Promise<Page<CatalogVersion>> {
    return pageOf(
      query,
      (last, count) => this.versions.page(last, count),
      ({ version }) => version,
      versionOf,
    );
  }

  /** A transaction during which nobody else changes the catalog. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return this.database.exclusively(Lock.Catalog, work);
  }

  /** Whether any of these pumps was added, changed or retired after a version. */
  touchedSince(version: number, pumpIds: string[]): Promise<boolean> {
    return this.versions.touchedSince(version, pumpIds);
  }

  /** Makes the changes visible, all at once, as a new version. */
  publish(changes: CatalogChange[], cause: Cause): Promise<CatalogVersion> {
    return this.exclusively(async () => {
      const version = (await this.current()) + 1;
      const closed = await this.versions.closeListings(
        version,
        changes.map(({ pumpId }) => pumpId),
      );
      const listed = changes.filter(({ revisionId }) => revisionId !== null);
      await this.versions.insertListings(version, listed);
      const retired = changes.length - listed.length;
      const changed = closed - retired;
      const row = await this.versions.insert({
        importId: null,
        ...cause,
        version,
        added: listed.length - changed,
        changed,
        retired,
      });
      await this.audit.record(
        cause.actor,
        `catalog.${cause.action}`,
        `version ${version}: ${cause.description}`,
      );
      return versionOf(row);
    });
  }
}

function versionOf(row: VersionRow): CatalogVersion {
  return { ...row, createdAt: row.createdAt.toISOString() };
}
