import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** The first of these programs that is installed: on the PATH, at the path given, or where Debian keeps Postgres. */
export function findProgram(...names: string[]): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const places = [
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return names.flatMap((name) => places.map((place) => resolve(place, name))).find(existsSync);
}
