import { Anchor, Text } from '@mantine/core';
import { nameOfPump } from '@pumpselect/curves';
import type { Offer } from '@pumpselect/selection';
import { configurationOf, withUnratedOnce } from '@pumpselect/wording';
import type { ReactNode } from 'react';
import { SyntheticTag, Tag } from '../parts/badges';
import { useUnits } from '../shell/units';

/** An offer's name and configuration. Pressing it shows the pump. */
export function PumpButton({ offer, onShow }: { offer: Offer; onShow: (pumpId: string) => void }): ReactNode {
  const doubts = withUnratedOnce(offer.checks).filter(
    ({ outcome, rejects }) => outcome !== 'pass' && !rejects,
  );
  return (
    <div>
      <Anchor component="button" type="button" fw={600} ta="left" onClick={() => onShow(offer.pumpId)}>
        {nameOfPump(offer)}
      </Anchor>{' '}
      <SyntheticTag {...offer} />
      <Text size="xs" c="dimmed">
        {configurationOf(offer, useUnits())}{' '}
        {doubts.length > 0 && (
          <Tag color="yellow" title={doubts.map(({ message }) => message).join('\n')}>
            {doubts.length} to check
          </Tag>
        )}
      </Text>
    </div>
  );
}
