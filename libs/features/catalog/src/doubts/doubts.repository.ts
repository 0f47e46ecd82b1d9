import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { listedAt, LISTINGS } from '../listing-sql';
import type { DoubtedPump } from './doubt.dto';

const IDENTITY = `r.pump_id AS "pumpId", r.vendor, r.model, (r.outline ->> 'speedRpm')::float8 AS "speedRpm",
  (r.outline ->> 'stages')::int AS stages`;

type NamedPump = Omit<DoubtedPump, 'inDoubt' | 'doubts'>;

@Injectable()
export class DoubtsRepository {
  constructor(private readonly database: Database) {}

  /** All pumps of a version: those in doubt, then the others, each by name. */
  listed(version: number): Promise<(NamedPump & { seq: number; doubts: string[] | null })[]> {
    return this.database.query(
      `SELECT ${IDENTITY}, r.seq, l.doubts FROM ${LISTINGS} WHERE ${listedAt('$1')}
       ORDER BY l.doubts IS NULL, lower(r.vendor), lower(r.model), r.pump_id`,
      [version],
    );
  }

  /** Today's pumps in doubt; with `pumpId`, that one alone. */
  inDoubt(pumpId?: string): Promise<(NamedPump & { revisionId: string })[]> {
    return this.database.query(
      `SELECT ${IDENTITY}, r.id AS "revisionId" FROM ${LISTINGS}
       WHERE l.to_version IS NULL AND l.doubts IS NOT NULL AND ($1::uuid IS NULL OR l.pump_id = $1)`,
      [pumpId ?? null],
    );
  }
}
