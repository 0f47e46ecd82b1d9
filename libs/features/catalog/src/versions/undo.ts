import { isDeepStrictEqual as isSame } from 'node:util';
import { Injectable } from '@nestjs/common';
import { ConflictError, Database, NotFoundError } from '@pumpselect/platform';
import { listedAt, LISTINGS } from '../catalog.entity';
import type { CatalogVersion } from './catalog-version';
import { type CatalogChange, Versions } from './versions';

/** Null where the pump was not listed. */
type Listed = Omit<CatalogChange, 'pumpId'> | null;

interface Touched {
  pumpId: string;
  name: string;
  before: Listed;
  after: Listed;
  now: Listed;
  lastTouchedIn: number;
}

/** Puts the pumps that a version touched back as they were before it, as a new version. */
@Injectable()
export class Undo {
  constructor(
    private readonly database: Database,
    private readonly versions: Versions,
  ) {}

  undo(version: number, actor: string): Promise<CatalogVersion> {
    return this.versions.exclusively(async () => {
      if (version < 1 || version > (await this.versions.current())) {
        throw new NotFoundError(`The catalog has no version ${version}.`);
      }
      const pending = (await this.touchedBy(version)).filter(({ before, now }) => !isSame(now, before));
      if (pending.length === 0) throw new ConflictError(`Version ${version} has been undone already.`);
      const overtaken = pending.find(({ after, now }) => !isSame(now, after));
      if (overtaken) {
        throw new ConflictError(
          `${overtaken.name} was changed again in version ${overtaken.lastTouchedIn}. Undo that version first.`,
        );
      }
      const changes = pending.map(({ pumpId, before }) => ({ pumpId, revisionId: null, ...before }));
      return this.versions.publish(changes, {
        action: 'undo',
        description: `Undid version ${version}`,
        actor,
      });
    });
  }

  private touchedBy(version: number): Promise<Touched[]> {
    const listedWhere = (condition: string): string =>
      `(json_agg(json_build_object('revisionId', r.id, 'doubts', l.doubts)) FILTER (WHERE ${condition})) -> 0`;
    return this.database.query(
      `SELECT l.pump_id AS "pumpId", min(r.vendor || ' ' || r.model) AS name,
              ${listedWhere(listedAt('$1 - 1'))} AS before, ${listedWhere(listedAt('$1'))} AS after,
              ${listedWhere('l.to_version IS NULL')} AS now,
              max(coalesce(l.to_version, l.from_version)) AS "lastTouchedIn"
       FROM ${LISTINGS}
       WHERE l.pump_id IN (SELECT pump_id FROM catalog_listing WHERE $1 IN (from_version, to_version))
       GROUP BY l.pump_id`,
      [version],
    );
  }
}
