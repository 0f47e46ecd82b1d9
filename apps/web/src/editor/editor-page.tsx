import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { api, bodyOf } from '../api/client';
import { useAddress } from '../parts/address';
import { Loaded } from '../parts/states';
import { readDraft, storedDraft } from './draft';
import { Editor } from './editor';

/** The plant that this tab is writing. */
export function DraftPage(): ReactNode {
  const draft = storedDraft();
  return draft ? <Editor initial={draft} /> : <Navigate to="/select" replace />;
}

/** A stored plant. Its result stays: finding pumps again makes a new one. */
export function EditPage(): ReactNode {
  const { id = '' } = useParams();
  const [{ service }] = useAddress();
  const plant = useQuery({
    queryKey: ['plant', id],
    queryFn: async () =>
      readDraft(
        await bodyOf(api.GET('/v1/evaluations/{id}/plant', { params: { path: { id } }, parseAs: 'text' })),
      ),
  });
  return (
    <Loaded query={plant}>
      {(draft) => <Editor key={id} initial={storedDraft(id) ?? draft} of={id} tag={service} />}
    </Loaded>
  );
}
