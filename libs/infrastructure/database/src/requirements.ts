// What the database must be and allow. Each refusal names the mend.
import { reasonOf } from '@pumpselect/logging';
import { SetupError } from '@pumpselect/settings';
import type { Database } from './database';
import { codeOf, isUnavailable, SqlState } from './unavailable';

/** SQL_ASCII converts nothing, so it keeps UTF-8 as it is sent. */
const ENCODINGS = ['UTF8', 'SQL_ASCII'];

/** The schema that holds the tables: the first in `search_path` that the role may use. Quoted for SQL. */
export async function currentSchema(database: Database): Promise<string> {
  const { schema, path, role } = await database.one<{ schema: string | null; path: string; role: string }>(
    `SELECT quote_ident(current_schema()) AS schema, current_setting('search_path') AS path,
            quote_ident(current_user) AS role`,
  );
  if (schema !== null) return schema;
  throw new SetupError(
    `No schema in the search_path (${path}) exists and is open to the role ${role}. ` +
      `Run "CREATE SCHEMA NAME AUTHORIZATION ${role}", or "GRANT USAGE, CREATE ON SCHEMA NAME TO ${role}".`,
  );
}

/** A backup does not ask this, so that it can be made of a replica, or to leave another encoding. */
export async function requireWritable(database: Database): Promise<void> {
  const { encoding, readOnly } = await database.one<{ encoding: string; readOnly: boolean }>(
    `SELECT current_setting('server_encoding') AS encoding,
            current_setting('transaction_read_only')::boolean AS "readOnly"`,
  );
  if (!ENCODINGS.includes(encoding)) {
    throw new SetupError(
      `The database has the encoding ${encoding}, which cannot hold every name. Make one with ` +
        `"CREATE DATABASE NAME ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0", and name it in DATABASE_URL. ` +
        'To take data along, use "pumpselect backup" and "pumpselect restore".',
    );
  }
  // The embedded database is read-only only when its disk is full, and says so itself.
  if (readOnly && !database.embedded) {
    throw new SetupError(
      'The database is read-only. Name the primary server in DATABASE_URL, or turn default_transaction_read_only off.',
    );
  }
  await requireRights(database, 'write');
}

/** Checks the tables that exist so far, and their sequences. */
export async function requireRights(database: Database, to: 'read' | 'write'): Promise<void> {
  const schema = await currentSchema(database);
  const rights = to === 'read' ? ['SELECT'] : ['SELECT', 'INSERT', 'UPDATE', 'DELETE'];
  const [lacking] = await database.query<{ right: string; name: string; role: string }>(
    `WITH ours AS (
       SELECT oid, relname FROM pg_class WHERE relnamespace = $1::regnamespace AND relname = ANY($2)
     )
     SELECT "right", relname AS name, quote_ident(current_user) AS role FROM (
       SELECT "right", relname FROM ours, unnest($3::text[]) AS "right"
       WHERE NOT has_table_privilege(oid, "right") AND (relname <> 'schema_migration' OR "right" = 'SELECT')
       UNION ALL
       SELECT 'USAGE', s.relname FROM ours JOIN pg_depend d ON d.refobjid = ours.oid AND d.deptype = 'a'
       JOIN pg_class s ON s.oid = d.objid AND d.classid = 'pg_class'::regclass
       WHERE CASE WHEN $4 AND s.relkind = 'S' THEN NOT has_sequence_privilege(s.oid, 'USAGE, UPDATE') END
     ) lacking LIMIT 1`,
    [
      schema,
      ['schema_migration', ...database.source.entityMetadatas.map(({ tableName }) => tableName)],
      rights,
      to === 'write',
    ],
  );
  if (!lacking) return;
  const { right, name, role } = lacking;
  const grant = right === 'USAGE' ? 'USAGE ON ALL SEQUENCES' : `${rights.join(', ')} ON ALL TABLES`;
  throw new SetupError(
    `The role ${role} lacks the right ${right} on ${name}. Run "GRANT ${grant} IN SCHEMA ${schema} TO ${role}".`,
  );
}

/** For a command that changes or copies the schema: turns what the operator can mend into a SetupError. */
export async function explainingRefusals<T>(database: Database, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const reason = reasonOf(error);
    if (isUnavailable(error)) throw new SetupError(`The database is not available: ${reason}`);
    if (codeOf(error) !== SqlState.NoPrivilege) throw error;
    throw new SetupError(
      `Postgres refused: ${reason}. The role of DATABASE_URL must own pumpselect's tables, and be able to create ` +
        `more: run "GRANT CREATE ON SCHEMA ${database.source.driver.schema} TO ROLE", or connect as their owner.`,
    );
  }
}
