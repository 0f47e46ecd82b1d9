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
