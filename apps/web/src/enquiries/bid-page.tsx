import './enquiries.css';
import { Anchor, Stack, Text } from '@mantine/core';
import { bidsChart } from '@pumpselect/charts';
import { bidGroups, dutyInWords, pumpName } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api, bodyOf } from '../api/client';
import { queries } from '../api/queries';
import { Confirmed } from '../parts/actions';
import { ChartView } from '../parts/chart-view';
import { FigureRows, Scroller } from '../parts/data-table';
import { Card, Page } from '../parts/page';
import { Empty, Loaded, Notice } from '../parts/states';
import { Checks } from '../results/checks';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { BidTags, CatalogGains, Deviations } from './bid-tags';
import { type Bid, type Enquiry, type Service, stepAddress, useEnquiry } from './enquiry';
import { Revisions } from './revisions';

interface BidProps {
  enquiry: Enquiry;
  service: Service;
  bid: Bid;
}

function Actions({ enquiry, bid }: BidProps): ReactNode {
  const navigate = useNavigate();
  const params = { path: { id: enquiry.id, bidId: bid.id } };
  const statuses = enquiry.awards.filter(({ bidId }) => bidId === bid.id).map(({ status }) => status);
  return (
    <>
      {!statuses.includes('approved') && (
        <Confirmed
          label="Withdraw the bid"
          question={`Withdraw the bid of ${pumpName(bid)}?`}
          consequence={`It leaves the evaluation, for your whole team.${statuses.includes('proposed') ? ' The proposal to award it is withdrawn too.' : ''}`}
          act={() => bodyOf(api.DELETE('/v1/enquiries/{id}/bids/{bidId}', { params }))}
          then={async () => {
            await navigate(stepAddress(enquiry.id, 'bids'));
            await queries.invalidateQueries();
          }}
        />
      )}
      {bid.inDoubt && (
        <Confirmed
          isWanted
          label="Confirm the curves"
          question="Are these the vendor's curves?"
          consequence="Confirm them only when you have held them against the vendor's file. The bid is then judged by them as they are."
          act={() => bodyOf(api.POST('/v1/enquiries/{id}/bids/{bidId}/confirmation', { params }))}
        />
      )}
    </>
  );
}

function BidView(props: BidProps): ReactNode {
  const { enquiry, service, bid } = props;
  const units = useUnits();
  return (
    <Page
      title={pumpName(bid)}
      about={`For ${service.tag}: ${dutyInWords(service, units)}.`}
      back={{ to: stepAddress(enquiry.id, 'bids'), label: enquiry.name }}
      actions={useMay('requester') && <Actions {...props} />}
    >
      {bid.inDoubt && (
        <Notice color="red" title="Its curves may be misread">
          It is rejected until they are confirmed, or replaced by a new revision. Hold them against its file,
          under Revisions.
        </Notice>
      )}
      <div className="columns">
        <Stack>
          <Card
            title="Verdict"
            actions={
              <Anchor component={Link} to={stepAddress(enquiry.id, 'evaluation', service.tag)}>
                Compare it with the others
              </Anchor>
            }
          >
            <BidTags enquiry={enquiry} bid={bid} />
            {bid.deviations.length > 0 && <Deviations bid={bid} />}
            {bid.catalog && (
              <div>
                <Text size="sm" fw={600}>
                  Against the vendor&apos;s catalog
                </Text>
                <CatalogGains bid={bid} />
              </div>
            )}
          </Card>
          <Revisions enquiry={enquiry} bid={bid} />
          <Card title="Curves">
            {bid.curves ? (
              <ChartView
                draw={(width) => bidsChart(service, { width, units, only: [bid.id] }) ?? undefined}
              />
            ) : (
              <Empty>This bid has no curve.</Empty>
            )}
          </Card>
          {bid.offer && (
            <Card title="Checks">
              <Checks {...bid.offer} />
            </Card>
          )}
        </Stack>
        <Card title="Figures">
          <Scroller label="Figures">
            {bidGroups({ ...service, bids: [bid] }, units).map(({ title, figures }) => (
              <FigureRows key={title} title={title} figures={figures} subjects={[bid]} />
            ))}
          </Scroller>
        </Card>
      </div>
    </Page>
  );
}

export function BidPage(): ReactNode {
  const { enquiryId = '', bidId } = useParams();
  return (
    <Loaded query={useEnquiry(enquiryId)}>
      {(enquiry) => {
        const service = enquiry.services.find(({ bids }) => bids.some(({ id }) => id === bidId));
        const bid = service?.bids.find(({ id }) => id === bidId);
        return service && bid ? (
          <BidView {...{ enquiry, service, bid }} />
        ) : (
          <Page title="No such bid" back={{ to: stepAddress(enquiryId, 'bids'), label: enquiry.name }}>
            <Text>It may have been withdrawn.</Text>
          </Page>
        );
      }}
    </Loaded>
  );
}
