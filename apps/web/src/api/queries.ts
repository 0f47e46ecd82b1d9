import { shallowEqual } from '@mantine/hooks';
import { type MutateOptions, QueryClient, useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useRef } from 'react';
import { ApiError, type Schemas } from './client';
import { noteChange } from './double-click';

const POLL_MS = 700;
const RETRIES = 2;

const mayPass = (error: Error): boolean =>
  error instanceof ApiError && (error.status === 0 || error.status >= 500);

export const queries: QueryClient = new QueryClient({
  defaultOptions: {
    // The service may be on this very machine, so being offline is no reason not to ask.
    queries: { networkMode: 'always', retry: (failures, error) => failures < RETRIES && mayPass(error) },
    mutations: { networkMode: 'always' },
  },
});

// What was read before a change is not kept once it is out of view, so that Back never shows a deleted thing.
queries.getQueryCache().subscribe(({ type, query }) => {
  if (type === 'observerRemoved' && query.state.isInvalidated && query.getObserversCount() === 0)
    queries.getQueryCache().remove(query);
});

/** `refetch`: whether what is on show is read again now. */
function outdateAll(refetch: boolean): Promise<void> {
  queries.removeQueries({ predicate: (query) => query.getObserversCount() === 0 });
  return queries.invalidateQueries({ refetchType: refetch ? 'active' : 'none' });
}

type Work = Pick<Schemas['Batch'], 'status'>;

export const isPending = ({ status }: Work): boolean => status === 'queued' || status === 'running';

/** For `refetchInterval`: asks again until all the work has ended. */
export function whilePending({
  state: { data },
}: {
  state: { data?: Work | { items: Work[] } };
}): number | false {
  return data && ('items' in data ? data.items : [data]).some(isPending) ? POLL_MS : false;
}

/**
 * A change on the server. Whatever is on show is then read again, unless `then` leads away from it. Asked for again
 * while it is under way, it is made once: a button is disabled only by the next render.
 */
export function useChange<Input, Output>(
  change: (input: Input) => Promise<Output>,
  then?: (output: Output, input: Input) => unknown,
): UseMutationResult<Output, Error, Input> {
  const underWay = useRef<Input[]>([]);
  const mutation = useMutation({
    mutationFn: change,
    async onSuccess(output, input) {
      await outdateAll(!then);
      await then?.(output, input);
    },
    onSettled: (_output, _error, input) => {
      underWay.current = underWay.current.filter((each) => each !== input);
    },
  });
  const mutate = (input: Input, options?: MutateOptions<Output, Error, Input>): void => {
    noteChange();
    if (underWay.current.some((each) => shallowEqual(each, input))) return;
    underWay.current.push(input);
    mutation.mutate(input, options);
  };
  return { ...mutation, mutate: mutate as typeof mutation.mutate };
}
