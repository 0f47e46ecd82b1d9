import { Stack, Text } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { Notice, Sentences } from '../parts/states';

interface OutdatedProps {
  /** Those that the result was made with. */
  catalogVersion: number;
  engineVersion: string;
  outdated: Schemas['Outdated'];
  /** What to do about it. */
  children?: ReactNode;
}

const MOST_PUMPS_NAMED = 8;

/** What has changed since a result or a standardisation was made. */
export function OutdatedNotice({
  catalogVersion,
  engineVersion,
  outdated,
  children,
}: OutdatedProps): ReactNode {
  const isCatalog = outdated.catalogVersion !== catalogVersion;
  const isEngine = outdated.engineVersion !== engineVersion;
  const sentences = [
    isCatalog &&
      `This result is from version ${catalogVersion}; the catalog is now at version ${outdated.catalogVersion}.`,
    isEngine &&
      `It was made by engine ${engineVersion}; the engine is now at version ${outdated.engineVersion}.`,
    ...outdated.ruleSets.map(({ name, change }) => `The rule set “${name}” has been ${change}.`),
    ...outdated.pumps
      .slice(0, MOST_PUMPS_NAMED)
      .map((pump) => `${nameOfPump(pump)} has ${pump.change === 'retired' ? 'been retired' : 'new data'}.`),
  ].filter((sentence) => sentence !== false);
  const more = outdated.pumps.length - MOST_PUMPS_NAMED;
  const what = outdated.ruleSets.length > 0 ? 'rule set' : isCatalog ? 'catalog' : 'engine';
  return (
    <Notice title={`The ${what} has changed since`}>
      <Stack gap="xs" align="flex-start">
        <Sentences of={sentences} />
        {more > 0 && <Text size="sm">{more} more of its pumps have changed or been retired.</Text>}
        {children}
      </Stack>
    </Notice>
  );
}
