import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { bodyOf } from '../api/client';
import { whilePending } from '../api/queries';
import { apiOf, type ImportPlace } from './place';
import type { Import } from './preview';

export async function readImport(place: ImportPlace, id: string): Promise<Import> {
  const call = apiOf(place).GET('/v1/catalog/imports/{id}', { params: { path: { id } } });
  return { ...(await bodyOf(call)), place };
}

export function useImport(place: ImportPlace, id: string | undefined): UseQueryResult<Import> {
  return useQuery({
    queryKey: ['import', place.base, id],
    queryFn: () => readImport(place, id!),
    enabled: id !== undefined,
    refetchInterval: whilePending,
  });
}
