import { Button, Checkbox, Text } from '@mantine/core';
import type { Offer, ServiceResult } from '@pumpselect/selection';
import {
  figureHeading,
  labelledFor,
  marginFigureFor,
  money,
  OFFER,
  pumpName,
  RANKING_LABELS,
  worstMarginOf,
} from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { queryOf, useAddress } from '../parts/address';
import { type Column, DataTable, figureColumn } from '../parts/data-table';
import { Card } from '../parts/page';
import { useUnits } from '../shell/units';
import { MarginBar } from './margin-bar';
import { PumpButton } from './pump-button';

export const MOST_COMPARED = 4;

interface ShortlistProps {
  service: ServiceResult;
  shown: string | undefined;
  onShow: (pumpId: string) => void;
}

function costColumn({ rankBy, shortlist }: ServiceResult): Column<Offer> {
  const [figure, amount] =
    rankBy === 'price' ? ([OFFER.price, 'price'] as const) : ([OFFER.lifeCycleCost, 'lifeCycle'] as const);
  return {
    heading: labelledFor<Offer>(shortlist, figure).label,
    numeric: true,
    wideOnly: true,
    cell: ({ cost }) => money(cost[amount], cost.currency),
    sortBy: ({ cost }) => cost[amount],
  };
}

export function Shortlist({ service, shown, onShow }: ShortlistProps): ReactNode {
  const units = useUnits();
  const navigate = useNavigate();
  const [{ pumps }, change] = useAddress();
  const { tag, shortlist, rankBy, cases } = service;
  const compared = pumps?.split(',') ?? [];
  const tick = (offer: Offer): ReactNode => {
    const others = compared.filter((pumpId) => pumpId !== offer.pumpId);
    const checked = others.length < compared.length;
    const toggle = (): void => change({ pumps: (checked ? others : [...others, offer.pumpId]).join(',') });
    return (
      <Checkbox
        aria-label={`Compare ${pumpName(offer)}`}
        checked={checked}
        disabled={others.length >= MOST_COMPARED}
        onChange={toggle}
      />
    );
  };
  const isChosen = compared.length > 1;
  const toCompare = isChosen
    ? compared
    : [...new Set([...compared, ...shortlist.map(({ pumpId }) => pumpId)])].slice(0, 3);
  const compare = (
    <Button
      size="xs"
      variant={isChosen ? 'filled' : 'default'}
      onClick={() => void navigate(`compare${queryOf({ service: tag, pumps: toCompare.join(',') })}`)}
    >
      {isChosen ? `Compare these ${compared.length}` : 'Compare the best'}
    </Button>
  );
  return (
    <Card
      title="Shortlist"
      about={`Ranked by ${RANKING_LABELS[rankBy]}. Tick up to four to compare them.`}
      actions={shortlist.length > 1 && compare}
    >
      <DataTable
        label="Shortlist"
        sortable
        rows={shortlist}
        keyOf={({ pumpId }) => pumpId}
        isCurrent={({ pumpId }) => pumpId === shown}
        columns={[
          { heading: 'Compare', unheaded: true, cell: tick },
          {
            heading: '#',
            wideOnly: true,
            cell: ({ rank }) => rank,
            sortBy: ({ rank }) => rank,
          },
          {
            heading: 'Pump',
            cell: (offer) => <PumpButton offer={offer} onShow={onShow} />,
            sortBy: pumpName,
          },
          figureColumn<Offer>(rankBy === 'pump-efficiency' ? OFFER.pumpEfficiency : OFFER.efficiency, units),
          figureColumn(labelledFor<Offer>(shortlist, OFFER.power), units, { wideOnly: true }),
          {
            heading: figureHeading(marginFigureFor(shortlist), units),
            numeric: true,
            cell: (offer) => <MarginBar offer={offer} />,
            sortBy: worstMarginOf,
          },
          shortlist.some(({ cost }) => cost.price !== null) && costColumn(service),
        ]}
      />
      <Text size="xs" c="dimmed">
        The margin is NPSHa less NPSHr{cases.length > 0 && ', in the worst case'}.{' '}
        <span className="wide-only">
          Its bar shows NPSHr, then the margin that the rules ask; the mark is NPSHa.
        </span>
      </Text>
    </Card>
  );
}
