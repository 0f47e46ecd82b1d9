import { useParams } from 'react-router';
import { inTeam } from '../api/sender';
import { useTeam } from '../shell/team';

export interface Reading {
  params: { query: { editOf?: string } };
  headers: Record<string, string>;
}

/** The options of a request that have the editor's plant read within its team, and as an edit if it is one. */
export function useReading(): Reading {
  return { params: { query: { editOf: useParams().id } }, headers: inTeam(useTeam()) };
}
