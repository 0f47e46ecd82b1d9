import { Button, Stack, Text } from '@mantine/core';
import { DUTY, liquidName } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { addressOf } from '../api/client';
import { DataTable, figureColumn } from '../parts/data-table';
import { Card } from '../parts/page';
import { Empty } from '../parts/states';
import { useUnits } from '../shell/units';
import type { Enquiry, Service } from './enquiry';

const DOCUMENTS = [
  { format: 'pdf', label: 'Request (PDF)', about: 'A process data sheet for each service.' },
  {
    format: 'xlsx',
    label: 'Reply workbook (XLSX)',
    about: 'The vendor fills it in and sends it back. It is then read as their bid, with nothing to type.',
  },
];

export function RequestStep({
  enquiry: { id, services, suggestedBidders },
}: {
  enquiry: Enquiry;
}): ReactNode {
  const units = useUnits();
  return (
    <>
      <div className="columns">
        <Card
          title="Send these to each vendor"
          about={`They are in ${units.toUpperCase()} units, and show no shortlist, no price and no other vendor.`}
        >
          <div className="tiles">
            {DOCUMENTS.map(({ format, label, about }) => (
              <Stack key={format} gap={6} align="flex-start">
                <Button
                  component="a"
                  download
                  href={addressOf('/v1/enquiries/{id}/request', { id }, { format, units })}
                >
                  {label}
                </Button>
                <Text size="sm">{about}</Text>
              </Stack>
            ))}
          </div>
        </Card>
        <Card title="Suggested bidders" about="They have a pump on a shortlist. Any vendor may bid.">
          {suggestedBidders.length === 0 ? (
            <Empty>No real vendor&apos;s pump is on these shortlists.</Empty>
          ) : (
            <DataTable
              label="Suggested bidders"
              rows={suggestedBidders}
              columns={[
                { heading: 'Vendor', cell: ({ vendor }) => vendor },
                { heading: 'Shortlisted for', cell: ({ tags }) => tags.join(', ') },
              ]}
            />
          )}
        </Card>
      </div>
      <Card
        title="What is asked for"
        about="As it was when the enquiry was made. Editing the plant does not change it."
      >
        <DataTable<Service>
          label="Services"
          rows={services}
          columns={[
            { heading: 'Service', cell: ({ tag }) => tag },
            { heading: 'Liquid', cell: ({ fluid }) => liquidName(fluid, units) },
            ...[DUTY.flow, DUTY.head, DUTY.npsha].map((figure) => figureColumn<Service>(figure, units)),
            { heading: 'Bids', numeric: true, wideOnly: true, cell: ({ bids }) => bids.length },
          ]}
        />
      </Card>
    </>
  );
}
