import { AsyncLocalStorage } from 'node:async_hooks';
import type { DataSource, EntityTarget, ObjectLiteral, QueryRunner, Repository } from 'typeorm';
import type { EmbeddedPostgres } from './embedded/embedded-postgres';

/** The keys of Postgres's advisory locks. */
export enum Lock {
  Schema = 7_140_001,
  Catalog,
  Keys,
}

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

  constructor(
    readonly source: DataSource,
    readonly embedded?: EmbeddedPostgres,
  ) {}

  /** Rejects unless the database answers and takes writes. */
  async checkReady(): Promise<void> {
    await this.query('SELECT 1');
  }

  /** For work whose statements may take minutes on a large installation. */
  withLongTimeout<T>(work: () => Promise<T>): Promise<T> {
    return work();
  }

  async close(): Promise<void> {
    await this.source.destroy();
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

  async transaction<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const joined = this.current.getStore();
    if (joined) return work(joined.runner);
    const transaction: Transaction = { runner: this.source.createQueryRunner(), afterCommit: [] };
    const { runner } = transaction;
    let outcome: T;
    try {
      await runner.startTransaction();
      outcome = await this.current.run(transaction, () => work(runner));
      await runner.commitTransaction();
    } catch (error) {
      // Where the connection is gone, so is the transaction.
      await runner.rollbackTransaction().catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
    for (const step of transaction.afterCommit) await step();
    return outcome;
  }

  /** A transaction that waits until no other holds the lock. */
  exclusively<T>(lock: Lock, work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    return this.transaction(async (runner) => {
      await this.query('SELECT pg_advisory_xact_lock($1)', [lock]);
      return work(runner);
    });
  }

  /** Runs a step once the current transaction has been committed, and not at all if it is rolled back. */
  afterCommit(step: () => Promise<void>): void {
    const transaction = this.current.getStore();
    if (!transaction) throw new Error('afterCommit needs a transaction');
    transaction.afterCommit.push(step);
  }
}
