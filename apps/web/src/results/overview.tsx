import { Anchor } from '@mantine/core';
import { DUTY, OFFER, ofFirstChoice } from '@pumpselect/charts';
import { unitOf } from '@pumpselect/hydraulics';
import type { ServiceResult } from '@pumpselect/selection';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queryOf } from '../parts/address';
import { SyntheticTag, Tag } from '../parts/badges';
import { DataTable, figureColumn } from '../parts/data-table';
import { Card } from '../parts/page';
import { useUnits } from '../shell/units';
import { MarginBar, marginOf } from './margin-bar';

/** Each service of a plant with its first choice. */
export function Overview({ services }: { services: ServiceResult[] }): ReactNode {
  const units = useUnits();
  const served = services.filter(({ shortlist }) => shortlist.length > 0).length;
  return (
    <Card
      title="Services"
      about={`${served} of ${services.length} have a suitable pump. Open one for its shortlist.`}
    >
      <DataTable
        label="Services"
        sortable
        rows={services}
        columns={[
          {
            heading: 'Service',
            sortBy: ({ tag }) => tag,
            cell: ({ tag }) => (
              <Anchor component={Link} fw={600} to={queryOf({ service: tag })}>
                {tag}
              </Anchor>
            ),
          },
          {
            heading: 'First choice',
            sortBy: ({ shortlist: [first] }) => (first ? `${first.vendor} ${first.model}` : ''),
            cell: ({ shortlist: [first] }) =>
              first ? (
                <>
                  {first.vendor} {first.model} <SyntheticTag {...first} />
                </>
              ) : (
                <Tag color="yellow">No pump</Tag>
              ),
          },
          ...[DUTY.flow, DUTY.head].map((figure) =>
            figureColumn<ServiceResult>(figure, units, { wideOnly: true }),
          ),
          figureColumn(ofFirstChoice(OFFER.rankedEfficiency), units),
          ...[OFFER.power, OFFER.energy].map((figure) =>
            figureColumn(ofFirstChoice(figure), units, { wideOnly: true }),
          ),
          {
            heading: `NPSH margin (${unitOf('head', units)})`,
            numeric: true,
            wideOnly: true,
            sortBy: ({ shortlist: [first] }) => (first ? marginOf(first) : null),
            cell: ({ shortlist: [first] }) => first && <MarginBar offer={first} />,
          },
        ]}
      />
    </Card>
  );
}
