import { isDeepStrictEqual } from 'node:util';
import { searchKey, searchLines } from '@pumpselect/input';
import { plantChanges, type PlantSpec, type RuleSets } from '@pumpselect/plants';
import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A plant may be several MB. */
const PLANTS_PER_PAGE = 200;
const RERUNS_PER_PAGE = 20;
const NAMES_PER_PAGE = 5000;

const VARIANTS = `
CREATE TABLE variant (
  id uuid NOT NULL,
  original_id uuid NOT NULL,
  number integer NOT NULL,
  parent_id uuid,
  kind text NOT NULL,
  changes json,
  created_at timestamptz,
  CONSTRAINT variant_key PRIMARY KEY (id)
);
CREATE UNIQUE INDEX variant_in_history ON variant (original_id, number);

WITH RECURSIVE reruns AS (
  SELECT id, rerun_of, seq, created_at FROM evaluation WHERE rerun_of IS NOT NULL
), steps AS (
  -- An original may have been deleted: its reruns still belong together.
  SELECT DISTINCT r.rerun_of AS id, r.rerun_of AS original_id, NULL::uuid AS parent_id, 0::bigint AS seq, e.created_at
  FROM reruns r LEFT JOIN evaluation e ON e.id = r.rerun_of WHERE e.rerun_of IS NULL
  UNION ALL
  SELECT r.id, s.original_id, r.rerun_of, r.seq, r.created_at FROM steps s JOIN reruns r ON r.rerun_of = s.id
)
INSERT INTO variant (id, original_id, number, parent_id, kind, created_at)
SELECT id, original_id, row_number() OVER (PARTITION BY original_id ORDER BY seq), parent_id,
       CASE WHEN parent_id IS NULL THEN 'original' ELSE 'rerun' END, created_at
FROM steps`;

interface Plant {
  id: string;
  name: string;
  spec: PlantSpec | null;
  refusedTags: string[] | null;
}

interface Rerun {
  id: string;
  before: PlantSpec;
  after: PlantSpec;
  ruleSetsBefore: RuleSets;
  ruleSetsAfter: RuleSets;
  catalogs: [number, number];
  engines: [string | null, string | null];
}

/** The rows of a query that takes the last `id` as `$1`, and is ordered by it. */
async function* pagesOf<Row extends { id: unknown }>(
  runner: QueryRunner,
  sql: string,
  count: number,
): AsyncGenerator<Row[]> {
  for (let last: unknown = null; ;) {
    const rows = (await runner.query(`${sql} LIMIT ${count}`, [last])) as Row[];
    if (rows.length === 0) return;
    yield rows;
    last = rows.at(-1)!.id;
  }
}

/** Each plant is parsed here, since Postgres cannot look into JSON that holds a NUL. */
async function addTags(runner: QueryRunner): Promise<void> {
  await runner.query('ALTER TABLE evaluation ADD tags text[], ADD search text');
  const sql = `SELECT id, name, spec, refused_tags AS "refusedTags" FROM evaluation WHERE $1::uuid IS NULL OR id > $1 ORDER BY id`;
  for await (const plants of pagesOf<Plant>(runner, sql, PLANTS_PER_PAGE)) {
    const rows = plants.map(({ id, name, spec, refusedTags }) => {
      const tags = (spec?.services.map(({ tag }) => String(tag).trim()) ?? refusedTags ?? []).map(storable);
      return { id, tags, search: storable(searchLines([name, ...tags])) };
    });
    await runner.query(
      `UPDATE evaluation e SET tags = p.tags, search = p.search
       FROM json_to_recordset($1::text::json) AS p (id uuid, tags text[], search text)
       WHERE e.id = p.id AND e.id = ANY($2::uuid[])`,
      [JSON.stringify(rows), rows.map(({ id }) => id)],
    );
  }
  await runner.query(
    'ALTER TABLE evaluation ALTER tags SET NOT NULL, ALTER search SET NOT NULL, DROP refused_tags',
  );
}

const storable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\uFFFD');

async function addSearchKeys(
  runner: QueryRunner,
  table: string,
  [key, type]: [string, string],
  name: string,
): Promise<void> {
  await runner.query(`ALTER TABLE ${table} ADD search text`);
  const sql = `SELECT ${key} AS id, ${name} AS name FROM ${table} WHERE $1::${type} IS NULL OR ${key} > $1 ORDER BY ${key}`;
  for await (const rows of pagesOf<{ id: unknown; name: string }>(runner, sql, NAMES_PER_PAGE)) {
    await runner.query(
      `UPDATE ${table} t SET search = p.search FROM unnest($1::${type}[], $2::text[]) AS p (id, search)
       WHERE t.${key} = p.id AND t.${key} = ANY($1)`,
      [rows.map(({ id }) => id), rows.map((row) => searchKey(row.name))],
    );
  }
  await runner.query(`ALTER TABLE ${table} ALTER search SET NOT NULL`);
}

function moved<T>([from, to]: [T | null, T | null]): { from: T; to: T } | undefined {
  return from === null || to === null || from === to ? undefined : { from, to };
}

/** A rerun's remedy was not kept, but nothing else could change its plant. */
async function addChanges(runner: QueryRunner): Promise<void> {
  const sql = `SELECT v.id, p.spec AS before, e.spec AS after, p.rule_sets AS "ruleSetsBefore", e.rule_sets AS "ruleSetsAfter",
      ARRAY[p.catalog_version, e.catalog_version] AS catalogs, ARRAY[p.engine_version, e.engine_version] AS engines
    FROM variant v JOIN evaluation e ON e.id = v.id JOIN evaluation p ON p.id = v.parent_id
    WHERE $1::uuid IS NULL OR v.id > $1 ORDER BY v.id`;
  for await (const reruns of pagesOf<Rerun>(runner, sql, RERUNS_PER_PAGE)) {
    for (const { id, before, after, ruleSetsBefore, ruleSetsAfter, catalogs, engines } of reruns) {
      const changes = {
        ...plantChanges(before, after),
        ruleSets: Object.keys(ruleSetsAfter).filter(
          (name) => !isDeepStrictEqual(ruleSetsBefore[name], ruleSetsAfter[name]),
        ),
        catalogVersion: moved(catalogs),
        engineVersion: moved(engines),
      };
      await runner.query('UPDATE variant SET kind = $2, changes = $3::text::json WHERE id = $1', [
        id,
        changes.fieldCount > 0 ? 'remedy' : 'rerun',
        JSON.stringify(changes),
      ]);
    }
  }
}

/** Gives stored plants their tags, all that is searched its keys, and stored reruns their history. */
export class VariantsAndSearch1798600000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addTags(runner);
    await addSearchKeys(runner, 'batch', ['id', 'uuid'], 'name');
    await addSearchKeys(runner, 'pump_revision', ['seq', 'int'], 'vendor || model');
    await runner.query(VARIANTS);
    await addChanges(runner);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations go forward only: to go back, restore a backup.'));
  }
}
