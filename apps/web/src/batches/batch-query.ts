import type { UseQueryOptions } from '@tanstack/react-query';
import { api, bodyOf, type Schemas } from '../api/client';
import { whilePending } from '../api/queries';

/** A batch, read again until it ends. */
export function batchQuery(id: string): UseQueryOptions<Schemas['BatchDetail']> {
  return {
    queryKey: ['batch', id],
    queryFn: () => bodyOf(api.GET('/v1/batches/{id}', { params: { path: { id } } })),
    refetchInterval: whilePending,
  };
}
