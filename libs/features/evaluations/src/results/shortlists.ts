import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/platform';

const MOST_LISTED = 100;

export interface AffectedShortlist {
  evaluationId: string;
  team: string;
  plant: string;
  tag: string;
}

export interface AffectedShortlists {
  total: number;
  /** The newest hundred. */
  items: AffectedShortlist[];
}

@Injectable()
export class Shortlists {
  constructor(private readonly database: Database) {}

  /** The stored shortlists, of every team, that hold any of these revisions. */
  async holding(revisionIds: string[]): Promise<AffectedShortlists> {
    const rows = await this.database.query<AffectedShortlist & { total: number }>(
      `WITH holding AS (
         SELECT DISTINCT s.evaluation_id, s.position, s.tag
         FROM unnest($1::uuid[]) AS r (id) JOIN service_result s ON s.revisions @> ARRAY[r.id]
       )
       SELECT e.id AS "evaluationId", e.team, e.name AS plant, h.tag, count(*) OVER ()::int AS total
       FROM holding h JOIN evaluation e ON e.id = h.evaluation_id ORDER BY e.seq DESC, h.position LIMIT $2`,
      [revisionIds, MOST_LISTED],
    );
    const items = rows.map(({ evaluationId, team, plant, tag }) => ({ evaluationId, team, plant, tag }));
    return { total: rows[0]?.total ?? 0, items };
  }
}
