import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { whilePending } from '../api/queries';
import type { CatalogImport } from './preview';

export function useImport(id: string | undefined): UseQueryResult<CatalogImport> {
  return useQuery({
    queryKey: ['import', id],
    queryFn: () => bodyOf(api.GET('/v1/catalog/imports/{id}', { params: { path: { id: id! } } })),
    enabled: id !== undefined,
    refetchInterval: whilePending,
  });
}
