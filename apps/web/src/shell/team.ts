import { createContext, use } from 'react';
import { sender } from '../api/sender';
import { usePrincipal } from './session';
import { Store, useStore } from './store';

const STORED = 'pumpselect.team';
const chosen = new Store(sessionStorage.getItem(STORED) ?? undefined);
sender.team = chosen.value;

/** Set by a view of one team's work, such as the editor of a stored plant. */
export const TeamContext = createContext<string | undefined>(undefined);

/** For an admin, in this tab. Undefined shows all teams. */
export function chooseTeam(team: string | undefined): void {
  if (team === undefined) sessionStorage.removeItem(STORED);
  else sessionStorage.setItem(STORED, team);
  sender.team = team;
  chosen.set(team);
}

/** The team that lists are narrowed to. */
export const useChosenTeam = (): string | undefined => useStore(chosen);

/** The team that new work belongs to, and whose rule sets hold. */
export function useTeam(): string {
  const [ofView, ofTab, own] = [use(TeamContext), useChosenTeam(), usePrincipal().team];
  return ofView ?? ofTab ?? own;
}
