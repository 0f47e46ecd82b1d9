import { EventEmitter } from 'node:events';
import type { Client, QueryResult } from 'pg';
import { Borrower, type Callback, type Loan } from '../borrower';
import { ConnectionTurns } from '../connection-turns';
import type { TimeLimits } from '../time-limits';
import { codeOf, DatabaseUnavailableError, SqlState } from '../unavailable';
import type { DiskSpace } from './disk-space';

/** Shaped like a pg pool, for TypeORM and BullMQ, but with one connection, at which its clients take turns. */
export class SharedConnection extends EventEmitter {
  private readonly clients = new Set<Borrower>();
  private readonly turns = new ConnectionTurns(1);
  private readOnly = false;

  constructor(
    readonly connection: Client,
    private readonly limits: TimeLimits,
    private readonly disk: DiskSpace,
  ) {
    super();
    this.setMaxListeners(0);
    connection.on('notification', (message) => {
      for (const client of this.clients) client.emit('notification', message);
    });
  }

  connect(callback?: Callback<[Borrower, () => void]>): Promise<Borrower> {
    const client: Borrower = new Borrower(
      () => this.lend(),
      this.limits,
      () => this.clients.delete(client),
    );
    this.clients.add(client);
    callback?.(undefined, client, () => client.release());
    return Promise.resolve(client);
  }

  async query(sql: string, values?: unknown[]): Promise<QueryResult> {
    const client = await this.connect();
    return client.query(sql, values).finally(() => client.release());
  }

  /** The connection outlives any one of its users. */
  end(callback?: Callback<[]>): Promise<void> {
    callback?.(undefined);
    return Promise.resolve();
  }

  /** Waits for the connection, and resolves to the function that passes it on. */
  takeTurn(): Promise<() => void> {
    return this.turns.take();
  }

  private async lend(): Promise<Loan> {
    const { connection } = this;
    const giveBack = await this.turns.take(this.limits.lockWaitMs);
    return {
      get inTransaction() {
        return connection.getTransactionStatus() !== 'I';
      },
      query: (sql, values) => this.run(sql, values),
      giveBack,
    };
  }

  private async run(sql: string, values?: unknown[]): Promise<QueryResult> {
    try {
      if (sql !== 'ROLLBACK') await this.followDiskSpace();
      return await this.connection.query(sql, values);
    } catch (error) {
      // pg reports an error before it has read the transaction's state; an empty statement waits for that.
      await this.connection.query('').catch(() => undefined);
      throw codeOf(error) === SqlState.ReadOnly ? new DatabaseUnavailableError(this.disk.shortage) : error;
    }
  }

  /** Refuses work before the disk is full, since Postgres cannot go on after that. */
  private async followDiskSpace(): Promise<void> {
    const room = this.disk.watch();
    if (room === 'none') throw new DatabaseUnavailableError(this.disk.shortage);
    const readOnly = room === 'to read';
    const status = this.connection.getTransactionStatus();
    if (status === 'T' && readOnly && !this.readOnly)
      await this.connection.query('SET TRANSACTION READ ONLY');
    if (status !== 'I' || readOnly === this.readOnly) return;
    await this.connection.query(`SET default_transaction_read_only TO ${readOnly}`);
    this.readOnly = readOnly;
  }
}
