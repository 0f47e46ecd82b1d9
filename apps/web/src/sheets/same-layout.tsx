import { Button, Checkbox, Group, Modal, Stack, Text } from '@mantine/core';
import { attributeOf } from '@pumpselect/curves';
import {
  type Correction,
  correctionsOf,
  haveSameLayout,
  type PageTracing,
  withCorrections,
} from '@pumpselect/tracing';
import { counted } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { type Draft, keyOf } from './draft';
import { axisName, KIND_LABELS } from './labels';
import type { PageReading } from './page-state';

interface SameLayoutProps {
  page: PageReading;
  pages: PageReading[];
  draft: Draft;
  /** Gets the other pages' new tracings. */
  onApply: (changed: Draft) => void;
}

const PUMP_LABELS = {
  vendor: 'Vendor',
  model: 'Model',
  speedRpm: 'Speed',
  stages: 'Stages',
  impellerMm: 'Impeller, mm',
};

function describe(correction: Correction, { pump }: PageTracing): string {
  switch (correction.of) {
    case 'pump':
      return `${PUMP_LABELS[correction.field]}: ${pump[correction.field]}`;
    case 'data':
      return `${attributeOf(correction.field).label}: ${pump.data?.[correction.field]}`;
    case 'axis': {
      const { measures, unit, scale } = correction.axis;
      const name = measures ? KIND_LABELS[measures] : 'unknown measure';
      if (correction.field === 'measures')
        return `The axis in the place of this page's ${name} measures ${name}`;
      return `The axis of ${name} is ${correction.field === 'unit' ? `in ${unit}` : scale === 'log' ? 'logarithmic' : scale}`;
    }
    case 'new-axis':
      return `Where there is no axis, this one with its numbers: ${axisName(correction.axis)}`;
    case 'curve': {
      const { rank, frame, shows } = correction;
      return `Line ${rank + 1} from the top of chart ${frame + 1} ${shows ? `shows ${KIND_LABELS[shows]}` : 'is not used'}`;
    }
  }
}

function Choices({ page, pages, draft, onApply }: SameLayoutProps): ReactNode {
  const tracing = draft[keyOf(page)] ?? page.tracing;
  const others = pages.map((other) => [keyOf(other), draft[keyOf(other)] ?? other.tracing] as const);
  const corrections = correctionsOf(page.tracing, tracing, page);
  const [ticked, setTicked] = useState(corrections.map(({ isGeneral }) => isGeneral));
  const changedBy = (chosen: Correction[]): [string, PageTracing][] =>
    others.flatMap(([key, own]) => {
      const corrected = withCorrections(own, chosen);
      return corrected === own ? [] : [[key, corrected]];
    });
  const changed = changedBy(corrections.filter((_, index) => ticked[index]));
  return (
    <Stack gap="sm">
      {corrections.length === 0 && (
        <Text size="sm">
          Nothing that was changed here can hold for another page. Points, and the numbers of an axis, are
          each page&apos;s own.
        </Text>
      )}
      {corrections.map((correction, index) => (
        <Checkbox
          key={index}
          label={describe(correction, tracing)}
          description={`Changes ${counted(changedBy([correction]).length, 'page')}.${correction.isGeneral ? '' : ' Tick it only if it is the same on all of them.'}`}
          checked={ticked[index]}
          onChange={({ target }) => setTicked(ticked.with(index, target.checked))}
        />
      ))}
      <Text size="sm" c="dimmed">
        A page keeps its own model and axis numbers, and does not count as reviewed.
      </Text>
      <Group justify="flex-end">
        <Button
          data-autofocus
          disabled={changed.length === 0}
          onClick={() => onApply(Object.fromEntries(changed))}
        >
          Change {counted(changed.length, 'page')}
        </Button>
      </Group>
    </Stack>
  );
}

/** Offers what was changed on a page to the others of its layout. */
export function SameLayout({ page, pages, draft, onApply }: SameLayoutProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const alike = pages.filter((other) => other !== page && haveSameLayout(page, other));
  if (alike.length === 0) return null;
  const apply = (changed: Draft): void => {
    setOpen(false);
    onApply(changed);
  };
  return (
    <>
      <Button size="xs" variant="default" disabled={!(keyOf(page) in draft)} onClick={() => setOpen(true)}>
        Apply to {counted(alike.length, 'page')} of this layout…
      </Button>
      <Modal
        size="lg"
        opened={isOpen}
        onClose={() => setOpen(false)}
        title="Apply to pages of the same layout"
      >
        <Choices page={page} pages={alike} draft={draft} onApply={apply} />
      </Modal>
    </>
  );
}
