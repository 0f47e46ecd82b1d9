import { EventEmitter } from 'node:events';
import type { QueryResult } from 'pg';
import type { TimeLimits } from './time-limits';

export type Callback<T extends unknown[]> = (error: unknown, ...results: T | []) => void;

/** A connection, lent for one statement or one transaction. */
export interface Loan {
  /** Stays true if the connection is lost within a transaction, so that no later statement runs outside it. */
  readonly inTransaction: boolean;
  query(sql: string, values?: unknown[]): Promise<QueryResult>;
  giveBack(): void;
}

/**
 * Shaped like a pg client, for TypeORM and BullMQ. It has a connection for one statement or, once it has begun a
 * transaction, until that ends. So a session's state, such as a `SET` or a cursor, lasts no longer than that.
 */
export class Borrower extends EventEmitter {
  private loan?: Loan;
  private lastStatement: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly borrow: () => Promise<Loan>,
    private readonly limits: TimeLimits,
    private readonly onRelease?: () => void,
  ) {
    super();
  }

  query(sql: string, values?: unknown[] | Callback<[QueryResult]>): Promise<QueryResult> {
    const attempt = (): Promise<QueryResult> => this.run(sql, Array.isArray(values) ? values : undefined);
    const result = this.lastStatement.then(() =>
      this.loan ? attempt() : this.limits.retryLockConflicts(attempt, () => !this.loan),
    );
    this.lastStatement = result.catch(() => undefined);
    if (typeof values === 'function') result.then((rows) => values(undefined, rows), values);
    return result;
  }

  /** Rolls back a transaction that is still open. */
  release(): void {
    this.onRelease?.();
    this.lastStatement = this.lastStatement.then(async () => {
      if (this.loan) await this.run('ROLLBACK').catch(() => this.giveBack());
    });
  }

  private async run(sql: string, values?: unknown[]): Promise<QueryResult> {
    const loan = (this.loan ??= await this.borrow());
    try {
      return await loan.query(sql, values);
    } finally {
      if (!loan.inTransaction) this.giveBack();
    }
  }

  private giveBack(): void {
    this.loan?.giveBack();
    this.loan = undefined;
  }
}
