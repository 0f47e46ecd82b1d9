import {
  MutationCache,
  QueryCache,
  QueryClient,
  useMutation,
  type UseMutationResult,
} from '@tanstack/react-query';
import { useRef } from 'react';
import { ApiError, type Schemas } from './client';

export const SESSION = ['session'];
const POLL_MS = 700;
const RETRIES = 2;

/** Forgets all that was read under the session. */
export function endSession(): void {
  queries.setQueryData(SESSION, null);
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION[0] });
}

function onError(error: Error): void {
  if (error instanceof ApiError && error.status === 401) endSession();
}

const mayPass = (error: Error): boolean =>
  error instanceof ApiError && (error.status === 0 || error.status >= 500);

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error, { queryKey }) => queryKey[0] === SESSION[0] || onError(error),
  }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    // The service may be on this very machine, so being offline is no reason not to ask.
    queries: { networkMode: 'always', retry: (failures, error) => failures < RETRIES && mayPass(error) },
    mutations: { networkMode: 'always' },
  },
});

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

/** A change on the server. Whatever is on show is then read again, unless `then` leads away from it. */
export function useChange<Input, Output>(
  change: (input: Input) => Promise<Output>,
  then?: (output: Output, input: Input) => unknown,
): UseMutationResult<Output, Error, Input> {
  return useMutation({
    mutationFn: change,
    onSuccess: (output, input) => (then ? then(output, input) : queries.invalidateQueries()),
  });
}

/** Starts a change, unless it is under way. A button is disabled only by the next render, which a double click beats. */
export function useSubmit<Input>(
  change: UseMutationResult<unknown, Error, Input>,
  onSuccess?: () => void,
): (input: Input) => void {
  const isUnderWay = useRef(false);
  return (input) => {
    if (isUnderWay.current) return;
    isUnderWay.current = true;
    change.mutate(input, { onSuccess, onSettled: () => (isUnderWay.current = false) });
  };
}
