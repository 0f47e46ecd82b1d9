import { Anchor, Button, List, Stack, Text, Title } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { questionsByVendor } from '@pumpselect/bids';
import { nameKey } from '@pumpselect/curves';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf } from '../api/client';
import { Card } from '../parts/page';
import { Empty, Notice } from '../parts/states';
import { useUnits } from '../shell/units';
import { allBids, bidAddress, type Enquiry } from './enquiry';

type Letter = ReturnType<typeof questionsByVendor>[number];

const headingOf = ({ tag, model, quotationNo }: Letter['items'][number]): string =>
  `${tag}: ${model}${quotationNo ? `, quotation ${quotationNo}` : ''}`;

function asText(name: string, { items }: Letter): string {
  const parts = items.map((item) =>
    [headingOf(item), ...item.questions.map((question, at) => `${at + 1}. ${question}`)].join('\n'),
  );
  return [`Questions on your bid for ${name}`, ...parts].join('\n\n');
}

function VendorQuestions({ enquiry, letter }: { enquiry: Enquiry; letter: Letter }): ReactNode {
  const { id, name } = enquiry;
  const { vendor, items } = letter;
  // Those of the letter's items, in their order.
  const bids = allBids(enquiry).filter(
    (bid) => nameKey(bid.vendor) === nameKey(vendor) && bid.questions.length > 0,
  );
  const { copy, copied, error } = useClipboard();
  const pdf = addressOf('/v1/enquiries/{id}/questions', { id }, { vendor, units: useUnits() });
  const actions = (
    <>
      <Button size="xs" variant="default" aria-live="polite" onClick={() => copy(asText(name, letter))}>
        {copied ? 'Copied' : 'Copy'}
      </Button>
      <Button size="xs" variant="light" component="a" href={pdf} download>
        Questions (PDF)
      </Button>
    </>
  );
  return (
    <Card title={vendor} actions={actions}>
      {error && (
        <Notice>This browser does not let the page copy. Select the text below, or take the PDF.</Notice>
      )}
      {items.map((item, at) => (
        <Stack key={at} gap={4} maw="60rem">
          <Title order={3} size="h6">
            <Anchor component={Link} inherit to={bidAddress(id, bids[at]!.id)}>
              {headingOf(item)}
            </Anchor>
          </Title>
          <List type="ordered" size="sm" spacing={4}>
            {item.questions.map((question) => (
              <List.Item key={question}>{question}</List.Item>
            ))}
          </List>
        </Stack>
      ))}
    </Card>
  );
}

export function QuestionsStep({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const letters = questionsByVendor(enquiry).filter(({ items }) => items.length > 0);
  if (letters.length === 0) {
    return (
      <div className="card">
        <Empty>
          {allBids(enquiry).length > 0
            ? 'No bid leaves a question open.'
            : 'Questions are drafted once there are bids.'}
        </Empty>
      </div>
    );
  }
  return (
    <>
      <Text size="sm">
        Drafted from each bid&apos;s deviations. They name no other bid. Enter an answer on the bid&apos;s
        page, as a new revision.
      </Text>
      {letters.map((letter) => (
        <VendorQuestions key={letter.vendor} enquiry={enquiry} letter={letter} />
      ))}
    </>
  );
}
