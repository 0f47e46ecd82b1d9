import { Badge } from '@mantine/core';
import type { Check } from '@pumpselect/selection';
import { inWords, OUTCOME_LABELS, SYNTHETIC_NOTICE } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';

/** A badge is never cut short, however narrow its column. */
export function Tag({
  color,
  title,
  children,
}: {
  color: string;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Badge component="span" color={color} title={title} miw="max-content">
      {children}
    </Badge>
  );
}

const STATUS_COLOURS = {
  queued: 'gray',
  running: 'blue',
  completed: 'green',
  failed: 'red',
  cancelled: 'gray',
};

export function StatusTag({ status }: Pick<Schemas['Batch'], 'status'>): ReactNode {
  return <Tag color={STATUS_COLOURS[status]}>{inWords(status)}</Tag>;
}

export function OutcomeTag({ outcome, rejects }: Pick<Check, 'outcome' | 'rejects'>): ReactNode {
  return (
    <Tag color={rejects ? 'red' : outcome === 'pass' ? 'green' : 'yellow'}>{OUTCOME_LABELS[outcome]}</Tag>
  );
}

export function SyntheticTag({ synthetic }: { synthetic?: boolean }): ReactNode {
  return (
    synthetic && (
      <Tag color="gray" title={SYNTHETIC_NOTICE}>
        synthetic
      </Tag>
    )
  );
}
