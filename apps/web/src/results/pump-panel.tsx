import { Anchor, Button, Group, Tabs, Text } from '@mantine/core';
import { pumpChart } from '@pumpselect/charts';
import { nameOfPump } from '@pumpselect/curves';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import {
  allLabelledFor,
  configurationOf,
  describeRunning,
  inWords,
  isExisting,
  OFFER_GROUPS,
  reasonsOf,
} from '@pumpselect/wording';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { addressOf, api, bodyOf } from '../api/client';
import { curvesQuery } from '../api/resources';
import { useAddress } from '../parts/address';
import { SyntheticTag } from '../parts/badges';
import { ChartView } from '../parts/chart-view';
import { FigureRows, Scroller } from '../parts/data-table';
import { Card } from '../parts/page';
import { Loaded, Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { Cases } from './cases';
import { Checks } from './checks';
import { EXISTING } from './existing-pump';
import { explanationWording } from './explanation-wording';
import { describePublished } from './published-wording';
import { Remedies, type ServicePlace } from './remedies';

function OfferTabs({ place: { id, tag }, offer }: { place: ServicePlace; offer: Offer }): ReactNode {
  const units = useUnits();
  const [{ tab }, change] = useAddress();
  const curves = useQuery(curvesQuery(id, tag, offer.pumpId, isExisting(offer)));
  const tabs: Record<string, ReactNode> = {
    curves: (
      <Loaded query={curves}>
        {(data) => <ChartView draw={(width) => pumpChart({ offer, curves: data }, { width, units })} />}
      </Loaded>
    ),
    checks: <Checks {...offer} />,
    ...(offer.cases.length > 0 && { cases: <Cases offer={offer} /> }),
    figures: (
      <Scroller label="Figures">
        {Object.values(OFFER_GROUPS).map(({ title, figures }) => (
          <FigureRows
            key={title}
            title={title}
            figures={allLabelledFor([offer], figures)}
            subjects={[offer]}
          />
        ))}
      </Scroller>
    ),
  };
  const names = Object.keys(tabs);
  return (
    <Tabs
      value={names.find((name) => name === tab) ?? 'curves'}
      onChange={(name) => change({ tab: name ?? undefined })}
      keepMounted={false}
    >
      <Tabs.List mb="sm">
        {names.map((name) => (
          <Tabs.Tab key={name} value={name} px="sm">
            {inWords(name)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {names.map((name) => (
        <Tabs.Panel key={name} value={name}>
          {tabs[name]}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

/** Documents are made only of the pumps that a result lists. */
function OfferCard({
  place,
  offer,
  isListed,
  verdict,
}: {
  place: ServicePlace;
  offer: Offer;
  isListed: boolean;
  verdict?: ReactNode;
}): ReactNode {
  const units = useUnits();
  const { pumpId, revisionId } = offer;
  const how = describeRunning(offer, offer.parallel, units);
  const path = { id: place.id, pumpId };
  const query = { tag: place.tag, ...('retrofits' in offer && { existing: 'true' }) };
  const sheet = addressOf('/v1/evaluations/{id}/pumps/{pumpId}/data-sheet', path, { ...query, units });
  return (
    <Card
      title={
        <>
          {nameOfPump(offer)} <SyntheticTag {...offer} />
        </>
      }
      about={configurationOf(offer, units)}
      actions={
        isListed && (
          <Button component="a" href={sheet} download size="xs" variant="light">
            Data sheet (PDF)
          </Button>
        )
      }
    >
      {verdict}
      {how && <Text size="sm">At the duty: {how}.</Text>}
      <OfferTabs place={place} offer={offer} />
      <Group gap="lg">
        <Anchor component={Link} to={`/catalog/pumps/${pumpId}?revision=${revisionId}`}>
          In the catalog
        </Anchor>
        {isListed && (
          <Anchor href={addressOf('/v1/evaluations/{id}/pumps/{pumpId}/epanet', path, query)} download>
            EPANET file
          </Anchor>
        )}
      </Group>
    </Card>
  );
}

/** A pump that cannot meet the duty has no offer to tell it from the others of its name. */
function PublishedData({ pumpId, revision }: { pumpId: string; revision: string }): ReactNode {
  const units = useUnits();
  const { data } = useQuery({
    queryKey: ['published', pumpId, revision],
    queryFn: () =>
      bodyOf(api.GET('/v1/pumps/{id}', { params: { path: { id: pumpId }, query: { revision } } })),
  });
  return data && describePublished(data, units);
}

function UnlistedPump({ place, pumpId }: { place: ServicePlace; pumpId: string }): ReactNode {
  const { id, tag } = place;
  const explanation = useQuery({
    queryKey: ['explanation', id, tag, pumpId],
    queryFn: () =>
      bodyOf(
        api.GET('/v1/evaluations/{id}/pumps/{pumpId}', { params: { path: { id, pumpId }, query: { tag } } }),
      ),
  });
  return (
    <Loaded query={explanation}>
      {(explained) => {
        const { offer, verdict, remedies, revisionId } = explained;
        const { summary, reasons } = explanationWording(explained);
        const answer = (
          <>
            <Notice color={verdict === 'passes' ? 'blue' : 'red'} title="Not on the shortlist">
              <Text size="sm">{summary}</Text>
              {reasons.length > 0 && <Sentences of={reasons} />}
            </Notice>
            {remedies.length > 0 && <Remedies place={place} remedies={remedies} pumpId={pumpId} />}
          </>
        );
        return offer ? (
          <OfferCard place={place} offer={offer} isListed={false} verdict={answer} />
        ) : (
          <Card title={nameOfPump(explained)} about={<PublishedData pumpId={pumpId} revision={revisionId} />}>
            {answer}
            <Anchor component={Link} to={`/catalog/pumps/${pumpId}?revision=${revisionId}`}>
              In the catalog
            </Anchor>
          </Card>
        );
      }}
    </Loaded>
  );
}

/** Any pump of the catalog, against one service; or with `EXISTING` for its id, the pump that is installed. */
export function PumpPanel({
  place,
  service,
  pumpId,
}: {
  place: ServicePlace;
  service: ServiceResult;
  pumpId: string;
}): ReactNode {
  if (pumpId === EXISTING)
    return service.existing && <OfferCard place={place} offer={service.existing} isListed />;
  const offer = [...service.shortlist, ...service.rejected].find((each) => each.pumpId === pumpId);
  if (!offer) return <UnlistedPump place={place} pumpId={pumpId} />;
  const reasons = reasonsOf(offer);
  const verdict = reasons.length > 0 && (
    <Notice color="red" title="Not suitable as the service stands">
      <Sentences of={reasons} />
    </Notice>
  );
  return <OfferCard place={place} offer={offer} isListed verdict={verdict} />;
}
