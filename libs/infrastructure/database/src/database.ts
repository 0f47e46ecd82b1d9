import { AsyncLocalStorage } from 'node:async_hooks';
import type { Periodic } from '@pumpselect/logging';
import type { DataSource, EntityTarget, ObjectLiteral, QueryRunner, Repository } from 'typeorm';
import type { EmbeddedPostgres } from './embedded/embedded-postgres';
import type { TimeLimits } from './time-limits';

/** The keys of Postgres's advisory locks. */
export enum Lock {
  Schema = 7_140_001,
  Catalog,
  Keys,
  RuleSets,
}

/** Fails on a read-only server. It also spills 140 KB to a temporary file, which fails on a full disk. */
const READINESS_PROBE = `DO $$ BEGIN
  IF current_setting('transaction_read_only')::boolean THEN RAISE read_only_sql_transaction; END IF;
  SET LOCAL work_mem TO '64kB';
  PERFORM count(*) FROM generate_series(1, 10000);
EXCEPTION WHEN configuration_limit_exceeded THEN NULL; -- temp_file_limit forbids the file
END $$`;

interface Transaction {
  runner: QueryRunner;
  afterCommit: (() => Promise<void>)[];
}

/**
 * Postgres, on a server or embedded. Whatever is called within `transaction` joins that transaction. Besides
 * letting libraries share one, this keeps a transaction from waiting for a second connection, of which the
 * embedded database has none.
 */
export class Database {
  private readonly current = new AsyncLocalStorage<Transaction>();
  private probing?: Promise<unknown>;

  constructor(
    readonly source: DataSource,
    private readonly limits: TimeLimits,
    readonly embedded?: EmbeddedPostgres,
    private readonly sweeper?: Periodic,
  ) {}

  /** Rejects unless the database answers and takes writes. Calls at the same time share one round trip. */
  async checkReady(): Promise<void> {
    await (this.probing ??= this.query(READINESS_PROBE).finally(() => (this.probing = undefined)));
  }

  /**
   * For work whose statements, waits for locks or pauses within a transaction may take minutes on a large
   * installation. It may be within a transaction, or around any number.
   */
  withLongTimeout<T>(work: () => Promise<T>): Promise<T> {
    return this.limits.long(async () => {
      // Tells the transaction's connection, in case the work begins with a pause.
      if (this.current.getStore()) await this.query('');
      return work();
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.sweeper?.stop(), this.source.destroy()]);
    await this.embedded?.close();
  }

  /** The rows that a statement returns. */
  async query<Row = never>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    const joined = this.current.getStore()?.runner;
    const runner = joined ?? this.source.createQueryRunner();
    try {
      return (await runner.query(sql, parameters, true)).records as Row[];
    } finally {
      if (!joined) await runner.release();
    }
  }

  /** For a statement that always returns a row. */
  async one<Row>(sql: string, parameters: unknown[] = []): Promise<Row> {
    const [row] = await this.query<Row>(sql, parameters);
    if (!row) throw new Error(`no row came of: ${sql}`);
    return row;
  }

  repository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return (this.current.getStore()?.runner ?? this.source).manager.getRepository(entity);
  }

  /**
   * After a lock timeout or a deadlock, the outermost transaction is rolled back and run again. So `work` must be
   * repeatable: leave other effects to `afterCommit`.
   */
  async transaction<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const joined = this.current.getStore();
    if (joined) return work(joined.runner);
    const { outcome, afterCommit } = await this.limits.retryLockConflicts(() => this.attempt(work));
    for (const step of afterCommit) await step();
    return outcome;
  }

  /** A transaction that waits until no other holds the lock. Both the wait and the work have the long timeout. */
  exclusively<T>(lock: Lock, work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    return this.limits.long(() =>
      this.transaction(async (runner) => {
        await this.query('SELECT pg_advisory_xact_lock($1)', [lock]);
        return this.limits.withLongestLockTimeout(() => work(runner));
      }),
    );
  }

  /** Runs a step once the current transaction has been committed, and not at all if it is rolled back. */
  afterCommit(step: () => Promise<void>): void {
    const transaction = this.current.getStore();
    if (!transaction) throw new Error('afterCommit needs a transaction');
    transaction.afterCommit.push(step);
  }

  private async attempt<T>(
    work: (runner: QueryRunner) => Promise<T>,
  ): Promise<{ outcome: T } & Pick<Transaction, 'afterCommit'>> {
    const transaction: Transaction = { runner: this.source.createQueryRunner(), afterCommit: [] };
    const { runner, afterCommit } = transaction;
    let begun = false;
    try {
      await runner.startTransaction();
      begun = true;
      const outcome = await this.current.run(transaction, () => work(runner));
      await runner.commitTransaction();
      return { outcome, afterCommit };
    } catch (error) {
      // Where the connection is gone, so is the transaction.
      if (begun) await runner.rollbackTransaction().catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }
}
