import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DropZone } from '../parts/actions';
import { DataTable } from '../parts/data-table';
import { Card, When } from '../parts/page';
import { Empty } from '../parts/states';
import { useMay } from '../shell/session';
import { BidLink, BidTags } from './bid-tags';
import { DroppedFiles } from './dropped-files';
import { allBids, type Enquiry, money } from './enquiry';
import { CatalogBid, TypedBid } from './typed-bid';
import { dropFiles } from './uploads';

export function BidsStep({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { id, tags, services } = enquiry;
  const bids = allBids(enquiry);
  const without = services.filter((service) => service.bids.length === 0).map(({ tag }) => tag);
  return (
    <>
      {useMay('requester') && (
        <Card title="Add bids" about="Only your team sees them, and they never enter the catalog.">
          <DropZone multiple label="Choose files" onFiles={(files) => void dropFiles(id, files)}>
            Drop the vendors&apos; files: filled-in reply workbooks, PDFs, pictures, or CSV and XLSX files.
            Each is a bid of its own. A revised quotation goes on its bid&apos;s page.
          </DropZone>
          <DroppedFiles enquiryId={id} />
          <Group gap="xs">
            <Text size="sm">With no file:</Text>
            <TypedBid enquiry={enquiry} />
            <CatalogBid enquiry={enquiry} />
          </Group>
        </Card>
      )}
      <Card
        title="Bids"
        about={bids.length > 0 && without.length > 0 && `None yet for ${without.join(', ')}.`}
      >
        {bids.length === 0 ? (
          <Empty>No bid has been added yet.</Empty>
        ) : (
          <DataTable
            label="Bids"
            rows={bids}
            keyOf={(bid) => bid.id}
            columns={[
              tags.length > 1 && { heading: 'Service', cell: ({ tag }) => tag },
              {
                heading: 'Bid',
                cell: (bid) => (
                  <>
                    <BidLink enquiry={enquiry} bid={bid} />
                    <div className="narrow-only">
                      <BidTags enquiry={enquiry} bid={bid} />
                    </div>
                  </>
                ),
              },
              { heading: 'Verdict', wideOnly: true, cell: (bid) => <BidTags enquiry={enquiry} bid={bid} /> },
              { heading: 'Added', wideOnly: true, cell: ({ createdAt }) => <When at={createdAt} /> },
              { heading: 'Price of one pump', numeric: true, cell: (bid) => money(bid.price, bid.currency) },
            ]}
          />
        )}
      </Card>
    </>
  );
}
