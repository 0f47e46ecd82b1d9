import { nameOfPump, type PumpIdentity } from '@pumpselect/curves';

interface Versions {
  catalogVersion: number | null;
  engineVersion: string;
}

interface Changes extends Versions {
  pumps: (Omit<PumpIdentity, 'speedRpm'> & { change: 'changed' | 'retired' })[];
  ruleSets: { name: string; change: 'changed' | 'deleted' }[];
}

const MOST_PUMPS_NAMED = 8;

/** What has changed since a result was made with these versions, in sentences. */
export function describeOutdated(
  made: Versions,
  { catalogVersion, engineVersion, pumps, ruleSets }: Changes,
): string[] {
  const more = pumps.length - MOST_PUMPS_NAMED;
  return [
    catalogVersion !== made.catalogVersion &&
      `This result is from version ${made.catalogVersion}; the catalog is now at version ${catalogVersion}.`,
    engineVersion !== made.engineVersion &&
      `It was made by engine ${made.engineVersion}; the engine is now at version ${engineVersion}.`,
    ...ruleSets.map(({ name, change }) => `The rule set “${name}” has been ${change}.`),
    ...pumps
      .slice(0, MOST_PUMPS_NAMED)
      .map((pump) => `${nameOfPump(pump)} has ${pump.change === 'retired' ? 'been retired' : 'new data'}.`),
    more > 0 && `${more} more of its pumps have changed or been retired.`,
  ].filter((sentence) => sentence !== false);
}
