import { EventEmitter } from 'node:events';
import type { Client, QueryResult } from 'pg';

type Callback<T extends unknown[]> = (error: unknown, ...results: T | []) => void;

/**
 * Shaped like a pg pool, for TypeORM and BullMQ, but with one connection. Its clients take turns: each has the
 * connection for one statement or, once it has begun a transaction, until that ends.
 */
export class SharedConnection extends EventEmitter {
  private readonly clients = new Set<Borrower>();
  private lastTurn = Promise.resolve();

  constructor(readonly connection: Client) {
    super();
    this.setMaxListeners(0);
    connection.on('notification', (message) => {
      for (const client of this.clients) client.emit('notification', message);
    });
  }

  connect(callback?: Callback<[Borrower, () => void]>): Promise<Borrower> {
    const client = new Borrower(this, () => this.clients.delete(client));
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
    const before = this.lastTurn;
    return new Promise((granted) => {
      this.lastTurn = new Promise((passOn) => void before.then(() => granted(passOn)));
    });
  }
}

class Borrower extends EventEmitter {
  private passOn?: () => void;
  private lastStatement: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly pool: SharedConnection,
    private readonly onRelease: () => void,
  ) {
    super();
  }

  query(sql: string, values?: unknown[] | Callback<[QueryResult]>): Promise<QueryResult> {
    const result = this.lastStatement.then(() => this.run(sql, Array.isArray(values) ? values : undefined));
    this.lastStatement = result.catch(() => undefined);
    if (typeof values === 'function') result.then((rows) => values(undefined, rows), values);
    return result;
  }

  release(): void {
    this.onRelease();
    void this.lastStatement.then(() => this.passOn && this.run('ROLLBACK')).catch(() => undefined);
  }

  private async run(sql: string, values?: unknown[]): Promise<QueryResult> {
    const { connection } = this.pool;
    this.passOn ??= await this.pool.takeTurn();
    try {
      return await connection.query(sql, values);
    } catch (error) {
      // pg reports an error before it has read the transaction's state; an empty statement waits for that.
      await connection.query('').catch(() => undefined);
      throw error;
    } finally {
      if (connection.getTransactionStatus() === 'I') {
        this.passOn();
        this.passOn = undefined;
      }
    }
  }
}
