import { Anchor, Group, Text } from '@mantine/core';
import { isAwardOutdated, pumpName, VERDICT_LABELS, withUnratedDeviationsOnce } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { SyntheticTag, Tag } from '../parts/badges';
import { InUnits } from '../parts/states';
import { type Bid, bidAddress, type Enquiry } from './enquiry';

const VERDICT_COLOURS = { compliant: 'green', deviates: 'yellow', rejected: 'red' };

/** A bid's verdict, and whatever else must not be missed about it. */
export function BidTags({ enquiry, bid }: { enquiry: Enquiry; bid: Bid }): ReactNode {
  const awardTag = (status: string, label: string, colour: string): ReactNode => {
    const award = enquiry.awards.find((each) => each.bidId === bid.id && each.status === status);
    if (!award) return null;
    return isAwardOutdated(award, bid) ? (
      <Tag color="gray">{label} for an earlier revision</Tag>
    ) : (
      <Tag color={colour}>{label}</Tag>
    );
  };
  return (
    <Group gap={4}>
      <Tag color={VERDICT_COLOURS[bid.verdict]}>{VERDICT_LABELS[bid.verdict]}</Tag>
      {bid.inDoubt && <Tag color="red">Curves in doubt</Tag>}
      {bid.isExpired && <Tag color="red">Expired</Tag>}
      {!bid.hasCurves && <Tag color="gray">No curve</Tag>}
      <SyntheticTag synthetic={bid.offer?.synthetic} />
      {awardTag('proposed', 'Proposed', 'blue')}
      {awardTag('approved', 'Awarded', 'green')}
    </Group>
  );
}

/** Leads to the bid's own page. */
export function BidLink({
  enquiry,
  bid,
  letter,
  isBrief,
}: {
  enquiry: Enquiry;
  bid: Bid;
  letter?: string;
  /** Without its file. */
  isBrief?: boolean;
}): ReactNode {
  const source = [
    bid.terms.quotationNo,
    bid.revision > 1 && `revision ${bid.revision}`,
    !isBrief && bid.file,
  ];
  return (
    <>
      {letter && <b>{letter}: </b>}
      <Anchor component={Link} to={bidAddress(enquiry.id, bid.id)}>
        {pumpName(bid)}
      </Anchor>
      <Text size="xs" c="dimmed" fw="normal" className="breaking">
        {source.filter(Boolean).join(' · ')}
      </Text>
    </>
  );
}

/** Those that reject the bid come first, and say so. */
export function Deviations({ bid }: { bid: Bid }): ReactNode {
  if (bid.deviations.length === 0) return 'None';
  return (
    <ul className="points">
      {withUnratedDeviationsOnce(bid.deviations).map(({ message, rejects }, at) => (
        <li key={at}>
          {rejects && <Tag color="red">Rejects</Tag>} <InUnits>{message}</InUnits>
        </li>
      ))}
    </ul>
  );
}

export function CatalogGains({ bid: { catalog } }: { bid: Bid }): ReactNode {
  if (!catalog) return 'No catalog curve to compare';
  if (catalog.gains.length === 0) return 'No better than the catalog';
  return (
    <ul className="points">
      {catalog.gains.map(({ quantity, message }) => (
        <li key={quantity}>
          <InUnits>{message}</InUnits>
        </li>
      ))}
    </ul>
  );
}
