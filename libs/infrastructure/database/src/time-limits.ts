import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout } from 'node:timers/promises';
import type { Settings } from '@pumpselect/settings';
import { isLockConflict } from './unavailable';

/** Long work may take this many times the limit of a statement: an hour, by default. */
const LONG_FACTOR = 120;
/** A shorter pause may be no more than a busy machine. */
const SHORTEST_FREEZE_MS = 4000;
/** Short, since a statement that waits for a lock holds a connection. */
const FIRST_LOCK_TIMEOUT_MS = 100;
/** Above Postgres's `deadlock_timeout` of 1 s, after which an autovacuum gives way. */
const LONGEST_LOCK_TIMEOUT_MS = 2000;
/** The share of the pool that retries may occupy, on average. */
const RETRY_SHARE = 0.25;
const SHORTEST_PAUSE_MS = 20;

type LimitSettings = Pick<Settings, 'secondsPerStatement' | 'leaseSeconds' | 'databaseConnections'>;

/** How long the calling code may wait on Postgres, and the retries of what ran into a lock. */
export class TimeLimits {
  /** For an ordinary statement. */
  readonly statementMs: number;
  readonly longMs: number;
  /** A process that is silent for this long within a transaction counts as frozen. */
  readonly frozenMs: number;
  private readonly retryConnections: number;
  private readonly scope = new AsyncLocalStorage<{ long?: boolean; lockTimeoutMs?: number }>();
  private readonly conflictsOfLongWork = new WeakSet<Error>();
  private retrying = 0;

  constructor({ secondsPerStatement, leaseSeconds, databaseConnections }: LimitSettings) {
    this.statementMs = 1000 * secondsPerStatement;
    this.longMs = LONG_FACTOR * this.statementMs;
    this.frozenMs = Math.max(1000 * leaseSeconds, SHORTEST_FREEZE_MS);
    this.retryConnections = Math.max(1, RETRY_SHARE * databaseConnections);
  }

  get isLong(): boolean {
    return this.scope.getStore()?.long ?? false;
  }

  /** For one attempt at a lock. */
  get lockTimeoutMs(): number {
    return this.scope.getStore()?.lockTimeoutMs ?? FIRST_LOCK_TIMEOUT_MS;
  }

  /** For all attempts at a lock together. It outlasts a frozen holder. */
  get lockWaitMs(): number {
    return Math.max(this.isLong ? this.longMs : this.statementMs, 3 * this.frozenMs);
  }

  async long<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await this.scope.run({ ...this.scope.getStore(), long: true }, work);
    } catch (error) {
      // The transaction that will retry it may have begun outside this scope.
      if (isLockConflict(error)) this.conflictsOfLongWork.add(error);
      throw error;
    }
  }

  /** For work that is costly to repeat, and that only one connection does at a time. */
  withLongestLockTimeout<T>(work: () => Promise<T>): Promise<T> {
    return this.withLockTimeout(LONGEST_LOCK_TIMEOUT_MS, work);
  }

  /**
   * Repeats an attempt that ran into a lock. A failed attempt must have given its connection back. The more
   * callers retry, the shorter each waits in Postgres and the longer it pauses, so they never use up the pool.
   */
  async retryLockConflicts<T>(attempt: () => Promise<T>, isRepeatable = () => true): Promise<T> {
    const began = performance.now();
    for (let next = attempt; ; next = () => this.retry(attempt)) {
      try {
        return await next();
      } catch (error) {
        if (!isLockConflict(error) || !isRepeatable()) throw error;
        const limit = Math.max(this.lockWaitMs, this.conflictsOfLongWork.has(error) ? this.longMs : 0);
        if (performance.now() - began > limit) throw error;
      }
    }
  }

  private async retry<T>(attempt: () => Promise<T>): Promise<T> {
    const callers = ++this.retrying;
    try {
      const timeoutMs = Math.max(FIRST_LOCK_TIMEOUT_MS, Math.round(LONGEST_LOCK_TIMEOUT_MS / callers));
      const pauseMs = Math.max(SHORTEST_PAUSE_MS, timeoutMs * (callers / this.retryConnections - 1));
      await setTimeout(pauseMs * (0.5 + Math.random()));
      return await this.withLockTimeout(timeoutMs, attempt);
    } finally {
      this.retrying--;
    }
  }

  private withLockTimeout<T>(lockTimeoutMs: number, work: () => Promise<T>): Promise<T> {
    return this.scope.run({ ...this.scope.getStore(), lockTimeoutMs }, work);
  }
}
