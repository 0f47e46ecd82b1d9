import { Group, NativeSelect } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client';
import { whilePending } from '../api/queries';
import { useAddress } from '../parts/address';
import { PAGE_SIZE, Paged, SearchBox } from '../parts/paging';
import { useChosenTeam } from '../shell/team';
import { PlantsTable } from './plants-table';

const REFRESH_MS = 2000;

const FILTERS = [
  { value: '', label: 'All plants', query: {} },
  { value: 'unmatched', label: 'With no pump for a service', query: { unmatched: true } },
  { value: 'failed', label: 'With errors', query: { status: 'failed' } },
  { value: 'cancelled', label: 'Not run', query: { status: 'cancelled' } },
] as const;

interface PlantListProps {
  batch?: string;
  /** Of the batch: its plants are then read again and again, and once more at its end. */
  isRunning?: boolean;
  empty: ReactNode;
}

/** Plants, to search, filter and page through. */
export function PlantList({ batch, isRunning, empty }: PlantListProps): ReactNode {
  const [{ q, cursor, show = '' }, change] = useAddress();
  const team = useChosenTeam();
  const query = {
    batch,
    ...(!batch && { team }),
    q,
    cursor,
    limit: PAGE_SIZE,
    ...FILTERS.find(({ value }) => value === show)?.query,
  };
  // Only a batch can be cancelled.
  const offered = FILTERS.filter(({ value }) => batch !== undefined || value !== 'cancelled');
  const plants = useQuery({
    queryKey: ['plants', query, isRunning],
    queryFn: () => bodyOf(api.GET('/v1/evaluations', { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: batch ? isRunning && REFRESH_MS : whilePending,
  });
  return (
    <>
      <Group gap="xs">
        <SearchBox label="Search plants" />
        <NativeSelect
          aria-label="Show"
          data={offered.map(({ value, label }) => ({ value, label }))}
          value={show}
          onChange={({ target }) => change({ show: target.value, cursor: undefined })}
        />
      </Group>
      <Paged query={plants} empty={q || show ? 'No plant matches.' : empty}>
        {(items) => <PlantsTable plants={items} inBatch={batch !== undefined} />}
      </Paged>
    </>
  );
}
