import { Text } from '@mantine/core';
import { counted, grouped, ROW_OUTCOMES } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { DataTable } from '../parts/data-table';

type Account = Schemas['RowAccount'];

export const nounOf = ({ of }: Account): string => (of === 'rows' ? 'row' : 'service');

/** What became of every row of a file. */
export function RowAccount({ rows }: { rows: Account }): ReactNode {
  const { read, accepted, numbers } = rows;
  if (read === 0) return null;
  const total = `${counted(read, nounOf(rows))} read`;
  if (accepted === read) return <Text size="sm">{total} and accepted.</Text>;
  return (
    <DataTable
      label={`What became of the ${rows.of}`}
      rows={ROW_OUTCOMES.filter(({ outcome }) => outcome === 'accepted' || rows[outcome] > 0)}
      columns={[
        {
          heading: total,
          cell: ({ outcome, label, meaning }) => (
            <>
              <b>{grouped(rows[outcome])}</b> {label.toLowerCase()}
              <Text size="xs" c="dimmed">
                {meaning}
              </Text>
            </>
          ),
        },
        numbers !== undefined && {
          heading: 'Row numbers',
          cell: ({ outcome }) => (
            <Text size="sm" maw={760}>
              {numbers[outcome]}
            </Text>
          ),
        },
      ]}
    />
  );
}
