import { Anchor, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { pumpName } from '@pumpselect/wording';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { useAddress } from '../parts/address';
import { Card } from '../parts/page';
import { PAGE_SIZE, TYPING_MS } from '../parts/paging';
import { Empty, Failure, Waiting } from '../parts/states';
import { useUnits } from '../shell/units';
import { describePublished } from './published-wording';

const FIRST_FOUND = 6;

function FoundPump({
  pump,
  onShow,
}: {
  pump: Schemas['PumpSummary'];
  onShow: (pumpId: string) => void;
}): ReactNode {
  const units = useUnits();
  const [{ pump: shown }] = useAddress();
  const isShown = shown === pump.id;
  return (
    <Anchor component="button" type="button" ta="left" aria-current={isShown} onClick={() => onShow(pump.id)}>
      <Text span inherit fw={isShown ? 600 : undefined}>
        {pumpName(pump)}
      </Text>{' '}
      <Text span display="block" size="xs" c="dimmed">
        {describePublished(pump, units)}
      </Text>
    </Anchor>
  );
}

export function WhyNot({ onShow }: { onShow: (pumpId: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), TYPING_MS);
  const found = useInfiniteQuery({
    queryKey: ['pumps to try', q],
    queryFn: ({ pageParam: cursor }) =>
      bodyOf(
        api.GET('/v1/pumps', { params: { query: { q, cursor, limit: cursor ? PAGE_SIZE : FIRST_FOUND } } }),
      ),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    enabled: q !== '',
    placeholderData: keepPreviousData,
  });
  const pumps = found.data?.pages.flatMap(({ items }) => items);
  return (
    <Card title="Why not this pump?" about="Try any pump of the catalog on this service.">
      <TextInput
        type="search"
        aria-label="Pump to try"
        placeholder="Vendor or model"
        maxLength={100}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {q && (
        <Stack gap={6} align="flex-start">
          {pumps?.map((pump) => (
            <FoundPump key={pump.id} pump={pump} onShow={onShow} />
          ))}
          {pumps?.length === 0 && <Empty>No pump matches.</Empty>}
          {found.isPending && <Waiting />}
          <Failure error={found.error} retry={() => found.refetch()} />
          {found.hasNextPage && (
            <Group gap="xs">
              <Text size="sm" c="dimmed">
                These are the first {pumps?.length} that match.
              </Text>
              <Button
                size="compact-xs"
                variant="default"
                onClick={() => void found.fetchNextPage({ cancelRefetch: false })}
              >
                Show more
              </Button>
            </Group>
          )}
        </Stack>
      )}
    </Card>
  );
}
