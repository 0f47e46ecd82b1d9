// Keeps this version's API document and a small database under test/releases, which every later one is tested on.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE, PACKAGE_ROOT } from '@pumpselect/settings';
import { Http } from '../rig/http';
import { Running, start } from '../rig/processes';
import { SAMPLE_ADMIN_KEY, storeSampleData } from './sample-data';

async function freeze(): Promise<void> {
  const release = join(PACKAGE_ROOT, 'test', 'releases', PACKAGE.version);
  // This fails if the version is there already: a release is never frozen twice.
  mkdirSync(release);
  const directory = mkdtempSync(join(tmpdir(), 'pumpselect-release-'));
  const settings = {
    PUMPSELECT_DATA_DIR: directory,
    PUMPSELECT_ADMIN_KEY: SAMPLE_ADMIN_KEY,
    PUMPSELECT_DEMO: 'false',
  };
  const server = await start('serve', settings);
  const sample = await storeSampleData(new Http(server.url, SAMPLE_ADMIN_KEY)).finally(() => server.stop());
  const backup = new Running(['backup', join(release, 'data.backup')], settings);
  if ((await backup.ended) !== 0) throw new Error(backup.stderr);
  writeFileSync(join(release, 'sample.json'), `${JSON.stringify(sample)}\n`);
  writeFileSync(join(release, 'pglite-version'), `${PACKAGE.dependencies['@electric-sql/pglite']}\n`);
  copyFileSync(join(PACKAGE_ROOT, 'openapi.json'), join(release, 'openapi.json'));
  rmSync(directory, { recursive: true });
}

void freeze();
