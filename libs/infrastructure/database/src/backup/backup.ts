// A backup is gzipped JSON lines: a header, then for each table its name and pages of its rows, then the number of
// rows. A row is Postgres's text form of the record, which is exact and the same in every version of Postgres.
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline as chain } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '@pumpselect/input';
import { reasonOf } from '@pumpselect/logging';
import { PACKAGE, SetupError } from '@pumpselect/settings';
import { escapeIdentifier } from 'pg';
import { type Database, Lock } from '../database';
import { currentSchema, explainingRefusals, requireRights } from '../requirements';
import { appliedMigrations, migrate } from '../schema';

const FORMAT = 'pumpselect backup 1';
/** A page holds about this much text. */
const PAGE_CHARACTERS = 2_000_000;
/** Rows fetched at a time; but the parts of uploads, of several MB each, come one by one. */
const PAGE_ROWS = 50;

interface Table {
  name: string;
  /** With its schema, and quoted for SQL. */
  qualified: string;
}

type Line =
  | { format: string; version: string; migrations: string[] }
  | { table: string; rows: string[] }
  | { totalRows: number };

/** Writes all data as it stood at one moment, and returns the number of rows. The file appears only when whole. */
export async function writeBackup(database: Database, path: string): Promise<number> {
  const draft = `${path}.new`;
  try {
    const totalRows = await explainingRefusals(database, () =>
      database.withLongTimeout(() => database.transaction(() => writeSnapshot(database, draft))),
    );
    await rename(draft, path);
    return totalRows;
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new SetupError(
      `Cannot write ${path} (${error.message}). Name a file on a disk with room, that you may write.`,
    );
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

async function writeSnapshot(database: Database, path: string): Promise<number> {
  await database.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
  await requireRights(database, 'read');
  let totalRows = 0;
  async function* lines(): AsyncIterable<Line> {
    yield { format: FORMAT, version: PACKAGE.version, migrations: await appliedMigrations(database) };
    for (const table of await storedTables(database)) {
      for await (const rows of pagesOf(database, table)) {
        totalRows += rows.length;
        yield { table: table.name, rows };
      }
    }
    yield { totalRows };
  }
  await pipeline(
    async function* () {
      for await (const line of lines()) yield `${JSON.stringify(line)}\n`;
    },
    createGzip({ level: 1 }),
    createWriteStream(path, { mode: 0o600, flush: true }),
  );
  return totalRows;
}

/**
 * Loads a backup under the schema that it was made with, then migrates it; all in one transaction.
 * Returns the number of rows.
 */
export function restoreBackup(database: Database, path: string, replace: boolean): Promise<number> {
  return explainingRefusals(database, () =>
    database.exclusively(Lock.Schema, () => loadLines(database, path, replace)),
  );
}

async function loadLines(database: Database, path: string, replace: boolean): Promise<number> {
  const schema = await currentSchema(database);
  let restored: number | undefined;
  for await (const line of readLines(path)) {
    if ('format' in line && line.format === FORMAT && restored === undefined) {
      await dropTables(database, replace);
      await migrate(database, line.migrations);
      restored = 0;
    } else if ('rows' in line && restored !== undefined) {
      const table = `${schema}.${escapeIdentifier(line.table)}`;
      await database.query(`INSERT INTO ${table} SELECT * FROM unnest($1::text[]::${table}[])`, [line.rows]);
      restored += line.rows.length;
    } else if ('totalRows' in line && line.totalRows === restored) {
      await advanceSequences(database);
      await migrate(database);
      return restored;
    } else break;
  }
  throw notABackup(path, 'it ends early, or holds something else');
}

/** The tables that exist, parents first. Data that has not been migrated yet may lack some. */
async function storedTables(database: Database): Promise<Table[]> {
  return database.query(
    `SELECT name, qualified FROM unnest($2::text[]) WITH ORDINALITY AS t (name, place),
            concat($1::text, '.', quote_ident(name)) AS qualified
     WHERE to_regclass(qualified) IS NOT NULL ORDER BY place`,
    [await currentSchema(database), tablesParentsFirst(database)],
  );
}

function tablesParentsFirst({ source }: Database): string[] {
  const tables = new Set<string>();
  const add = (entity: (typeof source.entityMetadatas)[number]): void => {
    for (const key of entity.foreignKeys) add(key.referencedEntityMetadata);
    tables.add(entity.tableName);
  };
  source.entityMetadatas.forEach(add);
  return [...tables];
}

async function* pagesOf(database: Database, { name, qualified }: Table): AsyncIterable<string[]> {
  await database.query(`DECLARE backup NO SCROLL CURSOR FOR SELECT t::text AS row FROM ${qualified} t`);
  let page: string[] = [];
  let characters = 0;
  const count = name === 'upload_part' ? 1 : PAGE_ROWS;
  for (let rows; (rows = await database.query<{ row: string }>(`FETCH ${count} FROM backup`)).length > 0;) {
    for (const { row } of rows) {
      page.push(row);
      characters += row.length;
      if (characters < PAGE_CHARACTERS) continue;
      yield page;
      [page, characters] = [[], 0];
    }
  }
  if (page.length > 0) yield page;
  await database.query('CLOSE backup');
}

async function* readLines(path: string): AsyncIterable<Line> {
  const input = chain(createReadStream(path), createGunzip(), () => undefined);
  try {
    for await (const line of createInterface({ input })) yield Object(JSON.parse(line)) as Line;
  } catch (error) {
    throw notABackup(path, reasonOf(error));
  }
}

async function dropTables(database: Database, replace: boolean): Promise<void> {
  await migrate(database);
  const tables = (await storedTables(database)).map(({ qualified }) => qualified);
  const { used } = await database.one<{ used: boolean }>(
    `SELECT ${tables.map((table) => `EXISTS (SELECT FROM ${table})`).join(' OR ')} AS used`,
  );
  if (used && !replace) {
    throw InputError.at(
      '',
      'This installation holds data. Restore into an empty one, or add --replace to erase it.',
    );
  }
  await database.query(`DROP TABLE ${tables.join(', ')}, ${await currentSchema(database)}.schema_migration`);
}

async function advanceSequences(database: Database): Promise<void> {
  const columns = await database.query<{ table: string; column: string }>(
    `SELECT table_name AS "table", column_name AS "column" FROM information_schema.columns
     WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%' AND table_name = ANY($1)`,
    [tablesParentsFirst(database)],
  );
  const schema = await currentSchema(database);
  for (const { table, column } of columns) {
    await database.query(
      `SELECT setval(pg_get_serial_sequence($1, $2), max(${column})) FROM ${schema}.${table}`,
      [`${schema}.${table}`, column],
    );
  }
}

function notABackup(path: string, reason: string): InputError {
  return InputError.at(
    path,
    `is not a whole backup made by "pumpselect backup" (${reason}); nothing was changed`,
  );
}
