/** Whose work a caller may see: one team's, or every team's. */
export type Scope = { team: string } | 'all-teams';

/** Who asks for something, as the services need to know it. */
export interface Caller {
  /** The team that new work belongs to, and whose rule sets hold. An admin may choose it. */
  team: string;
  /** The team of the key, whichever an admin has chosen. */
  keyTeam: string;
  /** Of the key that was used. */
  name: string;
  scope: Scope;
  requestId: string;
  /** Aborted when the caller hangs up. */
  signal: AbortSignal;
}

/** A request for new work, with its `Idempotency-Key` if it has one. */
export interface Submission extends Caller {
  idempotency?: { route: string; key: string; bodyHash: string };
}

/** An admin's scope is narrowed to the team that a filter names. Anyone else's stays as it is. */
export function narrowed(scope: Scope, team: string | undefined): Scope {
  return scope === 'all-teams' && team ? { team } : scope;
}

/** For a repository: the scope as a condition of TypeORM's `where`. */
export function whereTeam(scope: Scope): { team?: string } {
  return scope === 'all-teams' ? {} : { team: scope.team };
}
