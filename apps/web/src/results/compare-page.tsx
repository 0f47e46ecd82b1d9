import { Button, Stack, Table } from '@mantine/core';
import { comparisonChart, costChart, letterOf } from '@pumpselect/charts';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import {
  allLabelledFor,
  type Figure,
  inWords,
  OFFER_GROUPS,
  OUTCOME_LABELS,
  pumpName,
} from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { addressOf } from '../api/client';
import { queries } from '../api/queries';
import { curvesQuery, evaluationQuery } from '../api/resources';
import { queryOf, useAddress } from '../parts/address';
import { ChartView } from '../parts/chart-view';
import { FigureRows, Scroller } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { Empty, Loaded } from '../parts/states';
import { useUnits } from '../shell/units';
import { MOST_COMPARED } from './shortlist';

/** The checks that not every pump plainly passed. */
function doubtFigures(offers: Offer[]): Figure<Offer>[] {
  const rules = new Set(
    offers.flatMap(({ checks }) =>
      checks.filter(({ outcome }) => outcome !== 'pass').map(({ rule }) => rule),
    ),
  );
  return [...rules].map((rule) => ({
    label: inWords(rule),
    of: ({ checks }) =>
      checks.filter((check) => check.rule === rule).map(({ outcome }) => OUTCOME_LABELS[outcome])[0],
  }));
}

function Comparison({
  id,
  service: { tag, economics },
  offers,
}: {
  id: string;
  service: ServiceResult;
  offers: Offer[];
}): ReactNode {
  const units = useUnits();
  const charted = useQuery({
    queryKey: ['comparison', id, tag, offers.map(({ pumpId }) => pumpId)],
    queryFn: () =>
      Promise.all(
        offers.map(async (offer) => ({
          offer,
          curves: await queries.fetchQuery(curvesQuery(id, tag, offer.pumpId)),
        })),
      ),
  });
  const { operation, suction, asBuilt, cost, pump } = OFFER_GROUPS;
  return (
    <div className="columns">
      <Card title="Figures">
        <Scroller label="The pumps side by side">
          <Table.Thead>
            <Table.Tr>
              <Table.Td />
              {offers.map((offer, i) => (
                <Table.Th key={i} scope="col" ta="right" miw={110}>
                  {letterOf(i)}: {pumpName(offer)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <FigureRows title="Checks that not all pass" figures={doubtFigures(offers)} subjects={offers} />
          {[operation, suction, asBuilt, cost, pump].map(({ title, figures }) => (
            <FigureRows
              key={title}
              title={title}
              figures={allLabelledFor(offers, figures)}
              subjects={offers}
            />
          ))}
        </Scroller>
      </Card>
      <Stack>
        <Card title="Curves">
          <Loaded query={charted}>
            {(all) => <ChartView draw={(width) => comparisonChart(all, { width, units })} />}
          </Loaded>
        </Card>
        {offers.some((offer) => offer.cost.lifeCycle !== null) && (
          <Card title="Life-cycle cost">
            <ChartView draw={(width) => costChart(offers, economics.years, width)} />
          </Card>
        )}
      </Stack>
    </div>
  );
}

export function ComparePage(): ReactNode {
  const { id = '' } = useParams();
  const [{ service: tag, pumps = '' }] = useAddress();
  const units = useUnits();
  return (
    <Loaded query={useQuery(evaluationQuery(id))}>
      {({ name, result }) => {
        const service = result?.services.find((each) => each.tag === tag);
        const offers =
          service?.shortlist
            .filter(({ pumpId }) => pumps.split(',').includes(pumpId))
            .slice(0, MOST_COMPARED) ?? [];
        const chosen = offers.map(({ pumpId }) => pumpId).join(',') || undefined;
        const bids = addressOf(
          '/v1/evaluations/{id}/report',
          { id },
          { format: 'xlsx', tag, units, pumps: chosen },
        );
        return (
          <Page
            title="Side by side"
            about={[name, tag].filter(Boolean).join(' · ')}
            back={{ to: `/plants/${id}${queryOf({ service: tag, pumps })}`, label: 'The shortlist' }}
            actions={
              service && (
                <Button component="a" href={bids} download>
                  Bid comparison (XLSX)
                </Button>
              )
            }
          >
            {service && offers.length > 0 ? (
              <Comparison id={id} service={service} offers={offers} />
            ) : (
              <Empty>Tick the pumps to compare on the shortlist.</Empty>
            )}
          </Page>
        );
      }}
    </Loaded>
  );
}
