import './enquiries.css';
import { Anchor, Button, Group, Stack, Tabs, Text } from '@mantine/core';
import { counted, inWords } from '@pumpselect/wording';
import { type ComponentType, type ReactNode, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { Confirmed, Downloads } from '../parts/actions';
import { useAddress } from '../parts/address';
import { Page, When } from '../parts/page';
import { Loaded, Notice } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { AwardStep } from './award-step';
import { BidsStep } from './bids-step';
import { type Enquiry, type Step, STEPS, useEnquiry } from './enquiry';
import { EvaluationStep } from './evaluation-step';
import { nextStep } from './next-step';
import { QuestionsStep } from './questions-step';
import { RequestStep } from './request-step';
import { Currencies, TitleBlock } from './settings';

const VIEWS: Record<Step, ComponentType<{ enquiry: Enquiry }>> = {
  request: RequestStep,
  bids: BidsStep,
  evaluation: EvaluationStep,
  questions: QuestionsStep,
  award: AwardStep,
};

const LEADS: Record<Step, string> = {
  request: 'Get the request',
  bids: 'Go to the bids',
  evaluation: 'Compare the bids',
  questions: 'See the questions',
  award: 'See the award',
};

function Actions({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { id, name, counts, awards } = enquiry;
  const navigate = useNavigate();
  const units = useUnits();
  const mayChange = useMay('requester');
  const document = (kind: 'request' | 'report', format: string): string =>
    addressOf(`/v1/enquiries/{id}/${kind}`, { id }, { format, units });
  const downloads: [string, string][] = [
    ['Request (PDF)', document('request', 'pdf')],
    ['Reply workbook (XLSX)', document('request', 'xlsx')],
    ['Bid evaluation (PDF)', document('report', 'pdf')],
    ['Bid evaluation (XLSX)', document('report', 'xlsx')],
  ];
  return (
    <>
      {mayChange && awards.every(({ approvedAt }) => approvedAt === null) && (
        <Confirmed
          label="Delete"
          question={`Delete ${name}?`}
          consequence="The enquiry, its bids and their files are removed for your whole team, for good."
          act={() => bodyOf(api.DELETE('/v1/enquiries/{id}', { params: { path: { id } } }))}
          then={() => navigate('/enquiries')}
        />
      )}
      {mayChange && <TitleBlock enquiry={enquiry} />}
      {mayChange && counts.bids > 0 && <Currencies enquiry={enquiry} />}
      <Downloads quiet of={counts.bids > 0 ? downloads : downloads.slice(0, 2)} />
    </>
  );
}

function EnquiryView({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { name, plant, evaluationId, project, tags, counts, createdAt, createdBy } = enquiry;
  const [address, change] = useAddress();
  const mayChange = useMay('requester');
  const next = nextStep(enquiry);
  // Only where it opens: a step must not change under someone who is working in it.
  const [first] = useState(next.step);
  const step = STEPS.find((each) => each === address.step) ?? first;
  const lead = step !== next.step ? next.step : step === 'request' && mayChange && 'bids';
  const View = VIEWS[step];
  return (
    <Page
      title={name}
      back={{ to: '/enquiries', label: 'Enquiries' }}
      about={
        <>
          <Anchor component={Link} underline="always" to={`/plants/${evaluationId}`}>
            {plant}
          </Anchor>
          , {counted(tags.length, 'service')}
          {project.number && ` · Project ${project.number}`}
          {project.revision && ` · Revision ${project.revision}`} · Made by {createdBy},{' '}
          <When at={createdAt} />
        </>
      }
      actions={<Actions enquiry={enquiry} />}
    >
      <Notice color={next.title === 'Awarded' ? 'green' : 'blue'}>
        <Group justify="space-between" gap="xs">
          <Text size="sm">
            <b>{next.title}.</b> {next.text}
          </Text>
          {lead && (
            <Button size="xs" onClick={() => change({ step: lead })}>
              {LEADS[lead]}
            </Button>
          )}
        </Group>
      </Notice>
      <Tabs value={step} onChange={(picked) => change({ step: picked ?? undefined })} keepMounted={false}>
        <Tabs.List mb="md" className="steps">
          {STEPS.map((each) => (
            <Tabs.Tab key={each} value={each}>
              {inWords(each)}
              {each === 'bids' && counts.bids > 0 && ` (${counts.bids})`}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {STEPS.map((each) => (
          <Tabs.Panel key={each} value={each}>
            <Stack className="enquiry">{each === step && <View enquiry={enquiry} />}</Stack>
          </Tabs.Panel>
        ))}
      </Tabs>
    </Page>
  );
}

export function EnquiryPage(): ReactNode {
  const { enquiryId = '' } = useParams();
  return (
    <Loaded query={useEnquiry(enquiryId)}>
      {(enquiry) => <EnquiryView key={enquiryId} enquiry={enquiry} />}
    </Loaded>
  );
}
