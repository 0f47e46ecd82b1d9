import { Table, Text } from '@mantine/core';
import type { Check } from '@pumpselect/selection';
import { BID, bidGroups, checkRowsOf, figureText } from '@pumpselect/wording';
import type { CSSProperties, ReactNode } from 'react';
import { OutcomeTag } from '../parts/badges';
import { Scroller } from '../parts/data-table';
import { InUnits } from '../parts/states';
import { useUnits } from '../shell/units';
import { BidLink, BidTags, CatalogGains, Deviations } from './bid-tags';
import { type Bid, type Enquiry, letterIn, type Service } from './enquiry';

type Row = [label: string, cell: (bid: Bid, at: number) => ReactNode];

const MOST_FITTING = 4;

/** The summary and the columns' headings say these. */
const SAID = [BID.rank, BID.verdict, BID.deviations, BID.quotationNo].map(({ label }) => label);

function CheckCell({ check }: { check: Check | undefined }): ReactNode {
  if (!check) return '–';
  return (
    <>
      <OutcomeTag {...check} />
      <Text size="xs">
        <InUnits>{check.message}</InUnits>
        {check.case && ` (${check.case})`}
      </Text>
    </>
  );
}

/** A column for each of `bids`, which are some of the service's. */
export function SideBySide({
  enquiry,
  service,
  bids,
}: {
  enquiry: Enquiry;
  service: Service;
  bids: Bid[];
}): ReactNode {
  const units = useUnits();
  const outcome: Row[] = [
    ['Verdict', (bid) => <BidTags enquiry={enquiry} bid={bid} />],
    ['Deviations', (bid) => <Deviations bid={bid} />],
  ];
  if (bids.some(({ catalog }) => catalog))
    outcome.push(["Against the vendor's catalog", (bid) => <CatalogGains bid={bid} />]);
  const figures = bidGroups({ ...service, bids }, units).map(({ title, figures: all }): [string, Row[]] => [
    title,
    all
      .filter(({ label }) => !SAID.includes(label))
      .map((figure) => [figure.label, (bid) => figureText(figure, bid, units)]),
  ]);
  const checks = checkRowsOf(bids).map(({ label, checks: each }): Row => [
    label,
    (_, at) => <CheckCell check={each[at]} />,
  ]);
  const groups: [string, Row[]][] = [['Outcome', outcome], ...figures, ['Checks', checks]];
  return (
    <div
      className="side-by-side"
      data-few={bids.length <= MOST_FITTING}
      style={{ '--bids': bids.length } as CSSProperties}
    >
      <Text size="sm" c="dimmed" mb="xs">
        The table scrolls down and sideways.
        {bids.length > 2 && ' Untick bids in the ranking to compare fewer.'}
      </Text>
      <Scroller label="Bids side by side">
        <Table.Thead>
          <Table.Tr>
            <Table.Td />
            {bids.map((bid) => (
              <Table.Th key={bid.id} scope="col">
                <BidLink enquiry={enquiry} bid={bid} isBrief letter={letterIn(service, bid)} />
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        {groups
          .filter(([, rows]) => rows.length > 0)
          .map(([title, rows]) => (
            <Table.Tbody key={title}>
              <Table.Tr>
                <Table.Th scope="rowgroup" colSpan={bids.length + 1}>
                  <span>{title}</span>
                </Table.Th>
              </Table.Tr>
              {rows.map(([label, cell]) => (
                <Table.Tr key={label}>
                  <Table.Th scope="row">{label}</Table.Th>
                  {bids.map((bid, at) => (
                    <Table.Td key={bid.id}>{cell(bid, at)}</Table.Td>
                  ))}
                </Table.Tr>
              ))}
            </Table.Tbody>
          ))}
      </Scroller>
      {bids.some(({ offer, totalPrice }) => !offer && totalPrice !== null) && (
        <Text size="xs" c="dimmed" mt="xs" component="div">
          A bid that states no speed is checked, but has no operating point here.
        </Text>
      )}
    </div>
  );
}
