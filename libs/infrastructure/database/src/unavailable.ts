import { QueryFailedError, QueryRunnerAlreadyReleasedError } from 'typeorm';

/** The SQLSTATE codes that are handled by name. */
export const SqlState = {
  ReadOnly: '25006',
  IdleInTransaction: '25P03',
  Deadlock: '40P01',
  NoPrivilege: '42501',
  LockTimeout: '55P03',
  StatementTimeout: '57014',
} as const;

const LOCK_CONFLICTS: string[] = [SqlState.LockTimeout, SqlState.Deadlock];
const PASSING_STATES = [
  ...LOCK_CONFLICTS,
  SqlState.ReadOnly,
  SqlState.IdleInTransaction,
  SqlState.StatementTimeout,
];
/** Socket errors, then Postgres's classes 08 (connection), 53 (resources) and 57P (shutdown or start-up). */
const CODES = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08(?!P01)|53|57P)/;
/** pg gives these no code. */
const MESSAGES = /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;

/** A statement was given up, or not sent, for a reason that may pass. */
export class DatabaseUnavailableError extends Error {}

/** Postgres's SQLSTATE or Node's error code; empty if there is none. */
export function codeOf(error: unknown): string {
  if (error instanceof QueryFailedError) return codeOf(error.driverError);
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function isLockConflict(error: unknown): error is Error {
  return LOCK_CONFLICTS.includes(codeOf(error));
}

/** Whether an error means that Postgres is down, frozen, full, read-only or too busy just now. */
export function isUnavailable(error: unknown): boolean {
  if (error instanceof QueryFailedError) return isUnavailable(error.driverError);
  if (error instanceof QueryRunnerAlreadyReleasedError || error instanceof DatabaseUnavailableError)
    return true;
  const code = codeOf(error);
  return (
    CODES.test(code) ||
    PASSING_STATES.includes(code) ||
    (error instanceof Error && MESSAGES.test(error.message))
  );
}
