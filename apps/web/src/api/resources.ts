// What several views read, each under one key.
import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { api, bodyOf, type Schemas } from './client';
import { whilePending } from './queries';
import { inTeam } from './sender';

type Query<T> = UseQueryOptions<T, Error, T, string[]>;

export const evaluationQuery = (id: string): Query<Schemas['Evaluation']> =>
  queryOptions({
    queryKey: ['evaluation', id],
    queryFn: () => bodyOf(api.GET('/v1/evaluations/{id}', { params: { path: { id } } })),
    refetchInterval: whilePending,
  });

export const curvesQuery = (
  id: string,
  tag: string,
  pumpId: string,
  existing = false,
): Query<Schemas['OfferCurves']> =>
  queryOptions({
    queryKey: ['curves', id, tag, pumpId, String(existing)],
    queryFn: () =>
      bodyOf(
        api.GET('/v1/evaluations/{id}/pumps/{pumpId}/curves', {
          params: { path: { id, pumpId }, query: { tag, ...(existing && { existing }) } },
        }),
      ),
    staleTime: Infinity,
  });

export const catalogQuery: Query<Schemas['CatalogSummary']> = queryOptions({
  queryKey: ['catalog'],
  queryFn: () => bodyOf(api.GET('/v1/catalog')),
});

export const ruleSetsQuery = (team: string): Query<Schemas['RuleSet'][]> =>
  queryOptions({
    queryKey: ['rule-sets', team],
    queryFn: async () => (await bodyOf(api.GET('/v1/rule-sets', { headers: inTeam(team) }))).items,
  });

/** Their names. */
export const teamsQuery: Query<string[]> = queryOptions({
  queryKey: ['teams'],
  queryFn: async () => (await bodyOf(api.GET('/v1/teams'))).items.map(({ name }) => name),
});
