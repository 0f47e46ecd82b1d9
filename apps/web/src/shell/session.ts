// A browser's tabs share one cookie. A page serves one key for its whole life, and loads afresh for another.
import createClient from 'openapi-fetch';
import { api, bodyOf, hasStatus, type Schemas } from '../api/client';
import { queries } from '../api/queries';
import type { paths } from '../api/schema';
import { sender } from '../api/sender';
import { Store, useStore } from './store';

export type Principal = Schemas['Principal'];
export type Role = Principal['role'];

export interface Session {
  status: 'loading' | 'signed-in' | 'signed-out';
  /** It stays when the session ends, so that the same person can go on where they were. */
  principal?: Principal;
  /** Why a link, or the last session, did not do. */
  reason?: string;
  /** Another tab has signed in with another key, and this one has followed. */
  hasFollowed?: boolean;
}

/** Scripts cannot see the cookie. This says that there is one, and tells the other tabs when it changes. */
const SIGNED_IN = 'pumpselect.signed-in';
/** The key that all else in this tab's storage belongs to. */
const TAB_OWNER = 'pumpselect.owner';
const FOLLOWED = 'pumpselect.followed';
const ENDED =
  'You are signed out: the session has ended, or its key was revoked. Sign in to go on where you were.';
const RANKS: Record<Role, number> = { viewer: 0, requester: 1, admin: 2 };

/** It asks about whoever is signed in, not about the person whom this page shows. */
const anyone = createClient<paths>();

export const session = new Store<Session>({ status: 'loading' });

export const usePrincipal = (): Principal => useStore(session).principal!;

/** Whether the user may do what this role may. */
export function useMay(least: Role): boolean {
  return RANKS[usePrincipal().role] >= RANKS[least];
}

/** The start of the names under which this browser keeps the user's own work. */
export const ownKey = (prefix: string): string => `${prefix}${sender.keyId}.`;

function loadAfresh(): void {
  sessionStorage.clear();
  session.set({ status: 'loading' });
  location.reload();
}

function begin(principal: Principal, isFromAnotherTab: boolean): void {
  const owner = sender.keyId ?? sessionStorage.getItem(TAB_OWNER) ?? principal.keyId;
  localStorage.setItem(SIGNED_IN, principal.keyId);
  if (owner !== principal.keyId) {
    loadAfresh();
    if (isFromAnotherTab) sessionStorage.setItem(FOLLOWED, 'true');
    return;
  }
  if (session.value.status === 'signed-in') return;
  sender.keyId = owner;
  sessionStorage.setItem(TAB_OWNER, owner);
  session.set({ status: 'signed-in', principal, hasFollowed: sessionStorage.getItem(FOLLOWED) !== null });
  sessionStorage.removeItem(FOLLOWED);
  void queries.invalidateQueries({ predicate: ({ state }) => state.status === 'error' });
}

const end = (reason?: string): void =>
  session.set({ status: 'signed-out', principal: session.value.principal, reason });

/** Asks who is signed in, and follows. */
async function recheck(): Promise<void> {
  if (localStorage.getItem(SIGNED_IN) === null) return end(session.value.principal && ENDED);
  try {
    begin(await bodyOf(anyone.GET('/v1/me')), true);
  } catch (error) {
    if (hasStatus(error, 401)) {
      localStorage.removeItem(SIGNED_IN);
      end(ENDED);
    } else if (session.value.status === 'loading') end((error as Error).message);
  }
}

export async function signIn(body: Schemas['SignInRequest']): Promise<void> {
  begin(await bodyOf(anyone.POST('/v1/session', { body })), false);
}

export async function signOut(): Promise<void> {
  await bodyOf(api.DELETE('/v1/session'));
  localStorage.removeItem(SIGNED_IN);
  loadAfresh();
}

/** Takes the token of a sign-in link out of the address, so that it is used once and not kept in the history. */
function takeToken(): string | null {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token) history.replaceState(history.state, '', location.pathname + location.search);
  return token;
}

export function startSession(): void {
  sender.onRefused = () => void recheck();
  addEventListener('storage', ({ key }) => key === SIGNED_IN && void recheck());
  const token = takeToken();
  if (!token) return void recheck();
  // A link that no longer works does not matter to a browser that has a session anyway.
  signIn({ token }).catch((error: Error) =>
    localStorage.getItem(SIGNED_IN) === null ? end(error.message) : recheck(),
  );
}
