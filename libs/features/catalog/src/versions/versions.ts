import { Injectable } from '@nestjs/common';
import { Audit } from '@pumpselect/access';
import { Database, Lock, type Page, pageOf, type PageQuery, storable } from '@pumpselect/platform';
import { LessThan } from 'typeorm';
import { VersionRow } from '../catalog.entity';
import type { CatalogVersion } from './catalog-version';

/** A pump's new revision, which has been staged; or null, to retire it. */
export interface CatalogChange {
  pumpId: string;
  revisionId: string | null;
  /** Why it is listed as in doubt. */
  doubts?: string[] | null;
}

type Cause = Pick<CatalogVersion, 'action' | 'description' | 'actor'> & { importId?: string };

@Injectable()
export class Versions {
  constructor(
    private readonly database: Database,
    private readonly audit: Audit,
  ) {}

  async current(): Promise<number> {
    const sql = 'SELECT coalesce(max(version), 0) AS version FROM catalog_version';
    return (await this.database.one<{ version: number }>(sql)).version;
  }

  list(query: PageQuery): Promise<Page<CatalogVersion>> {
    return pageOf(
      query,
      (last, take) =>
        this.database.repository(VersionRow).find({
          where: last === null ? {} : { version: LessThan(Math.min(last, 2 ** 31 - 1)) },
          order: { version: 'DESC' },
          take,
        }),
      ({ version }) => version,
      versionOf,
    );
  }

  /** A transaction during which nobody else changes the catalog. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return this.database.exclusively(Lock.Catalog, work);
  }

  /** Whether any of these pumps was added, changed or retired after a version. */
  async touchedSince(version: number, pumpIds: string[]): Promise<boolean> {
    const touched = await this.database.query(
      'SELECT 1 FROM catalog_listing WHERE pump_id = ANY($2) AND (from_version > $1 OR to_version > $1) LIMIT 1',
      [version, pumpIds],
    );
    return touched.length > 0;
  }

  /** Makes the changes visible, all at once, as a new version. */
  publish(changes: CatalogChange[], cause: Cause): Promise<CatalogVersion> {
    return this.exclusively(async () => {
      const version = (await this.current()) + 1;
      const closed = await this.database.query(
        'UPDATE catalog_listing SET to_version = $1 WHERE to_version IS NULL AND pump_id = ANY($2) RETURNING 1',
        [version, changes.map(({ pumpId }) => pumpId)],
      );
      const listed = changes.filter(({ revisionId }) => revisionId !== null);
      await this.database.query(
        `INSERT INTO catalog_listing (pump_id, from_version, revision_seq, doubts)
         SELECT r.pump_id, $1, r.seq, listed.doubts::jsonb
         FROM unnest($2::uuid[], $3::text[]) AS listed (id, doubts) LEFT JOIN pump_revision r USING (id)`,
        [
          version,
          listed.map(({ revisionId }) => revisionId),
          listed.map(({ doubts }) => (doubts?.length ? JSON.stringify(doubts.map(storable)) : null)),
        ],
      );
      const retired = changes.length - listed.length;
      const changed = closed.length - retired;
      const rows = this.database.repository(VersionRow);
      await rows.insert({ ...cause, version, added: listed.length - changed, changed, retired });
      await this.audit.record(
        cause.actor,
        `catalog.${cause.action}`,
        `version ${version}: ${cause.description}`,
      );
      return versionOf(await rows.findOneByOrFail({ version }));
    });
  }
}

function versionOf(row: VersionRow): CatalogVersion {
  return { ...row, createdAt: row.createdAt.toISOString() };
}
