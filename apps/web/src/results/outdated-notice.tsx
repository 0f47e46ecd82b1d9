import { Stack } from '@mantine/core';
import { describeOutdated } from '@pumpselect/wording';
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

/** What has changed since a result, a batch or a standardisation was made. */
export function OutdatedNotice({
  catalogVersion,
  engineVersion,
  outdated,
  children,
}: OutdatedProps): ReactNode {
  const isCatalog = outdated.catalogVersion !== catalogVersion;
  const what = outdated.ruleSets.length > 0 ? 'rule set' : isCatalog ? 'catalog' : 'engine';
  return (
    <Notice title={`The ${what} has changed since`}>
      <Stack gap="xs" align="flex-start">
        <Sentences of={describeOutdated({ catalogVersion, engineVersion }, outdated)} />
        {children}
      </Stack>
    </Notice>
  );
}
