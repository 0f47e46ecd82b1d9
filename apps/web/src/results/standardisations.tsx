import { Anchor, Text } from '@mantine/core';
import { counted, describeRequest } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { whilePending } from '../api/queries';
import { useAddress } from '../parts/address';
import { StatusTag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { Card, When } from '../parts/page';
import { Paged } from '../parts/paging';
import { Failure } from '../parts/states';
import { STANDARDISATION_ROUTES, type SubjectProps } from './standardise';

const MOST_LISTED = 5;
/** The page that holds this list may have a cursor of its own. */
const CURSOR = 'standardisations';

function Outcome({ status, outcome }: Schemas['StandardisationSummary']): ReactNode {
  if (!outcome) return <StatusTag status={status} />;
  const { totals, leftOut } = outcome;
  if (!totals) return 'No choice was found';
  return [
    `${counted(totals.models, 'model')} from ${counted(totals.vendors, 'vendor')}`,
    leftOut > 0 && `${counted(leftOut, 'service')} left out`,
    outcome.status === 'time-limit' && 'stopped at its time limit',
  ]
    .filter(Boolean)
    .join('; ');
}

/** Those of a plant or a batch, newest first. It shows nothing where there are none. */
export function Standardisations({ subject, id }: SubjectProps): ReactNode {
  const [{ [CURSOR]: cursor }] = useAddress();
  const query = { cursor, limit: MOST_LISTED };
  const list = useQuery({
    queryKey: ['standardisations', id, query],
    queryFn: () => bodyOf(api.GET(STANDARDISATION_ROUTES[subject], { params: { path: { id }, query } })),
    refetchInterval: whilePending,
    placeholderData: cursor ? keepPreviousData : undefined,
  });
  if (!list.data || (list.data.items.length === 0 && !cursor)) return <Failure error={list.error} />;
  return (
    <Card title="Standardisations">
      <Paged query={list} parameter={CURSOR} empty="There are no earlier ones.">
        {(items) => (
          <DataTable
            label="Standardisations"
            rows={items}
            keyOf={(each) => each.id}
            columns={[
              {
                heading: 'Made',
                cell: (each) => (
                  <Anchor component={Link} to={`/standardisations/${each.id}`}>
                    <When at={each.createdAt} />
                  </Anchor>
                ),
              },
              { heading: 'Outcome', cell: (each) => <Outcome {...each} /> },
              {
                heading: 'Asked',
                wideOnly: true,
                cell: ({ request }) => (
                  <Text size="xs" c="dimmed" maw={640}>
                    {describeRequest(request)}
                  </Text>
                ),
              },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}
