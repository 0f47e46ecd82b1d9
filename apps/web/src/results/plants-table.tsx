import { Anchor, Text } from '@mantine/core';
import { counted } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { StatusTag, Tag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { When } from '../parts/page';
import { Problems } from '../parts/states';
import { useMay } from '../shell/session';

type Summary = Schemas['EvaluationSummary'];

function Outcome({ status, unmatched, error }: Summary): ReactNode {
  if (unmatched) return <Tag color="yellow">No pump for {counted(unmatched, 'service')}</Tag>;
  if (status === 'completed') return <Tag color="green">Pumps found</Tag>;
  return (
    <>
      <StatusTag status={status} />
      {error && <Problems {...error} />}
    </>
  );
}

/** Plants that were sent alone, or those of one batch. */
export function PlantsTable({
  plants,
  inBatch = false,
}: {
  plants: Summary[];
  inBatch?: boolean;
}): ReactNode {
  const seesTeams = useMay('admin') && !inBatch;
  return (
    <DataTable
      label="Plants"
      rows={plants}
      columns={[
        inBatch && { heading: 'No.', numeric: true, wideOnly: true, cell: ({ index }) => (index ?? 0) + 1 },
        {
          heading: 'Plant',
          cell: ({ id, name, origin, rerunOf }) => (
            <>
              <Anchor component={Link} to={`/plants/${id}`}>
                {name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {origin ?? (rerunOf && 'Run again')}
              </Text>
            </>
          ),
        },
        { heading: 'Services', numeric: true, wideOnly: true, cell: ({ services }) => services },
        { heading: 'Outcome', cell: (plant) => <Outcome {...plant} /> },
        seesTeams && { heading: 'Team', wideOnly: true, cell: ({ team }) => team },
        !inBatch && { heading: 'Sent', cell: ({ createdAt }) => <When at={createdAt} /> },
      ]}
    />
  );
}
