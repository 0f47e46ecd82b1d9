import { Stack, Text } from '@mantine/core';
import type { Check, Offer } from '@pumpselect/selection';
import { inWords, withUnratedOnce } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { OutcomeTag } from '../parts/badges';
import { DataTable } from '../parts/data-table';
import { InUnits, Notice, Sentences } from '../parts/states';

const gravityOf = ({ rejects, outcome }: Check): number => (rejects ? 2 : outcome === 'pass' ? 0 : 1);

export function Checks({ checks, warnings }: Pick<Offer, 'checks' | 'warnings'>): ReactNode {
  return (
    <Stack gap="xs">
      <DataTable
        label="Checks"
        rows={withUnratedOnce(checks).sort((a, b) => gravityOf(b) - gravityOf(a))}
        columns={[
          { heading: 'Outcome', cell: (check) => <OutcomeTag {...check} /> },
          {
            heading: 'Check',
            cell: (check) => (
              <>
                <b>{inWords(check.rule)}.</b> <InUnits>{check.message}</InUnits>
                {check.case && (
                  <Text size="xs" c="dimmed">
                    Case: {check.case}
                  </Text>
                )}
              </>
            ),
          },
        ]}
      />
      {warnings.length > 0 && (
        <Notice>
          <Sentences of={warnings.map(({ message }) => message)} />
        </Notice>
      )}
    </Stack>
  );
}
