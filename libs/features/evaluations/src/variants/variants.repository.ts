import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { EVALUATIONS, STATUS, VISIBLE } from '../evaluation-sql';
import type { Variant } from './variant.dto';
import type { VariantRow } from './variant.entity';

export type StoredVariant = Variant & Pick<VariantRow, 'id' | 'createdAt'>;
export type NewVariant = Pick<VariantRow, 'id' | 'kind' | 'changes'> & { parentId: string };

/** `$1` is null: a history is all of one team, whose scope has been checked. */
const VARIANTS = `SELECT v.id, v.number, v.kind, v.changes, v.created_at AS "createdAt",
    (SELECT json_build_object('id', p.id, 'number', p.number,
                              'status', (SELECT ${STATUS} FROM ${EVALUATIONS} WHERE e.id = p.id AND ${VISIBLE}))
     FROM variant p WHERE p.id = v.parent_id) AS parent
  FROM variant v`;

@Injectable()
export class VariantsRepository {
  constructor(private readonly database: Database) {}

  /** Call it within the transaction that stores its evaluation. False if the parent has been deleted meanwhile. */
  async insert({ id, parentId, kind, changes }: NewVariant): Promise<boolean> {
    const parents = await this.database.query('SELECT FROM evaluation WHERE id = $1 FOR KEY SHARE', [
      parentId,
    ]);
    if (parents.length === 0) return false;
    await this.database.query(
      `INSERT INTO variant (id, original_id, number, kind, created_at)
       SELECT id, id, 1, 'original', created_at FROM evaluation WHERE id = $1 ON CONFLICT DO NOTHING`,
      [parentId],
    );
    const [originalId] = await this.lockHistoriesOf([parentId]);
    await this.database.query(
      `INSERT INTO variant (id, original_id, number, parent_id, kind, changes, created_at)
       SELECT $1, $2, max(number) + 1, $3, $4, $5::text::json, now() FROM variant WHERE original_id = $2`,
      [id, originalId, parentId, kind, changes && JSON.stringify(changes)],
    );
    return true;
  }

  /** Those of these evaluations that are in a history of more than one. */
  byIds(ids: string[]): Promise<StoredVariant[]> {
    return this.database.query(
      `${VARIANTS} WHERE v.id = ANY($2)
       AND (v.number > 1 OR EXISTS (SELECT FROM variant WHERE original_id = v.id AND number > 1))`,
      [null, ids],
    );
  }

  /** The history that holds this evaluation, newest first. */
  page(id: string, last: number | null, count: number): Promise<StoredVariant[]> {
    return this.database.query(
      `${VARIANTS} WHERE v.original_id = (SELECT original_id FROM variant WHERE id = $2)
       AND ($3::bigint IS NULL OR v.number < $3) ORDER BY v.number DESC LIMIT $4`,
      [null, id, last, count],
    );
  }

  /** Call it within the transaction that deleted these evaluations. It drops the steps that no stored one rests on. */
  async prune(deletedIds: string[]): Promise<void> {
    const originalIds = await this.lockHistoriesOf(deletedIds);
    if (originalIds.length === 0) return;
    await this.database.query(
      `WITH RECURSIVE kept AS (
         SELECT v.id, v.parent_id FROM variant v JOIN evaluation USING (id) WHERE v.original_id = ANY($1)
         UNION SELECT v.id, v.parent_id FROM variant v JOIN kept ON v.id = kept.parent_id
       )
       DELETE FROM variant WHERE original_id = ANY($1) AND id NOT IN (SELECT id FROM kept)`,
      [originalIds],
    );
  }

  /** Returns the ids of their originals. */
  private async lockHistoriesOf(ids: string[]): Promise<string[]> {
    const originals = await this.database.query<{ id: string }>(
      `SELECT id FROM variant WHERE id IN (SELECT original_id FROM variant WHERE id = ANY($1)) ORDER BY id FOR UPDATE`,
      [ids],
    );
    return originals.map(({ id }) => id);
  }
}
