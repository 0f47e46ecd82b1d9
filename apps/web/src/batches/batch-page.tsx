import { Anchor, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { counted, grouped } from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf, type Schemas } from '../api/client';
import { isPending, useChange } from '../api/queries';
import { Confirmed, Downloads } from '../parts/actions';
import { StatusTag } from '../parts/badges';
import { Card, Page, Stats, When } from '../parts/page';
import { Failure, Loaded } from '../parts/states';
import { OutdatedNotice } from '../results/outdated-notice';
import { PlantList } from '../results/plant-list';
import { Standardisations } from '../results/standardisations';
import { Standardise } from '../results/standardise';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { batchQuery } from './batch-query';
import { Faults } from './faults';
import { FileWarnings } from './file-warnings';
import { RowAccount } from './row-account';

type Batch = Schemas['BatchDetail'];

const RESULTS = { xlsx: 'Workbook (XLSX)', csv: 'Shortlists (CSV)', ndjson: 'Full results (NDJSON)' };
const MINUTES_FROM_S = 90;

const timeLeft = (seconds: number): string =>
  seconds < MINUTES_FROM_S ? `${seconds} s` : `${Math.round(seconds / 60)} min`;

function Advance({ status, counts, services, unmatched, incomplete, rows, secondsLeft }: Batch): ReactNode {
  const done = counts.completed + counts.failed;
  const linked = (count: number, show: string): ReactNode =>
    count > 0 ? (
      <Anchor component={Link} underline="always" to={`?show=${show}`} replace preventScrollReset>
        {grouped(count)}
      </Anchor>
    ) : (
      0
    );
  const stats: [string, ReactNode][] = [
    ['Services', grouped(services)],
    ['Services with no pump', linked(unmatched, 'unmatched')],
    [incomplete > 0 ? 'Plants that failed' : 'Plants with errors', linked(counts.failed, 'failed')],
  ];
  if (rows && incomplete > 0) stats.push([`Plants that lack ${rows.of}`, grouped(incomplete)]);
  if (counts.cancelled > 0) stats.push(['Plants not run', linked(counts.cancelled, 'cancelled')]);
  return (
    <Stack className="card" gap="sm">
      <Group gap="xs">
        <span role="status">
          <StatusTag status={status} />
        </span>
        <Text size="sm">
          {grouped(done)} of {counted(counts.total, 'plant')} done
          {secondsLeft !== null && `, about ${timeLeft(secondsLeft)} left`}
        </Text>
      </Group>
      <Progress
        aria-label="Plants done"
        value={Math.round((100 * done) / Math.max(counts.total, 1))}
        animated={isPending({ status })}
      />
      <Stats of={stats} />
      {rows && <RowAccount rows={rows} />}
    </Stack>
  );
}

function BatchView({ batch }: { batch: Batch }): ReactNode {
  const navigate = useNavigate();
  const { id, name, status, counts, createdAt, catalogVersion, engineVersion, outdated } = batch;
  const params = { path: { id } };
  const retry = useChange(() => bodyOf(api.POST('/v1/batches/{id}/retry', { params })));
  const units = useUnits();
  const controls = isPending(batch) ? (
    <Confirmed
      label="Cancel the batch"
      question={`Cancel ${name}?`}
      consequence="What is done is kept, and the rest can be run later."
      act={() => bodyOf(api.POST('/v1/batches/{id}/cancel', { params }))}
    />
  ) : (
    <>
      <Confirmed
        label="Delete"
        question={`Delete ${name}?`}
        consequence="Its plants and their results are removed for your whole team, for good."
        act={() => bodyOf(api.DELETE('/v1/batches/{id}', { params }))}
        then={() => navigate('/batches')}
      />
      {(counts.cancelled > 0 || batch.crashed > 0) && (
        <Button variant="default" loading={retry.isPending} onClick={() => retry.mutate(undefined)}>
          {status === 'cancelled' ? 'Run the rest' : 'Retry what crashed'}
        </Button>
      )}
      {status === 'completed' && counts.completed > 0 && <Standardise subject="batch" id={id} />}
    </>
  );
  const results = Object.entries(RESULTS).map(([format, label]): [string, string] => [
    label,
    addressOf('/v1/batches/{id}/results', { id }, { format, units: format === 'xlsx' ? units : undefined }),
  ]);
  return (
    <Page
      title={name}
      back={{ to: '/batches', label: 'Batches' }}
      about={
        <>
          <When at={createdAt} /> · Catalog version {catalogVersion}
        </>
      }
      actions={
        <>
          {useMay('requester') && controls}
          <Downloads of={results} />
        </>
      }
    >
      <Failure error={retry.error} />
      {outdated && engineVersion && (
        <OutdatedNotice catalogVersion={catalogVersion} engineVersion={engineVersion} outdated={outdated}>
          <Text size="sm">To bring its results up to date, drop its file again.</Text>
        </OutdatedNotice>
      )}
      <FileWarnings warnings={batch.warnings} />
      <Advance {...batch} />
      {batch.faults.length > 0 && (
        <Card title="Faults in the file">
          <Faults faults={batch.faults} />
        </Card>
      )}
      <Standardisations subject="batch" id={id} />
      <Card title="Plants">
        <PlantList batch={id} isRunning={isPending(batch)} empty="This batch has no plants." />
      </Card>
    </Page>
  );
}

export function BatchPage(): ReactNode {
  const { id = '' } = useParams();
  const batch = useQuery(batchQuery(id));
  return <Loaded query={batch}>{(data) => <BatchView batch={data} />}</Loaded>;
}
