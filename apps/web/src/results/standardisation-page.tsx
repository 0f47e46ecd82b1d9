import { Alert, Anchor, Text } from '@mantine/core';
import { tradeOffChart } from '@pumpselect/charts';
import { nameOfPump } from '@pumpselect/curves';
import { formatNumber } from '@pumpselect/hydraulics';
import type { StandardisationResult } from '@pumpselect/standardisation';
import {
  counted,
  describeOutcome,
  describeRequest,
  grouped,
  money,
  REQUEST_LABELS,
  serviceName,
  underNames,
} from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { isPending, whilePending } from '../api/queries';
import { Confirmed, Downloads } from '../parts/actions';
import { SyntheticTag } from '../parts/badges';
import { ChartView } from '../parts/chart-view';
import { DataTable } from '../parts/data-table';
import { Card, Page, Stats, When } from '../parts/page';
import { Loaded, Notice, Problems, Sentences, Waiting } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { OutdatedNotice } from './outdated-notice';
import { StandardChoices } from './standard-choices';

const PURCHASE_LISTS = { pdf: 'Purchase list (PDF)', xlsx: 'Purchase list (XLSX)' };

function Totals({ totals, baseline }: StandardisationResult): ReactNode {
  if (!totals) return null;
  return (
    <div className="card">
      <Stats
        of={[
          ['Models', totals.models],
          ['Vendors', totals.vendors],
          ['Energy', `${grouped(totals.energyKwhPerYear)} kWh/year`],
          ['Most efficiency given up', `${formatNumber(totals.worstLossPct, 1)} points`],
          ['Life-cycle cost', money(totals.cost, totals.currency)],
        ]}
      />
      {baseline && (
        <Text size="sm" c="dimmed" mt="xs">
          With its most efficient pump for each service, it would take {counted(baseline.models, 'model')} and{' '}
          {grouped(baseline.energyKwhPerYear)} kWh a year.
        </Text>
      )}
    </div>
  );
}

function Solution({ result, plantId }: { result: StandardisationResult; plantId?: string }): ReactNode {
  const { status, models, assignment, unassigned } = result;
  return (
    <>
      <Notice color={status === 'optimal' && unassigned.length === 0 ? 'green' : 'yellow'}>
        <Text size="sm">{describeOutcome(result)}</Text>
        <Text size="sm">{describeRequest(result.request)}</Text>
      </Notice>
      <Totals {...result} />
      {models.length > 0 && (
        <>
          <div className="columns">
            <Card
              title="What fewer models cost in energy"
              about="Each figure is the excess over the most efficient pump for every service."
            >
              <ChartView draw={(width) => tradeOffChart(result, width)} />
            </Card>
            <Card title="Models to buy">
              <DataTable
                label="Models to buy"
                rows={models}
                columns={[
                  {
                    heading: 'Model',
                    cell: (model) => (
                      <>
                        <Anchor
                          component={Link}
                          to={`/catalog/pumps/${model.pumpId}?revision=${model.revisionId}`}
                        >
                          {nameOfPump(model)}
                        </Anchor>{' '}
                        <SyntheticTag {...model} />
                      </>
                    ),
                  },
                  { heading: 'Services', numeric: true, cell: ({ services }) => services },
                  { heading: 'Pumps', numeric: true, cell: ({ pumps }) => pumps },
                ]}
              />
            </Card>
          </div>
          <StandardChoices assignment={assignment} plantId={plantId} />
        </>
      )}
      {unassigned.length > 0 && (
        <Card title="Left out">
          <Sentences of={unassigned.map((service) => `${serviceName(service, true)}: ${service.reason}`)} />
        </Card>
      )}
    </>
  );
}

export function StandardisationPage(): ReactNode {
  const { id = '' } = useParams();
  const job = useQuery({
    queryKey: ['standardisation', id],
    queryFn: () => bodyOf(api.GET('/v1/standardisations/{id}', { params: { path: { id } } })),
    refetchInterval: whilePending,
  });
  const mayCancel = useMay('requester');
  const units = useUnits();
  const lists = Object.entries(PURCHASE_LISTS).map(([format, label]): [string, string] => [
    label,
    addressOf('/v1/standardisations/{id}/report', { id }, { format, units }),
  ]);
  return (
    <Loaded query={job}>
      {({ status, subject, subjectId, createdAt, catalogVersion, result, outdated, error }) => (
        <Page
          title="Standardisation"
          about={
            <>
              <When at={createdAt} /> · Catalog version {catalogVersion}
            </>
          }
          back={
            subject === 'batch'
              ? { to: `/batches/${subjectId}`, label: 'Its batch' }
              : { to: `/plants/${subjectId}`, label: 'Its plant' }
          }
          actions={
            result?.models.length ? (
              <Downloads of={lists} />
            ) : (
              mayCancel &&
              isPending({ status }) && (
                <Confirmed
                  label="Cancel the standardisation"
                  question="Cancel this standardisation?"
                  consequence="Nothing of it is kept. The shortlists stay as they are."
                  act={() =>
                    bodyOf(api.POST('/v1/standardisations/{id}/cancel', { params: { path: { id } } }))
                  }
                />
              )
            )
          }
        >
          {result && outdated && (
            <OutdatedNotice
              catalogVersion={catalogVersion}
              engineVersion={result.engineVersion ?? '1.0.0'}
              outdated={outdated}
            >
              <Text size="sm">
                Run its {subject === 'batch' ? 'file' : 'plant'} again, and standardise the new result.
              </Text>
            </OutdatedNotice>
          )}
          {result ? (
            <Solution result={result} plantId={subject === 'evaluation' ? subjectId : undefined} />
          ) : error ? (
            <Alert color="red">
              <Problems {...error} errors={underNames(error.errors ?? [], REQUEST_LABELS)} />
            </Alert>
          ) : status === 'cancelled' ? (
            <Notice>This standardisation was cancelled.</Notice>
          ) : (
            <Waiting>Solving…</Waiting>
          )}
        </Page>
      )}
    </Loaded>
  );
}
