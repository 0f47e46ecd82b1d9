import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf, type Schemas } from '../api/client';
import { useReading } from './use-reading';

export type Preview = Schemas['Preview'];

/** The catalog or a rule set may change while the editor stands open. */
const REFRESH_MS = 30_000;

export interface Previewed {
  /** The latest answer. */
  preview?: Preview;
  /** Whether that answer is for the plant as it now stands. */
  isCurrent: boolean;
  failure: Error | null;
}

/** The best pumps for a plant's JSON, which is null while it is being typed. A change aborts the request under way. */
export function usePreview(plant: string | null): Previewed {
  const reading = useReading();
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['preview', reading, plant],
    queryFn: ({ signal }) =>
      bodyOf(
        api.POST('/v1/plants/preview', {
          body: JSON.parse(plant!) as Schemas['PlantSpec'],
          ...reading,
          signal,
        }),
      ),
    enabled: plant !== null,
    placeholderData: keepPreviousData,
    gcTime: 0,
    refetchInterval: REFRESH_MS,
  });
  return { preview: data, isCurrent: data !== undefined && !isPlaceholderData, failure: error };
}
