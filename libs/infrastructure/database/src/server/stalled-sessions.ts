import { type Log, Periodic } from '@pumpselect/logging';
import type { DataSource } from 'typeorm';

/** Lists our sessions that are stuck on their socket within a statement. Ends those that the last sweep (`$1`) listed too. */
const SWEEP = `
  SELECT statement, CASE WHEN statement = ANY($1) THEN pg_terminate_backend(pid) ELSE false END AS ended
  FROM pg_stat_activity, concat(pid, ' ', query_start) AS statement
  WHERE datname = current_database() AND usename = session_user
    AND application_name = current_setting('application_name')
    AND state = 'active' AND wait_event IN ('ClientRead', 'ClientWrite')
    AND query_start < now() - $2 * interval '1 millisecond'`;

/**
 * A process that freezes while it sends a large statement, or receives a large result, keeps its locks: its
 * session is not idle, and `statement_timeout` does not interrupt a wait on the socket. Other processes end it.
 */
export function startEndingStalledSessions(source: DataSource, frozenMs: number, log: Log): Periodic {
  let stalled: string[] = [];
  return new Periodic('looking for frozen processes', frozenMs / 2, log, async (stopping) => {
    const rows = await source
      .query<{ statement: string; ended: boolean }[]>(SWEEP, [stalled, frozenMs / 2])
      .catch((error: unknown) => {
        if (stopping.aborted) return [];
        throw error;
      });
    stalled = rows.map(({ statement }) => statement);
    const sessions = rows.filter(({ ended }) => ended).length;
    if (sessions > 0) log.warn('ended the database sessions of a frozen process', { sessions });
  });
}
