import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DIRECTORY = join(__dirname, '..', 'releases');

export const RELEASES = readdirSync(DIRECTORY);
export const releaseFile = (version: string, name: string) => join(DIRECTORY, version, name);
export const releaseJson = (version: string, name: string) =>
  JSON.parse(readFileSync(releaseFile(version, name), 'utf8'));
