import { Anchor } from '@mantine/core';
import { grouped } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { whilePending } from '../api/queries';
import { Downloads } from '../parts/actions';
import { useAddress } from '../parts/address';
import { StatusTag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card, Page, When } from '../parts/page';
import { PAGE_SIZE, Paged, SearchBox } from '../parts/paging';
import { FoundPlants } from '../results/found-plants';
import { useMay } from '../shell/session';
import { useChosenTeam } from '../shell/team';
import { BatchUpload } from './batch-upload';

const TEMPLATES = ['xlsx', 'csv'].map((format): [string, string] => [
  `Pump list (${format.toUpperCase()})`,
  addressOf('/v1/templates/{name}', { name: 'pump-list' }, { format }),
]);

export function BatchesPage(): ReactNode {
  const [{ q, cursor }] = useAddress();
  const [maySend, seesTeams] = [useMay('requester'), useMay('admin')];
  const query = { q, cursor, team: useChosenTeam(), limit: PAGE_SIZE };
  const batches = useQuery({
    queryKey: ['batches', query],
    queryFn: () => bodyOf(api.GET('/v1/batches', { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: whilePending,
  });
  return (
    <Page
      title="Batches"
      about="Whole pump lists, run at once."
      actions={maySend && <Downloads quiet label="Template" of={TEMPLATES} />}
    >
      {maySend && <BatchUpload />}
      <Card title="History" actions={<SearchBox label="Search batches" />}>
        <Paged query={batches} empty={q ? 'No batch matches.' : 'No batch has been run yet.'}>
          {(items) => (
            <DataTable
              label="Batches"
              rows={items}
              columns={[
                {
                  heading: 'Batch',
                  cell: (batch) => (
                    <>
                      <Anchor component={Link} to={batch.id}>
                        {batch.name}
                      </Anchor>
                      <FoundPlants batch={batch} />
                    </>
                  ),
                },
                { heading: 'Status', cell: ({ status }) => <StatusTag status={status} /> },
                { heading: 'Plants', numeric: true, cell: ({ counts }) => grouped(counts.total) },
                {
                  heading: 'With errors',
                  numeric: true,
                  wideOnly: true,
                  cell: ({ counts, incomplete }) => grouped(counts.failed + incomplete),
                },
                {
                  heading: 'Services with no pump',
                  numeric: true,
                  wideOnly: true,
                  cell: ({ unmatched }) => grouped(unmatched),
                },
                seesTeams && { heading: 'Team', wideOnly: true, cell: ({ team }) => team },
                { heading: 'Sent', wideOnly: true, cell: ({ createdAt }) => <When at={createdAt} /> },
              ]}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
