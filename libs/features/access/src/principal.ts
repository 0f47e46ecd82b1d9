import type { Scope } from '@pumpselect/requests';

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

export function scopeOf({ role, team }: Principal): Scope {
  return role === 'admin' ? 'all-teams' : { team };
}
