import { SearchRepository, SketchesRepository } from '@pumpselect/catalog';
import { openDatabase } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { CachedCatalog, selectPumps, type Service, type ServiceResult } from '@pumpselect/selection';
import { Settings } from '@pumpselect/settings';
import type { Environment } from '../scripts/rig/processes';
import { note, seconds, shown } from './figures';
import { WARM_UP } from './rig';
import { generatedServices } from './services';

export type Select = (service: Service) => Promise<ServiceResult>;

/** Selects from an installation's latest catalog as a worker's thread does, with a cache of the default size. */
export async function onPostgres<T>(
  environment: Environment,
  work: (select: Select) => Promise<T>,
): Promise<T> {
  const settings = new Settings(environment);
  const database = await openDatabase(settings, new Log('warn'), []);
  try {
    const { version } = await database.one<{ version: number }>(
      'SELECT max(version) AS version FROM catalog_version',
    );
    const search = new SearchRepository(database, new SketchesRepository(database));
    const cached = new CachedCatalog(settings.cachedPumps);
    const loading = await seconds(() => search.index(version));
    note(
      `the index of ${(await search.index(version)).ids.length} pumps at version ${version}: ${shown(1000 * loading)} ms to load`,
    );
    const select: Select = async (service) => selectPumps(service, await cached.source(search, version));
    for (const service of generatedServices(WARM_UP, 2)) await select(service);
    return await work(select);
  } finally {
    await database.close();
  }
}
