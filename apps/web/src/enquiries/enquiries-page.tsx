import { Anchor, Stack, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { useAddress } from '../parts/address';
import { Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Page, When } from '../parts/page';
import { PAGE_SIZE, Paged } from '../parts/paging';
import { useMay } from '../shell/session';
import { useChosenTeam } from '../shell/team';
import { stepAddress } from './enquiry';

function Stage({ tags, counts: { bids, proposed, awarded } }: Schemas['EnquirySummary']): ReactNode {
  if (proposed > 0) return <Tag color="yellow">Awaits approval</Tag>;
  if (awarded >= tags.length) return <Tag color="green">Awarded</Tag>;
  if (awarded > 0) return <Tag color="blue">{`${awarded} of ${tags.length} awarded`}</Tag>;
  return bids > 0 ? <Tag color="blue">Bids are in</Tag> : <Tag color="gray">Awaits bids</Tag>;
}

export function EnquiriesPage(): ReactNode {
  const [{ cursor, plant }] = useAddress();
  const seesTeams = useMay('admin');
  const query = { cursor, evaluationId: plant, team: useChosenTeam(), limit: PAGE_SIZE };
  const enquiries = useQuery({
    queryKey: ['enquiries', query],
    queryFn: () => bodyOf(api.GET('/v1/enquiries', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const empty = (
    <>
      There is no enquiry yet. One is made from the result of a{' '}
      <Anchor component={Link} underline="always" to="/plants">
        plant
      </Anchor>
      .
    </>
  );
  return (
    <Page
      title="Enquiries"
      about={`Requests to vendors${plant ? ' for one plant' : ''}, with their bids and awards, newest first.`}
    >
      <Stack className="card" gap="sm">
        <Paged query={enquiries} empty={empty}>
          {(items) => (
            <DataTable
              label="Enquiries"
              rows={items}
              columns={[
                {
                  heading: 'Enquiry',
                  cell: (row) => (
                    <>
                      <Anchor component={Link} to={stepAddress(row.id)}>
                        {row.name}
                      </Anchor>
                      <Text size="xs" c="dimmed">
                        {row.plant}, {counted(row.tags.length, 'service')}
                      </Text>
                    </>
                  ),
                },
                { heading: 'Bids', numeric: true, cell: ({ counts }) => counts.bids },
                { heading: 'Stage', cell: (row) => <Stage {...row} /> },
                seesTeams && { heading: 'Team', wideOnly: true, cell: ({ team }) => team },
                { heading: 'Made by', wideOnly: true, cell: ({ createdBy }) => createdBy },
                { heading: 'Made', wideOnly: true, cell: ({ createdAt }) => <When at={createdAt} /> },
              ]}
            />
          )}
        </Paged>
      </Stack>
    </Page>
  );
}
