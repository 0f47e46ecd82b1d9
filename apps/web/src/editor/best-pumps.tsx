import './best-pumps.css';
import { Group, Popover, Text, Title, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import type { UnitSystem } from '@pumpselect/hydraulics';
import type { Offer } from '@pumpselect/selection';
import {
  cautionsOf,
  configurationOf,
  figureText,
  labelledFor,
  marginFigureFor,
  money,
  OFFER,
  pumpName,
  RANKING_LABELS,
} from '@pumpselect/wording';
import { type ReactNode, useId } from 'react';
import { SyntheticTag, Tag } from '../parts/badges';
import { InUnits, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { inFormWords } from './plant-words';
import { type Preview, usePreview } from './use-preview';

const NONE_PASSES = 'No pump passes. Find pumps to see why, and what would help.';
const TOO_HEAVY = 'This service takes too long to search as you type. Find pumps to get its shortlist.';

/** The cost that the pumps are ranked by, or else their efficiency. */
function meritOf(offer: Offer, rankBy: Preview['rankBy'], units: UnitSystem): string {
  const { price, lifeCycle, currency } = offer.cost;
  if (rankBy === 'price')
    return `${labelledFor<Offer>([offer], OFFER.price).label} ${money(price, currency)}`;
  if (rankBy === 'life-cycle-cost') return `${OFFER.lifeCycleCost.label} ${money(lifeCycle, currency)}`;
  const figure = rankBy === 'pump-efficiency' ? OFFER.pumpEfficiency : OFFER.efficiency;
  return `${figure.label} ${figureText(figure, offer, units)}`;
}

function BestPump({ offer, rankBy }: { offer: Offer; rankBy: Preview['rankBy'] }): ReactNode {
  const units = useUnits();
  const cautions = cautionsOf(offer).map(({ message }) => message);
  const margin = figureText(marginFigureFor([offer]), offer, units);
  return (
    <li>
      <Text size="sm" fw={600}>
        {nameOfPump(offer)} <SyntheticTag {...offer} />
      </Text>
      <Text size="xs" c="dimmed">
        {configurationOf(offer, units)}
      </Text>
      <Text size="xs" component="div">
        {meritOf(offer, rankBy, units)}, NPSH margin {margin}{' '}
        {cautions.length > 0 && (
          <Popover width={320} withArrow shadow="md">
            <Popover.Target>
              <UnstyledButton fz="xs">
                <Tag color="yellow">{cautions.length} to check</Tag>
              </UnstyledButton>
            </Popover.Target>
            <Popover.Dropdown>
              <Sentences of={cautions} />
            </Popover.Dropdown>
          </Popover>
        )}
      </Text>
    </li>
  );
}

/** The answer in one sentence. */
function summaryOf({ shortlist }: Preview): string {
  if (!shortlist) return TOO_HEAVY;
  return shortlist[0] ? `The best pump is ${pumpName(shortlist[0])}.` : NONE_PASSES;
}

function Answer({ preview }: { preview: Preview }): ReactNode {
  const { shortlist, rankBy, warnings } = preview;
  if (!shortlist?.length)
    return (
      <Text size="sm" mt="xs">
        {summaryOf(preview)}
      </Text>
    );
  // Each synthetic pump has its own mark.
  const notes = warnings.filter(({ code }) => code !== 'synthetic-pumps');
  return (
    <>
      <ol>
        {shortlist.map((offer) => (
          <BestPump key={offer.pumpId} offer={offer} rankBy={rankBy} />
        ))}
      </ol>
      {notes.map(({ code, message }) => (
        <Text key={code} size="xs" c="dimmed">
          <InUnits>{inFormWords(message)}</InUnits>
        </Text>
      ))}
    </>
  );
}

/** The top of the shortlist for a valid plant's JSON. While that is null, the last answer fades and cannot be read out. */
export function BestPumps({ plant, warnings }: { plant: string | null; warnings: number }): ReactNode {
  const id = useId();
  const { preview, isCurrent, failure } = usePreview(plant);
  const current = isCurrent && !failure ? preview : undefined;
  return (
    <section className="best-pumps" aria-labelledby={id}>
      <Group justify="space-between" gap="xs" wrap="nowrap">
        <Title order={3} size="h6" id={id}>
          Best pumps
        </Title>
        {warnings > 0 && (
          <Tag color="yellow">
            {warnings} {warnings === 1 ? 'warning' : 'warnings'} below
          </Tag>
        )}
        <Text size="xs" c="dimmed" ml="auto">
          {current
            ? !!current.shortlist?.length && `By ${RANKING_LABELS[current.rankBy]}`
            : !failure && 'Searching…'}
        </Text>
      </Group>
      {failure ? (
        <Text size="sm" mt="xs">
          They cannot be shown. {failure.message}
        </Text>
      ) : (
        <div inert={!current}>{preview && <Answer preview={preview} />}</div>
      )}
      <VisuallyHidden role="status">{current && summaryOf(current)}</VisuallyHidden>
    </section>
  );
}
