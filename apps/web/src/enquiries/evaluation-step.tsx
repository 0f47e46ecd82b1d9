import { Checkbox, Group, Text } from '@mantine/core';
import { bidsChart } from '@pumpselect/charts';
import { BID, costCurrencyOf, dutyInWords } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { useAddress } from '../parts/address';
import { ChartView } from '../parts/chart-view';
import { DataTable, figureColumn } from '../parts/data-table';
import { Card } from '../parts/page';
import { ServicePicker } from '../parts/service-picker';
import { Empty, Notice, Sentences } from '../parts/states';
import { useMay } from '../shell/session';
import { useUnits } from '../shell/units';
import { BidLink, BidTags } from './bid-tags';
import {
  awardOf,
  type Bid,
  describeBid,
  type Enquiry,
  isOfRates,
  letterIn,
  money,
  type Service,
} from './enquiry';
import { PackageView } from './package-view';
import { Propose } from './propose';
import { Currencies } from './settings';
import { SideBySide } from './side-by-side';

const WIDE_CHART = 900;

interface ServiceProps {
  enquiry: Enquiry;
  service: Service;
}

function Warnings({ enquiry, warnings }: { enquiry: Enquiry; warnings: Enquiry['warnings'] }): ReactNode {
  const mayGiveRates = useMay('requester') && warnings.some(isOfRates);
  if (warnings.length === 0) return null;
  return (
    <Notice>
      <Group justify="space-between" gap="xs">
        <Sentences of={[...new Set(warnings.map(({ message }) => message))]} />
        {mayGiveRates && (
          <Currencies enquiry={enquiry} label="Give the rates" button={{ size: 'xs', variant: 'filled' }} />
        )}
      </Group>
    </Notice>
  );
}

function Ranking({ enquiry, service }: ServiceProps): ReactNode {
  const { tag, bids, economics } = service;
  const units = useUnits();
  const [{ hide = '' }, change] = useAddress();
  const mayPropose =
    useMay('requester') && !awardOf(enquiry, tag, 'proposed') && !awardOf(enquiry, tag, 'approved');
  const unit = costCurrencyOf(service) ?? '';
  const hidden = hide.split(',').filter(Boolean);
  const toggle = ({ id }: Bid): void =>
    change({
      hide: (hidden.includes(id) ? hidden.filter((each) => each !== id) : [...hidden, id]).join(','),
    });
  return (
    <Card
      title={`Ranking for ${tag}`}
      about={`${dutyInWords(service, units)}.`}
      actions={<Propose enquiry={enquiry} service={service} isOffered={mayPropose} />}
    >
      <DataTable<Bid>
        label="Ranking"
        rows={bids}
        keyOf={({ id }) => id}
        columns={[
          bids.length > 2 && {
            heading: 'Show',
            cell: (bid) => (
              <Checkbox
                aria-label={`Show ${describeBid(bid)}`}
                checked={!hidden.includes(bid.id)}
                onChange={() => toggle(bid)}
              />
            ),
          },
          { heading: 'Rank', wideOnly: true, cell: ({ rank }) => rank ?? '–' },
          {
            heading: 'Bid',
            cell: (bid) => (
              <>
                <BidLink enquiry={enquiry} bid={bid} letter={letterIn(service, bid)} />
                <div className="narrow-only">
                  <BidTags enquiry={enquiry} bid={bid} />
                </div>
              </>
            ),
          },
          { heading: 'Verdict', wideOnly: true, cell: (bid) => <BidTags enquiry={enquiry} bid={bid} /> },
          figureColumn<Bid>(BID.deviations, units, { wideOnly: true }),
          {
            heading: 'Price of one pump',
            numeric: true,
            wideOnly: true,
            cell: (bid) => money(bid.price, bid.currency),
          },
          figureColumn<Bid>(BID.leadTime, units, { wideOnly: true }),
          figureColumn<Bid>({ ...BID.lifeCycleCost, unit }, units, { wideOnly: true }),
          figureColumn<Bid>({ ...BID.evaluatedCost, unit }, units),
        ]}
      />
      <Text size="xs" c="dimmed">
        Bids rank by evaluated cost: the price and {economics.years} years of energy at{' '}
        {economics.energyPricePerKwh} {unit} a kWh, at the lowest efficiency that the bid&apos;s test grade
        allows, since that is all that a contract secures. A rejected bid has no rank.
      </Text>
    </Card>
  );
}

function ServiceEvaluation({ enquiry, service }: ServiceProps): ReactNode {
  const units = useUnits();
  const [{ hide = '' }] = useAddress();
  const shown = service.bids.filter(({ id }) => service.bids.length <= 2 || !hide.includes(id));
  const only = shown.map(({ id }) => id);
  if (service.bids.length === 0) {
    return (
      <Card title={service.tag} about={`${dutyInWords(service, units)}.`}>
        <Empty>There is no bid for it yet.</Empty>
      </Card>
    );
  }
  const warnings = [...service.warnings];
  if (service.units !== units) {
    const message = `This service was given in ${service.units.toUpperCase()} units, so its sentences use them.`;
    warnings.push({ code: 'units', message });
  }
  return (
    <>
      <Warnings enquiry={enquiry} warnings={warnings} />
      <Ranking enquiry={enquiry} service={service} />
      <Card title="Curves">
        {shown.some(({ curves }) => curves) ? (
          <ChartView
            draw={(width) =>
              bidsChart(service, { width, units, only, stretch: width > WIDE_CHART ? 1.6 : 1 }) ?? undefined
            }
          />
        ) : (
          <Empty>No bid on show has a curve.</Empty>
        )}
      </Card>
      {shown.length > 0 && (
        <Card title="Side by side">
          <SideBySide enquiry={enquiry} service={service} bids={shown} />
        </Card>
      )}
    </>
  );
}

export function EvaluationStep({ enquiry }: { enquiry: Enquiry }): ReactNode {
  const { services } = enquiry;
  const [{ service: tag }, change] = useAddress();
  const service = services.length === 1 ? services[0] : services.find((each) => each.tag === tag);
  const ofRates = services.flatMap(({ warnings }) => warnings.filter(isOfRates));
  return (
    <>
      {services.length > 1 && (
        <ServicePicker
          labels={['All services', ...services.map((each) => each.tag)]}
          current={service ? services.indexOf(service) + 1 : 0}
          onPick={(at) => change({ service: services[at - 1]?.tag, hide: undefined })}
        />
      )}
      {service ? (
        <ServiceEvaluation key={service.tag} enquiry={enquiry} service={service} />
      ) : (
        <>
          <Warnings enquiry={enquiry} warnings={[...enquiry.warnings, ...ofRates]} />
          <PackageView enquiry={enquiry} />
        </>
      )}
    </>
  );
}
