import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Environment } from '../scripts/rig/processes';
import { note, seconds, shown, target, verdict } from './figures';
import { Service } from './rig';

const NUMERIC = /_(mm|rpm|m3h|bar|c|pct|weeks|m)$|^(value|stages|price)$/;

/** Fills the installation's catalog, and gives the time in seconds. */
export function importCatalog(environment: Environment, csv: Buffer): Promise<number> {
  return Service.during(environment, (service) => seconds(() => service.import(csv)));
}

/** Sets the seconds of that import against COPY of the same file into a table with no index. */
export async function benchImport(environment: Environment, csv: Buffer, importing: number): Promise<void> {
  const client = new Client(environment.DATABASE_URL);
  await client.connect();
  const header = csv.toString('utf8', 0, csv.indexOf('\n')).trim().split(',');
  await client.query(
    `CREATE TABLE copied (${header.map((name) => `"${name}" ${NUMERIC.test(name) ? 'float8' : 'text'}`).join()})`,
  );
  const copying = await seconds(() =>
    pipeline(Readable.from([csv]), client.query(copyFrom('COPY copied FROM STDIN CSV HEADER'))),
  );
  const { rows } = await client.query<{ copied: string; imported: string }>(
    `SELECT (SELECT count(*) FROM copied) AS copied,
            (SELECT sum(json_array_length(curve -> 'values')) FROM pump_revision, json_array_elements(data -> 'curves') curve) AS imported`,
  );
  await client.query('DROP TABLE copied');
  await client.end();
  note(`${shown(csv.length / 1e6)} MB: import ${shown(importing)} s, COPY ${shown(copying)} s`);
  target('Importing the catalog, against COPY', importing / copying, 'at most', 10);
  verdict(
    rows[0]!.copied === rows[0]!.imported,
    `${rows[0]!.imported} points imported, of ${rows[0]!.copied} rows copied`,
  );
}
