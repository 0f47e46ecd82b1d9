import { Anchor, Stack } from '@mantine/core';
import { publishedChart } from '@pumpselect/charts';
import { attributeOf } from '@pumpselect/curves';
import {
  attributeFigure,
  casingOf,
  type Figure,
  money,
  pumpName,
  RATING_FIGURES,
  SYNTHETIC_NOTICE,
} from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api, bodyOf, type Schemas } from '../api/client';
import { Confirmed } from '../parts/actions';
import { useAddress } from '../parts/address';
import { ChartView } from '../parts/chart-view';
import { DataTable, FigureRows, Scroller } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { Loaded, Notice, Sentences } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { Sources } from '../sheets/sources';
import { ConfirmCurves } from './confirm-curves';
import { PUMP } from './pump-figures';
import { retire, STORED_RESULTS_STAY } from './retire';

type Pump = Schemas['PumpDetail'];

const SUPPLY: Figure<Pump>[] = [
  { label: 'Casing', of: casingOf },
  { label: 'Price', of: ({ price, currency = null }) => price && money(price, currency) },
  attributeFigure(attributeOf('leadTimeWeeks')),
];

function cautionsOf({
  synthetic,
  estimated,
  retired,
  quantities,
  history: [latest],
  revisionId,
}: Pump): string[] {
  return [
    synthetic && SYNTHETIC_NOTICE,
    estimated && 'Its curves are estimated, not measured, so it is on no shortlist.',
    retired && 'It has been retired from the catalog.',
    latest && latest.revisionId !== revisionId && 'This is an earlier revision of its data.',
    !quantities.includes('npshr_m') && 'Without an NPSHr curve it cannot be shown to be free of cavitation.',
  ].filter((caution) => typeof caution === 'string');
}

function DoubtNotice({ pump }: { pump: Pump }): ReactNode {
  const { id, inDoubt, doubts, history, revisionId, retired } = pump;
  const mayConfirm = useMay('admin') && inDoubt && !retired && history[0]?.revisionId === revisionId;
  if (doubts.length === 0) return null;
  return (
    <Notice
      color={inDoubt ? 'red' : 'yellow'}
      title={
        inDoubt
          ? 'Its curves are in doubt, so it is on no shortlist'
          : 'Its curves count as confirmed, though doubtful'
      }
    >
      <Stack gap="xs" align="flex-start">
        <Sentences of={doubts} />
        {mayConfirm && <ConfirmCurves pumpId={id} name={pumpName(pump)} />}
      </Stack>
    </Notice>
  );
}

function PumpView({ pump }: { pump: Pump }): ReactNode {
  const units = useUnits();
  const name = pumpName(pump);
  const cautions = cautionsOf(pump);
  const retiring = useMay('admin') && !pump.retired && (
    <Confirmed
      label="Retire"
      question={`Retire ${name}?`}
      consequence={STORED_RESULTS_STAY}
      act={() => retire({ pumpId: pump.id })}
    />
  );
  return (
    <Page title={name} back={{ to: '/catalog', label: 'Catalog' }} actions={retiring}>
      <DoubtNotice pump={pump} />
      {cautions.length > 0 && (
        <Notice>
          <Sentences of={cautions} />
        </Notice>
      )}
      <div className="columns">
        <Card
          title="Published curves"
          about="For cold water. The dots are the vendor's points; the lines are what the solver reads."
        >
          <ChartView draw={(width) => publishedChart({ ...pump, name }, { width, units })} />
        </Card>
        <Stack>
          <Card title="Data">
            <Scroller label="Data">
              <FigureRows<Pump>
                title="Pump"
                figures={[...Object.values(PUMP), ...SUPPLY]}
                subjects={[pump]}
              />
              <FigureRows
                title="Ratings"
                figures={RATING_FIGURES}
                subjects={[{ ...pump, type: pump.type ?? undefined }]}
              />
            </Scroller>
          </Card>
          <Sources pumpId={pump.id} revision={pump.revisionId} />
          <Card title="Revisions">
            <DataTable
              label="Revisions"
              rows={pump.history}
              isCurrent={({ revisionId }) => revisionId === pump.revisionId}
              columns={[
                {
                  heading: 'Listed',
                  cell: ({ revisionId, fromVersion, inDoubt }) => (
                    <Anchor component={Link} to={`?revision=${revisionId}`}>
                      From version {fromVersion}
                      {inDoubt && ', in doubt'}
                    </Anchor>
                  ),
                },
                {
                  heading: 'Until',
                  cell: ({ toVersion }) => (toVersion === null ? 'Today' : `Version ${toVersion}`),
                },
              ]}
            />
          </Card>
        </Stack>
      </div>
    </Page>
  );
}

export function PumpPage(): ReactNode {
  const { id = '' } = useParams();
  const [{ revision }] = useAddress();
  const pump = useQuery({
    queryKey: ['pump', id, revision],
    queryFn: () => bodyOf(api.GET('/v1/pumps/{id}', { params: { path: { id }, query: { revision } } })),
  });
  return <Loaded query={pump}>{(data) => <PumpView pump={data} />}</Loaded>;
}
