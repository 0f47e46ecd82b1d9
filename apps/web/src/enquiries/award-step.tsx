import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import { costCurrencyOf, inWords } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { Confirmed } from '../parts/actions';
import { Tag } from '../parts/badges';
import { Card, When } from '../parts/page';
import { useMay, usePrincipal } from '../shell/session';
import { useUnits } from '../shell/units';
import { Deviations } from './bid-tags';
import {
  allBids,
  type Award,
  awardOf,
  type Bid,
  bidAddress,
  type Enquiry,
  money,
  type Service,
} from './enquiry';
import { Propose } from './propose';

const STATUS_COLOURS = { proposed: 'yellow', approved: 'green', superseded: 'gray', withdrawn: 'gray' };

const isCurrent = ({ status }: Award): boolean => status === 'proposed' || status === 'approved';

/** Such as "It ranks 2 of 5, at an evaluated cost of …". Undefined once the bid has been withdrawn. */
function standingOf({ services }: Enquiry, { tag, bidId }: Award): string | undefined {
  const service = services.find((each) => each.tag === tag);
  const bid = service?.bids.find(({ id }) => id === bidId);
  if (!service || !bid) return undefined;
  const cost = ({ evaluatedCost }: Bid): string =>
    evaluatedCost === null
      ? 'no evaluated cost'
      : `an evaluated cost of ${money(Math.round(evaluatedCost), costCurrencyOf(service) ?? null)}`;
  const place = bid.rank ? `ranks ${bid.rank} of ${service.bids.length}` : 'is rejected';
  const first = service.bids.find((each) => each.rank === 1 && each !== bid);
  return `It ${place}, with ${cost(bid)}.${first ? ` ${nameOfPump(first)} ranks first, with ${cost(first)}.` : ''}`;
}

function Decision({ award, enquiry }: { award: Award; enquiry: Enquiry }): ReactNode {
  const params = { path: { id: award.enquiryId, awardId: award.id } };
  const { team } = enquiry;
  const principal = usePrincipal();
  // Two keys may share a name, so only the service can refuse the proposer.
  const isOwn = principal.name === award.proposedBy;
  const isOfTeam = principal.team === team;
  const what = `${nameOfPump(award)} (${money(award.price, award.currency)}${award.price === null ? '' : ' a pump'})`;
  return (
    <>
      {isOfTeam && (
        <Confirmed
          isWanted={!isOwn}
          size="xs"
          label="Approve"
          question={`Approve the award of ${award.tag}?`}
          consequence={`It goes to ${what}. ${standingOf(enquiry, award) ?? ''} An approved award is frozen with all that it rested on. It can be superseded, but never edited.`}
          act={() => bodyOf(api.POST('/v1/enquiries/{id}/awards/{awardId}/approval', { params }))}
        />
      )}
      <Confirmed
        size="xs"
        label="Withdraw the proposal"
        question={`Withdraw the proposal for ${award.tag}?`}
        consequence="It stays in the history, and another can be made."
        act={() => bodyOf(api.POST('/v1/enquiries/{id}/awards/{awardId}/withdrawal', { params }))}
      />
      {(isOwn || !isOfTeam) && (
        <Text size="sm" w="100%">
          {isOfTeam
            ? "The key that proposed this cannot approve it. Send this page's address to a colleague who has a key of their own."
            : `Only a key of the team ${team} can approve it.`}
        </Text>
      )}
    </>
  );
}

function AwardView({ enquiry, award }: { enquiry: Enquiry; award: Award }): ReactNode {
  const { id, status, reason, waiver, proposedBy, proposedAt, approvedBy, approvedAt } = award;
  const mayChange = useMay('requester');
  const bid = allBids(enquiry).find((each) => each.id === award.bidId);
  const pdf = addressOf(
    '/v1/enquiries/{id}/awards/{awardId}/report',
    { id: enquiry.id, awardId: id },
    { units: useUnits() },
  );
  const replaced = enquiry.awards.find((each) => each.id === award.supersedes);
  const facts: [string, ReactNode][] = [
    ['Price of one pump', money(award.price, award.currency)],
    ['Standing', status === 'proposed' && standingOf(enquiry, award)],
    ['Reason', reason],
    ['Waiver', waiver],
    ['Deviations', status === 'proposed' && bid && <Deviations bid={bid} />],
    ['In place of', replaced && nameOfPump(replaced)],
    [
      'Proposed',
      <>
        by {proposedBy}, <When at={proposedAt} />
      </>,
    ],
    [
      'Approved',
      approvedAt && (
        <>
          by {approvedBy}, <When at={approvedAt} />
        </>
      ),
    ],
  ];
  return (
    <Stack
      gap={6}
      className="award"
      data-status={status}
      role="group"
      aria-label={`${inWords(status)}: ${nameOfPump(award)}`}
    >
      <Text fw={600}>
        <Tag color={STATUS_COLOURS[status]}>{inWords(status)}</Tag>{' '}
        {bid ? (
          <Anchor component={Link} to={bidAddress(enquiry.id, bid.id)}>
            {nameOfPump(award)}
          </Anchor>
        ) : (
          nameOfPump(award)
        )}
      </Text>
      <dl className="facts">
        {facts
          .filter(([, value]) => Boolean(value))
          .map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <Group gap="xs">
        <Button size="xs" variant="light" component="a" href={pdf} download>
          Record (PDF)
        </Button>
        {mayChange && status === 'proposed' && <Decision award={award} enquiry={enquiry} />}
      </Group>
    </Stack>
  );
}

function ServiceAwards({ enquiry, service }: { enquiry: Enquiry; service: Service }): ReactNode {
  const { tag, bids } = service;
  const mayPropose = useMay('requester') && bids.length > 0 && !awardOf(enquiry, tag, 'proposed');
  const awards = enquiry.awards.filter((award) => award.tag === tag);
  const earlier = awards.filter((award) => !isCurrent(award));
  const views = (list: Award[]): ReactNode =>
    list.map((award) => <AwardView key={award.id} enquiry={enquiry} award={award} />);
  return (
    <Card
      title={tag}
      about={!awards.some(isCurrent) && (bids.length > 0 ? 'No award is proposed.' : 'It has no bid yet.')}
      actions={<Propose enquiry={enquiry} service={service} isOffered={mayPropose} />}
    >
      {views(awards.filter(isCurrent))}
      {earlier.length > 0 && (
        <details className="fold inner">
          <summary>History: {earlier.length} earlier</summary>
          <Stack mt="xs">{views(earlier)}</Stack>
        </details>
      )}
    </Card>
  );
}

export function AwardStep({ enquiry }: { enquiry: Enquiry }): ReactNode {
  return enquiry.services.map((service) => (
    <ServiceAwards key={service.tag} enquiry={enquiry} service={service} />
  ));
}
