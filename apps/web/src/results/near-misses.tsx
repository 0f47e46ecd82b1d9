import { Button, Divider, Stack, Text } from '@mantine/core';
import type { EmptyShortlist, ServiceResult } from '@pumpselect/selection';
import { describeOpening, figureText, OFFER, reasonsOf, sayUnratedOnce } from '@pumpselect/wording';
import { type ReactNode, useState } from 'react';
import { Card } from '../parts/page';
import { InUnits, Notice, Sentences } from '../parts/states';
import { useUnits } from '../shell/units';
import { PumpButton } from './pump-button';
import { Remedies, type ServicePlace } from './remedies';

const FIRST_SHOWN = 3;

export function NoPump({ place, empty }: { place: ServicePlace; empty: EmptyShortlist }): ReactNode {
  return (
    <Card title={empty.reason === 'no-pump-needed' ? 'No pump is needed' : 'No pump is suitable'}>
      <Text size="sm">
        <InUnits>{sayUnratedOnce(empty.message)}</InUnits>
      </Text>
      {empty.remedies.length > 0 && (
        <Remedies place={place} remedies={empty.remedies} describe={describeOpening} />
      )}
    </Card>
  );
}

interface NearMissesProps {
  place: ServicePlace;
  service: ServiceResult;
  onShow: (pumpId: string) => void;
}

export function NearMisses({
  place,
  service: { rejected, efficiencyGivenUp },
  onShow,
}: NearMissesProps): ReactNode {
  const units = useUnits();
  const [count, setCount] = useState(FIRST_SHOWN);
  if (rejected.length === 0) return null;
  return (
    <Card
      title="Near misses"
      about="They can meet the duty, but fail a rule. Any one remedy makes its pump pass."
    >
      {efficiencyGivenUp && (
        <Notice color="blue">
          <InUnits>{efficiencyGivenUp.message}</InUnits>
        </Notice>
      )}
      {rejected.slice(0, count).map((offer) => (
        <Stack key={offer.pumpId} gap={6}>
          <Divider />
          <PumpButton offer={offer} onShow={onShow} />
          <Sentences of={reasonsOf(offer)} />
          {offer.remedies.length === 0 ? (
            <Text size="sm" c="dimmed">
              No single change makes it pass.
            </Text>
          ) : (
            <>
              <Text size="xs" c="dimmed">
                Net efficiency {figureText(OFFER.efficiency, offer, units)} as it stands. To admit it:
              </Text>
              <Remedies place={place} remedies={offer.remedies} pumpId={offer.pumpId} />
            </>
          )}
        </Stack>
      ))}
      {count < rejected.length && (
        <Button variant="default" size="xs" mr="auto" onClick={() => setCount(rejected.length)}>
          Show all {rejected.length}
        </Button>
      )}
    </Card>
  );
}
