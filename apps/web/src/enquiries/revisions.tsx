import { Anchor, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { addressOf, api, bodyOf, type Schemas } from '../api/client';
import { useChange } from '../api/queries';
import { pageOf } from '../imports/place';
import { onPage } from '../imports/report-wording';
import { DropZone } from '../parts/actions';
import { DataTable } from '../parts/data-table';
import { Card, When } from '../parts/page';
import { Failure, Loaded, Notice, Sentences } from '../parts/states';
import { sentence } from '../sheets/page-state';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { TERM_FIELDS } from './bid-fields';
import { type Bid, type Enquiry, money } from './enquiry';
import { changesBetween, statedBy } from './stated';
import { AmendTerms } from './typed-bid';
import { previewBid, uploadsOf } from './uploads';

type Revision = Schemas['BidRevision'];

function Source({ id, revision: { file, catalogPump } }: { id: string; revision: Revision }): ReactNode {
  const mayChange = useMay('requester');
  if (!file) return catalogPump ? 'From the catalog' : 'Typed in';
  const { uploadId, index, name } = file;
  return (
    <>
      <Anchor
        download
        className="breaking"
        underline="always"
        href={addressOf('/v1/enquiries/{id}/uploads/{uploadId}/files/{index}', { id, uploadId, index })}
      >
        {name}
      </Anchor>
      {mayChange && (
        <>
          {' · '}
          <Anchor component={Link} underline="always" to={pageOf({ place: uploadsOf(id), id: uploadId })}>
            How it was read
          </Anchor>
        </>
      )}
    </>
  );
}

function History({ id, revisions }: { id: string; revisions: Revision[] }): ReactNode {
  const units = useUnits();
  const changesIn = (revision: Revision): string[] => {
    const before = revisions.find((each) => each.revision === revision.revision - 1);
    if (!before) return [];
    const [was, is] = [before, revision].map(({ pump, terms }) => statedBy(pump, terms, units));
    const hasNewCurves = JSON.stringify(before.pump.curves) !== JSON.stringify(revision.pump.curves);
    return [
      ...(before.pump.model === revision.pump.model
        ? []
        : [`Model: ${revision.pump.model}, was ${before.pump.model}`]),
      ...(hasNewCurves ? ['Other curves'] : []),
      ...changesBetween(was!, is!, TERM_FIELDS),
    ];
  };
  return (
    <DataTable
      label="Revisions"
      rows={revisions}
      columns={[
        { heading: 'No.', cell: ({ revision }) => revision },
        {
          heading: 'Source and changes',
          cell: (revision) => (
            <>
              <Source id={id} revision={revision} />
              <Text size="sm">{changesIn(revision).join(' · ')}</Text>
              <Text size="xs" c="dimmed">
                By {revision.createdBy}, <When at={revision.createdAt} />
                {revision.confirmedBy && `. Curves confirmed by ${revision.confirmedBy}`}
              </Text>
            </>
          ),
        },
        {
          heading: 'Price',
          numeric: true,
          cell: ({ pump }) => money(pump.price ?? null, pump.currency ?? null),
        },
      ]}
    />
  );
}

export function Revisions({ enquiry: { id, awards }, bid }: { enquiry: Enquiry; bid: Bid }): ReactNode {
  const navigate = useNavigate();
  const units = useUnits();
  const mayChange = useMay('requester');
  const revisions = useQuery({
    queryKey: ['enquiry', id, 'revisions', bid.id],
    queryFn: () =>
      bodyOf(
        api.GET('/v1/enquiries/{id}/bids/{bidId}/revisions', { params: { path: { id, bidId: bid.id } } }),
      ),
  });
  const revising = useChange(
    (file: File) => previewBid(id, file, { revises: bid.id }),
    (found) => navigate(pageOf(found)),
  );
  const latest = revisions.data?.items[0];
  const isProposed = awards.some(({ bidId, status }) => bidId === bid.id && status === 'proposed');
  return (
    <Card
      title="Revisions"
      about={`The latest is the one that is judged.${mayChange && isProposed ? ' A new one withdraws the proposal to award this bid.' : ''}`}
      actions={
        mayChange &&
        latest && <AmendTerms enquiryId={id} bid={bid} stated={statedBy(latest.pump, latest.terms, units)} />
      }
    >
      {latest?.inDoubt && latest.doubts && (
        <Notice color="red" title="Why its curves are in doubt">
          <Sentences of={latest.doubts.map((doubt) => onPage(sentence(doubt), units))} />
        </Notice>
      )}
      <Loaded query={revisions}>{({ items }) => <History id={id} revisions={items} />}</Loaded>
      {mayChange && (
        <DropZone label="Choose a file" busy={revising.isPending} onFiles={([file]) => revising.mutate(file)}>
          Drop the vendor&apos;s revised quotation. You see how it is read before it counts.
        </DropZone>
      )}
      <Failure error={revising.error} />
    </Card>
  );
}
