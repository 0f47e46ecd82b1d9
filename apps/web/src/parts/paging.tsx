import { Button, Group, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAddress } from './address';
import { Empty, Loaded } from './states';

export const PAGE_SIZE = 25;
export const TYPING_MS = 250;

interface PagedProps<Item> {
  query: UseQueryResult<{ items: Item[]; nextCursor: string | null }>;
  empty: ReactNode;
  /** The name under which the address keeps the cursor. */
  parameter?: string;
  children: (items: Item[]) => ReactNode;
}

/** One page of a list, however long the list. */
export function Paged<Item>({ query, empty, parameter = 'cursor', children }: PagedProps<Item>): ReactNode {
  const [{ [parameter]: cursor }, change] = useAddress();
  // The API leads forwards only, so the way back is remembered. From a page opened by its address, it is to the first.
  const [before, setBefore] = useState<Record<string, string | undefined>>({});
  const forwards = (next: string): void => {
    setBefore({ ...before, [next]: cursor });
    change({ [parameter]: next });
  };
  return (
    <Loaded query={query}>
      {({ items, nextCursor }) => (
        <>
          {items.length > 0 ? children(items) : <Empty>{empty}</Empty>}
          {(cursor || nextCursor) && (
            <Group justify="flex-end" gap="xs">
              <Button
                variant="default"
                size="xs"
                disabled={!cursor}
                onClick={() => change({ [parameter]: before[cursor!] })}
              >
                Previous
              </Button>
              <Button
                variant="default"
                size="xs"
                disabled={!nextCursor}
                onClick={() => query.isPlaceholderData || forwards(nextCursor!)}
              >
                Next
              </Button>
            </Group>
          )}
        </>
      )}
    </Loaded>
  );
}

/** Keeps its text in the address, as `q`. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const [{ q = '' }, change] = useAddress();
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback(
    (text: string) => change({ q: text.trim(), cursor: undefined }),
    TYPING_MS,
  );
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      w={260}
      maxLength={100}
      value={typed ?? q}
      onBlur={() => {
        search.flush();
        setTyped(undefined);
      }}
      onChange={({ target }) => {
        setTyped(target.value);
        search(target.value);
      }}
    />
  );
}
