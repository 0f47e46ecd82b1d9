import { useLocation, useSearchParams } from 'react-router';

type Changes = Record<string, string | undefined>;

/** What a view keeps in its address, so that it can be sent to someone. Going back skips such changes. */
export function useAddress(): [Partial<Record<string, string>>, (changes: Changes) => void] {
  const [search, setSearch] = useSearchParams();
  const state: unknown = useLocation().state;
  // From the address itself, which may be ahead of the last render.
  const change = (changes: Changes): void =>
    setSearch(queryOf({ ...Object.fromEntries(new URLSearchParams(location.search)), ...changes }), {
      state,
      replace: true,
      preventScrollReset: true,
      flushSync: true,
    });
  return [Object.fromEntries(search), change];
}

/** Such as `?service=P-101`, without what is empty. */
export function queryOf(values: Changes): string {
  const given = Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}
