import { Injectable } from '@nestjs/common';
import type { Quantity } from '@pumpselect/curves';
import { Database, storable } from '@pumpselect/database';
import type { CurveSource } from './source.dto';

/** SQL: a revision `r`, with each of its curves as `c`. As jsonb, a curve's text does not depend on the order of its keys. */
const CURVES = `pump_revision r CROSS JOIN jsonb_array_elements(r.data::jsonb -> 'curves') c`;
const HASH = `encode(sha256(convert_to(c::text, 'UTF8')), 'hex')`;

/** A curve that a page shows. Without an impeller, it stands for all of that quantity. */
export interface ShownCurve {
  revisionId: string;
  file: string;
  page: number;
  quantity: Quantity;
  impellerMm?: number;
}

@Injectable()
export class SourcesRepository {
  constructor(private readonly database: Database) {}

  async save(importId: string, shown: ShownCurve[]): Promise<void> {
    await this.database.query(
      `INSERT INTO curve_source (pump_id, curve_hash, import_id, file, page)
       SELECT DISTINCT ON (1, 2) r.pump_id, ${HASH}, $1::uuid, s.file, s.page
       FROM ${CURVES}
       JOIN json_to_recordset($2) AS s ("revisionId" uuid, file text, page int, quantity text, "impellerMm" float8)
         ON s."revisionId" = r.id AND s.quantity = c ->> 'quantity'
         AND coalesce(abs(s."impellerMm" - (c ->> 'impellerMm')::float8) < 0.05, true)
       ORDER BY 1, 2, s."impellerMm" IS NULL, s.page
       ON CONFLICT (pump_id, curve_hash)
       DO UPDATE SET import_id = excluded.import_id, file = excluded.file, page = excluded.page`,
      [importId, JSON.stringify(shown.map((curve) => ({ ...curve, file: storable(curve.file) })))],
    );
  }

  /** Oldest first. */
  ofRevision(revisionId: string): Promise<(Omit<CurveSource, 'importedAt'> & { importedAt: Date })[]> {
    return this.database.query(
      `SELECT i.id AS "importId", s.file, s.page, array_agg(DISTINCT c ->> 'quantity') AS quantities,
              i.created_at AS "importedAt"
       FROM ${CURVES}
       JOIN curve_source s ON s.pump_id = r.pump_id AND s.curve_hash = ${HASH}
       JOIN catalog_import i ON i.id = s.import_id
       WHERE r.id = $1 GROUP BY i.id, s.file, s.page ORDER BY i.seq, s.file, s.page`,
      [revisionId],
    );
  }
}
