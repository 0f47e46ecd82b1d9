import { Anchor, Stack } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import { grouped } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { DataTable } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { Empty, Loaded, Sentences } from '../parts/states';
import { ConfirmCurves } from './confirm-curves';

type Pump = Schemas['DoubtedPump'];

function Pumps({ title, about, pumps }: { title: string; about: string; pumps: Pump[] }): ReactNode {
  const name = (pump: Pump): ReactNode => (
    <Stack gap={4} align="flex-start">
      <Anchor component={Link} to={`/catalog/pumps/${pump.pumpId}`}>
        {nameOfPump(pump)}, {grouped(pump.speedRpm)} rpm
      </Anchor>
      {pump.inDoubt && <ConfirmCurves pumpId={pump.pumpId} name={nameOfPump(pump)} />}
    </Stack>
  );
  return (
    <Card title={title} about={about}>
      {pumps.length === 0 ? (
        <Empty>There are none.</Empty>
      ) : (
        <DataTable
          label={title}
          rows={pumps}
          keyOf={({ pumpId }) => pumpId}
          columns={[
            { heading: 'Pump', cell: name },
            { heading: 'Why', cell: ({ doubts }) => <Sentences of={doubts} /> },
          ]}
        />
      )}
    </Card>
  );
}

export function DoubtsPage(): ReactNode {
  const found = useQuery({ queryKey: ['doubts'], queryFn: () => bodyOf(api.GET('/v1/catalog/doubts')) });
  const { pumps = [], total = 0 } = found.data ?? {};
  return (
    <Page
      title="Curves in doubt"
      about={pumps.length < total && `The first ${grouped(pumps.length)} of ${grouped(total)}`}
      back={{ to: '/catalog', label: 'Catalog' }}
    >
      <Loaded query={found}>
        {() => (
          <>
            <Pumps
              title="In doubt"
              about="These are on no shortlist. Import a corrected file, or confirm the curves as they are."
              pumps={pumps.filter(({ inDoubt }) => inDoubt)}
            />
            <Pumps
              title="Confirmed, though doubtful"
              about="These can be shortlisted: an admin confirmed them, or they were stored without this check. Correct or retire any that is wrong."
              pumps={pumps.filter(({ inDoubt }) => !inDoubt)}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
