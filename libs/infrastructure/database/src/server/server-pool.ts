import type { Log } from '@pumpselect/logging';
import { Client, type ClientConfig, DatabaseError, Pool, type PoolClient } from 'pg';
import { Borrower, type Callback, type Loan } from '../borrower';
import { ConnectionTurns } from '../connection-turns';
import type { TimeLimits } from '../time-limits';
import { DatabaseUnavailableError } from '../unavailable';
import { ServerConnection } from './server-connection';

/** How long a request waits for a connection before it is told that Postgres is down. */
const CONNECT_TIMEOUT_MS = 4000;
/** A server that does not answer a new connection within this time counts as frozen. */
const PROBE_TIMEOUT_MS = 8000;

/** Shaped like a pg pool, for TypeORM. Its clients hold a connection only while they use it. */
export class ServerPool {
  private readonly config: ClientConfig;
  private readonly pool: Pool;
  private readonly connections = new Map<PoolClient, ServerConnection>();
  private readonly turns: ConnectionTurns;
  private probing?: Promise<boolean>;

  constructor(
    url: string,
    size: number,
    private readonly limits: TimeLimits,
    log: Log,
  ) {
    this.turns = new ConnectionTurns(size);
    this.config = {
      connectionString: url,
      application_name: 'pumpselect',
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    };
    this.pool = new Pool({ ...this.config, max: size, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
      .on('error', (error) => {
        if (!this.pool.ending) log.warnSeldom('a connection to Postgres was lost', error);
      })
      .on('remove', (client) => this.connections.delete(client));
  }

  /** TypeORM listens for errors, which the constructor has seen to. */
  on(): void {}

  connect(callback: Callback<[Borrower, () => void]>): void {
    const client = new Borrower(() => this.lend(), this.limits);
    callback(undefined, client, () => client.release());
  }

  /** Waits neither for statements in hand nor for a server that is frozen. */
  end(callback: Callback<[]>): void {
    this.pool.end(() => callback(undefined));
    // Idle connections say goodbye first.
    setImmediate(() => this.connections.forEach((each) => each.abandon('The database has been closed.')));
  }

  private async lend(): Promise<Loan> {
    const passOn = await this.turns.take(CONNECT_TIMEOUT_MS);
    const connection = await this.connection().catch((error: unknown) => {
      passOn();
      throw error;
    });
    return {
      get inTransaction() {
        return connection.inTransaction;
      },
      query: (sql, values) => connection.query(sql, values),
      giveBack() {
        connection.giveBack();
        passOn();
      },
    };
  }

  private async connection(): Promise<ServerConnection> {
    const client = await this.pool.connect().catch((error: NodeJS.ErrnoException) => {
      // A server that is down has removed its socket's file.
      throw error.code === 'ENOENT' ? new DatabaseUnavailableError(error.message) : error;
    });
    const connection =
      this.connections.get(client) ?? new ServerConnection(client, this.limits, () => this.answers());
    this.connections.set(client, connection);
    return connection;
  }

  /** Tells a slow statement from a frozen server. Statements that wait at the same time share one probe. */
  private answers(): Promise<boolean> {
    return (this.probing ??= this.probe().finally(() => (this.probing = undefined)));
  }

  private async probe(): Promise<boolean> {
    try {
      const client = new Client({ ...this.config, connectionTimeoutMillis: PROBE_TIMEOUT_MS });
      await client.on('error', () => undefined).connect();
      void client.end();
      return true;
    } catch (error) {
      // A refusal, such as "too many connections", is an answer.
      return error instanceof DatabaseError;
    }
  }
}
