import { Anchor, Text } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import { grouped } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Tag } from '../parts/badges';
import { type Column, DataTable } from '../parts/data-table';
import { Card } from '../parts/page';
import { BidLink, BidTags } from './bid-tags';
import { type Enquiry, type Service, stepAddress } from './enquiry';

type Total = Enquiry['package']['bestSplit'] & { vendor?: string };

function costColumn<Row>(
  label: string,
  currency: string | null,
  of: (row: Row) => number | null,
): Column<Row> {
  return {
    heading: currency ? `${label} (${currency})` : label,
    numeric: true,
    cell: (row) => (of(row) === null ? '–' : grouped(of(row)!)),
  };
}

function Supplier({ vendor, lines, missingTags }: Total): ReactNode {
  const covered = lines.map((line) => `${line.tag}: ${vendor ? line.model : nameOfPump(line)}`);
  return (
    <div className="breaking">
      <b>{vendor ?? 'Best split'}</b> {missingTags.length > 0 && <Tag color="yellow">Incomplete</Tag>}
      <Text size="xs" c="dimmed">
        {covered.join(' · ')}
      </Text>
      {missingTags.length > 0 && <Text size="xs">No acceptable bid for {missingTags.join(', ')}.</Text>}
    </div>
  );
}

/** All the services at once: who leads in each, and what the whole would cost. */
export function PackageView({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { currency, vendors, bestSplit } = enquiry.package;
  const firstOf = ({ bids }: Service): Service['bids'][number] | undefined =>
    bids.find(({ rank }) => rank === 1);
  const ofFirst = (service: Service, show: typeof BidLink): ReactNode => {
    const [bid, Show] = [firstOf(service), show];
    return bid && <Show enquiry={enquiry} bid={bid} />;
  };
  return (
    <>
      <Card title="First-ranked bids" about="Open a service to see all its bids side by side.">
        <DataTable<Service>
          label="First-ranked bids"
          rows={enquiry.services}
          columns={[
            {
              heading: 'Service',
              cell: ({ tag }) => (
                <Anchor component={Link} to={stepAddress(enquiry.id, 'evaluation', tag)}>
                  {tag}
                </Anchor>
              ),
            },
            { heading: 'Bids', wideOnly: true, cell: ({ bids }) => bids.length },
            {
              heading: 'First-ranked',
              cell: (service) =>
                ofFirst(service, BidLink) ?? (service.bids.length > 0 ? 'All are rejected' : 'No bid yet'),
            },
            { heading: 'Verdict', cell: (service) => ofFirst(service, BidTags) },
            {
              ...costColumn<Service>(
                'Evaluated cost',
                currency,
                (service) => firstOf(service)?.evaluatedCost ?? null,
              ),
              wideOnly: true,
            },
          ]}
        />
      </Card>
      <Card
        title="The package"
        about="The best split takes the first-ranked bid of each service; a vendor's total takes their own best. Rejected bids are left out. A dash is a sum with a part that is not known."
      >
        <DataTable<Total>
          label="The package"
          rows={[bestSplit, ...vendors]}
          columns={[
            { heading: 'Bought from', cell: (total) => <Supplier {...total} /> },
            costColumn('Total price', currency, (total) => total.totalPrice),
            {
              ...costColumn<Total>('Life-cycle cost, as quoted', currency, (total) => total.lifeCycleCost),
              wideOnly: true,
            },
            costColumn('Evaluated cost', currency, (total) => total.evaluatedCost),
          ]}
        />
      </Card>
    </>
  );
}
