import { Stack, Text } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import { queries } from '../api/queries';
import { choice, type Field, type Option, text } from '../form/field';
import { Fields } from '../form/fields';
import { FormDialog } from '../form/form-dialog';
import { Notice } from '../parts/states';
import { BidTags, Deviations } from './bid-tags';
import { awardOf, describeBid, type Enquiry, type Service, stepAddress } from './enquiry';

interface Proposal {
  bidId?: string;
  reason?: string;
  waiver?: string;
}

export function Propose({
  enquiry,
  service: { tag, bids },
  isOffered,
}: {
  enquiry: Enquiry;
  service: Service;
  /** Without it there is no button, but a dialog that is open stays so. */
  isOffered: boolean;
}): ReactNode {
  const navigate = useNavigate();
  const approved = awardOf(enquiry, tag, 'approved');
  const rival = awardOf(enquiry, tag, 'proposed');
  const bidOf = ({ bidId }: Proposal): (typeof bids)[number] | undefined =>
    bids.find(({ id }) => id === bidId);
  const options = bids.map((bid): Option => [
    bid.id,
    `${bid.rank ? `${bid.rank}.` : 'Rejected:'} ${describeBid(bid)}`,
  ]);

  function fieldsFor(proposal: Proposal): Field[] {
    const bid = bidOf(proposal);
    const whyNeeded = approved
      ? 'it replaces an approved award'
      : bid && bid.rank !== 1 && 'this is not the first-ranked bid';
    const waiver = text('waiver', 'Waiver', {
      length: 'paragraph',
      required: true,
      hint: 'This bid is rejected. Say why what rejects it is accepted, and by whom',
    });
    return [
      choice('bidId', 'Bid', options, { required: true, fallback: 'Choose a bid' }),
      text('reason', 'Reason', {
        length: 'paragraph',
        required: Boolean(whyNeeded),
        hint: whyNeeded ? `Needed, since ${whyNeeded}` : 'It may be left out for the first-ranked bid',
      }),
      ...(bid?.verdict === 'rejected' ? [waiver] : []),
    ];
  }

  function send(proposal: Proposal): Promise<unknown> {
    const waiver = bidOf(proposal)?.verdict === 'rejected' ? proposal.waiver : undefined;
    const body = { tag, bidId: proposal.bidId!, reason: proposal.reason?.trim() || undefined, waiver };
    return bodyOf(api.POST('/v1/enquiries/{id}/awards', { params: { path: { id: enquiry.id } }, body }));
  }

  return (
    <FormDialog<Proposal, unknown>
      label={approved ? 'Supersede the award' : 'Propose an award'}
      button={isOffered && { variant: approved ? 'default' : 'filled' }}
      title={`${approved ? 'Supersede the award' : 'Propose an award'} of ${tag}`}
      about={`Someone else in the team then approves it.${approved ? ' The present award holds until then, and stays in the history.' : ''}`}
      submit="Propose it"
      initial={{ bidId: approved ? undefined : bids.find(({ rank }) => rank === 1)?.id }}
      fields={fieldsFor}
      send={send}
      then={() => queries.invalidateQueries().then(() => navigate(stepAddress(enquiry.id, 'award')))}
    >
      {([first, ...rest], proposal) => {
        const bid = bidOf(proposal);
        return (
          <Stack gap="sm" className="one-column">
            {rival && (
              <Notice>
                {rival.proposedBy} has proposed {nameOfPump(rival)} for this service.
              </Notice>
            )}
            <Fields base={[]} fields={[first!]} />
            {bid && <BidTags enquiry={enquiry} bid={bid} />}
            {bid && bid.deviations.length > 0 && (
              <Text size="sm" component="div">
                <Deviations bid={bid} />
              </Text>
            )}
            <Fields base={[]} fields={rest} />
          </Stack>
        );
      }}
    </FormDialog>
  );
}
