import { createContext, use } from 'react';
import { api, ApiError, bodyOf, type Schemas } from '../api/client';
import { endSession, queries, SESSION } from '../api/queries';

export type Principal = Schemas['Principal'];
export type Role = Principal['role'];

/** Scripts cannot see the session's cookie; this says whether there is one to ask about. */
const SIGNED_IN = 'pumpselect.signed-in';
const RANKS: Record<Role, number> = { viewer: 0, requester: 1, admin: 2 };

export const PrincipalContext = createContext<Principal | null>(null);

export const usePrincipal = (): Principal => use(PrincipalContext)!;

/** Whether the user may do what this role may. */
export function useMay(least: Role): boolean {
  return RANKS[usePrincipal().role] >= RANKS[least];
}

export async function signIn(body: Schemas['SignInRequest']): Promise<Principal> {
  const principal = await bodyOf(api.POST('/v1/session', { body }));
  localStorage.setItem(SIGNED_IN, 'true');
  queries.setQueryData(SESSION, principal);
  return principal;
}

export async function signOut(): Promise<void> {
  await bodyOf(api.DELETE('/v1/session'));
  localStorage.removeItem(SIGNED_IN);
  sessionStorage.clear();
  endSession();
}

/** Takes the token of a sign-in link out of the address, so that it is used once and not kept in the history. */
function takeToken(): string | null {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token) history.replaceState(history.state, '', location.pathname + location.search);
  return token;
}

/** Null for a browser that is not signed in. A link that no longer works throws, unless there is a session anyway. */
export async function currentPrincipal(): Promise<Principal | null> {
  const token = takeToken();
  const wasSignedIn = localStorage.getItem(SIGNED_IN) !== null;
  if (token) {
    const principal = await signIn({ token }).catch((error: unknown) => {
      if (!wasSignedIn) throw error;
    });
    if (principal) return principal;
  }
  if (!wasSignedIn) return null;
  return bodyOf(api.GET('/v1/me')).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    localStorage.removeItem(SIGNED_IN);
    return null;
  });
}
