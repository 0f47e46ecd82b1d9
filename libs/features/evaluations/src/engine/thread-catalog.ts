import { Piscina } from 'piscina';
import { CachedCatalog } from './cached-catalog';

/** This thread's own cache, which lasts from one task to the next. */
export const threadCatalog = new CachedCatalog((Piscina.workerData as { cachedPumps: number }).cachedPumps);
