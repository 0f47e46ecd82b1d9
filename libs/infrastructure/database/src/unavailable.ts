import { QueryFailedError, QueryRunnerAlreadyReleasedError } from 'typeorm';

/** Socket errors, then Postgres's classes 08 (connection), 53 (resources) and 57P (shutdown or start-up). */
const CODES = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08(?!P01)|53|57P)/;
/** pg gives these no code. */
const MESSAGES = /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;

/** Whether an error means that Postgres cannot be reached just now. */
export function isUnavailable(error: unknown): boolean {
  if (error instanceof QueryFailedError) return isUnavailable(error.driverError);
  if (error instanceof QueryRunnerAlreadyReleasedError) return true;
  if (!(error instanceof Error)) return false;
  return CODES.test('code' in error ? String(error.code) : '') || MESSAGES.test(error.message);
}
