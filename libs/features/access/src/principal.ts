import { NotFoundError } from '@pumpselect/platform';

export const ROLES = ['admin', 'requester', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

export const DEFAULT_TEAM = 'default';

/** Who makes a request. */
export interface Principal {
  keyId: string;
  name: string;
  role: Role;
  team: string;
}

/** Whether a role may do what `least` may. */
export function allows(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) <= ROLES.indexOf(least);
}

/** The one team whose work a principal sees; null for an admin, who sees all. */
export function visibleTeam({ role, team }: Principal): string | null {
  return role === 'admin' ? null : team;
}

/** The team that a request names, or else the principal's own. Only an admin may name another. */
export function teamMeant(principal: Principal, named = principal.team): string {
  if ((visibleTeam(principal) ?? named) !== named) throw new NotFoundError(`There is no team "${named}".`);
  return named;
}
