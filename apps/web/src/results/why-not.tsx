import { Anchor, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { grouped, pumpName } from '@pumpselect/wording';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, bodyOf } from '../api/client';
import { Card } from '../parts/page';
import { TYPING_MS } from '../parts/paging';
import { Empty, Loaded } from '../parts/states';

const MOST_FOUND = 6;

export function WhyNot({ onShow }: { onShow: (pumpId: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), TYPING_MS);
  const query = { q, limit: MOST_FOUND };
  const found = useQuery({
    queryKey: ['pumps', query],
    queryFn: () => bodyOf(api.GET('/v1/pumps', { params: { query } })),
    enabled: q !== '',
    placeholderData: keepPreviousData,
  });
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
        <Loaded query={found}>
          {({ items }) => (
            <Stack gap={6} align="flex-start">
              {items.map((pump) => (
                <Anchor
                  key={pump.id}
                  component="button"
                  type="button"
                  ta="left"
                  onClick={() => onShow(pump.id)}
                >
                  {pumpName(pump)}, {grouped(pump.speedRpm)} rpm
                </Anchor>
              ))}
              {items.length === 0 && <Empty>No pump matches.</Empty>}
            </Stack>
          )}
        </Loaded>
      )}
    </Card>
  );
}
