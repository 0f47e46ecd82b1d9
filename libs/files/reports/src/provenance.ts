import type { LazyPlantResult } from './source';

/** What it takes to get the same result again. */
export function provenanceOf({
  catalogVersion,
  engineVersion,
}: Pick<LazyPlantResult, 'catalogVersion' | 'engineVersion'>): string {
  const catalog = catalogVersion === null ? 'Catalog read from files' : `Catalog version ${catalogVersion}`;
  return `${catalog}, engine ${engineVersion}`;
}
