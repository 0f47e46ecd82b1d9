import { Alert, Anchor, Text } from '@mantine/core';
import { configurationOf, counted, grouped, money, tradeOffChart } from '@pumpselect/charts';
import { formatNumber } from '@pumpselect/hydraulics';
import type { StandardisationResult } from '@pumpselect/standardisation';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api, bodyOf } from '../api/client';
import { whilePending } from '../api/queries';
import { SyntheticTag } from '../parts/badges';
import { ChartView } from '../parts/chart-view';
import { DataTable } from '../parts/data-table';
import { Card, Page, Stats, When } from '../parts/page';
import { Loaded, Notice, Problems, Sentences, Waiting } from '../parts/states';
import { useUnits } from '../shell/units';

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

function Solution(result: StandardisationResult): ReactNode {
  const units = useUnits();
  const { status, message, models, assignment, unassigned } = result;
  const hasPlants = new Set(assignment.map(({ plant }) => plant)).size > 1;
  return (
    <>
      <Notice color={status === 'optimal' ? 'green' : 'yellow'}>{message}</Notice>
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
                          {model.vendor} {model.model}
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
          <Card title="The pump for each service">
            <DataTable
              label="The pump for each service"
              sortable
              rows={assignment}
              columns={[
                hasPlants && { heading: 'Plant', cell: ({ plant }) => plant, sortBy: ({ plant }) => plant },
                { heading: 'Service', cell: ({ tag }) => tag, sortBy: ({ tag }) => tag },
                {
                  heading: 'Pump',
                  cell: ({ offer }) => (
                    <>
                      {offer.vendor} {offer.model} <SyntheticTag {...offer} />
                    </>
                  ),
                  sortBy: ({ offer }) => `${offer.vendor} ${offer.model}`,
                },
                {
                  heading: 'Configuration',
                  wideOnly: true,
                  cell: ({ offer }) => configurationOf(offer, units),
                },
                {
                  heading: 'Net efficiency (%)',
                  numeric: true,
                  wideOnly: true,
                  cell: ({ offer }) => formatNumber(offer.efficiencyPct, 1),
                  sortBy: ({ offer }) => offer.efficiencyPct,
                },
                {
                  heading: 'Given up (points)',
                  numeric: true,
                  cell: ({ efficiencyLossPct }) => formatNumber(efficiencyLossPct, 1),
                  sortBy: ({ efficiencyLossPct }) => efficiencyLossPct,
                },
              ]}
            />
          </Card>
        </>
      )}
      {unassigned.length > 0 && (
        <Card title="Left out">
          <Sentences of={unassigned.map(({ plant, tag, reason }) => `${plant}, ${tag}: ${reason}`)} />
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
  return (
    <Loaded query={job}>
      {({ subject, subjectId, createdAt, catalogVersion, result, error }) => (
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
        >
          {result ? (
            <Solution {...result} />
          ) : error ? (
            <Alert color="red">
              <Problems {...error} />
            </Alert>
          ) : (
            <Waiting>Solving…</Waiting>
          )}
        </Page>
      )}
    </Loaded>
  );
}
