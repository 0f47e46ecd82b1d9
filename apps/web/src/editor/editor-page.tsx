import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { api, bodyOf, hasStatus } from '../api/client';
import { evaluationQuery } from '../api/resources';
import { queryOf, useAddress } from '../parts/address';
import { Loaded } from '../parts/states';
import { TeamContext, useChosenTeam } from '../shell/team';
import { Editor } from './editor';
import { keptDraft, keptDrafts } from './kept-drafts';
import { readDraft } from './plant-file';

/** A plant that is not stored yet: the one that the address names, or else the latest. */
export function DraftPage(): ReactNode {
  const [{ draft: id }] = useAddress();
  const chosenTeam = useChosenTeam();
  const kept = id ? keptDraft(id) : keptDrafts().find(({ isEdit }) => !isEdit);
  if (!kept) return <Navigate to="/select" replace />;
  if (!id) return <Navigate to={queryOf({ draft: kept.id })} replace />;
  return (
    <TeamContext value={chosenTeam ?? kept.team}>
      <Editor key={id} source={{ id, opened: kept.draft }} />
    </TeamContext>
  );
}

/** A stored plant, within its own team. Its result stays: finding pumps again makes a new one. */
export function EditPage(): ReactNode {
  const { id = '' } = useParams();
  const [{ service }] = useAddress();
  const { data: evaluation, error } = useQuery(evaluationQuery(id));
  const plant = useQuery({
    queryKey: ['plant', id],
    queryFn: async () =>
      readDraft(
        await bodyOf(api.GET('/v1/evaluations/{id}/plant', { params: { path: { id } }, parseAs: 'text' })),
      ),
    gcTime: 0,
  });
  // Changes to a plant that has since been deleted go on as a new plant.
  if (hasStatus(plant.error, 404) && keptDraft(id))
    return <Navigate to={`/select/plant${queryOf({ draft: id })}`} replace />;
  return (
    <Loaded query={plant}>
      {(stored) =>
        (evaluation ?? error) && (
          <TeamContext value={evaluation?.team}>
            <Editor key={id} source={{ id, stored }} tag={service} />
          </TeamContext>
        )
      }
    </Loaded>
  );
}
