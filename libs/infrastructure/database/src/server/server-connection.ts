import type { PoolClient, QueryResult } from 'pg';
import type { Loan } from '../borrower';
import { SET_FORMATS, setStatements } from '../session-formats';
import type { TimeLimits } from '../time-limits';
import { codeOf, DatabaseUnavailableError, SqlState } from '../unavailable';

/** While a statement has no answer, the server is checked this often. */
const CHECK_EVERY_MS = 4000;
/** Time for Postgres to report its own `statement_timeout`, before the socket is given up. */
const GRACE_MS = 5000;

type Timeouts = Record<string, number>;

/** One connection to a Postgres server, on which every wait has a time limit. */
export class ServerConnection implements Loan {
  /** The timeouts that the URL sets. Undefined until the session has been set up. */
  private fromUrl?: Timeouts;
  private inSession: Timeouts = {};
  /** Differs from `inSession` after a `SET LOCAL`. */
  private inForce: Timeouts = {};
  private heartbeat?: NodeJS.Timeout;
  private didLongWork = false;
  private reusable = true;

  constructor(
    private readonly client: PoolClient,
    private readonly limits: TimeLimits,
    private readonly serverAnswers: () => Promise<boolean>,
  ) {
    client.on('error', () => (this.reusable = false));
  }

  get inTransaction(): boolean {
    return this.client.getTransactionStatus() !== 'I';
  }

  async query(sql: string, values?: unknown[]): Promise<QueryResult> {
    this.stopBeating();
    this.didLongWork ||= this.limits.isLong;
    try {
      this.fromUrl ??= await this.setUp();
      await this.applyTimeouts();
      return await this.send(sql, values);
    } catch (error) {
      // After a failover, only a new connection reaches the new primary.
      if (codeOf(error) === SqlState.ReadOnly) this.reusable = false;
      // pg reports an error before it has read the transaction's state; an empty statement waits for that.
      await this.send('').catch(() => undefined);
      throw error;
    } finally {
      const { longMs, statementMs } = this.limits;
      if (this.inTransaction) this.beatUntil(performance.now() + (this.didLongWork ? longMs : statementMs));
    }
  }

  giveBack(): void {
    this.stopBeating();
    this.didLongWork = false;
    this.client.release(!this.reusable || this.inTransaction);
  }

  /** Fails the statement in hand, and every later one. */
  abandon(reason: string): void {
    this.client.connection.stream.destroy(new DatabaseUnavailableError(reason));
  }

  private async setUp(): Promise<Timeouts> {
    await this.send(SET_FORMATS);
    const { rows } = await this.send(
      "SELECT name, setting FROM pg_settings WHERE source = 'client' AND name LIKE '%timeout'",
    );
    return Object.fromEntries(
      (rows as { name: string; setting: string }[]).map(({ name, setting }) => [name, Number(setting)]),
    );
  }

  private get statementMs(): number {
    const ordinary = this.fromUrl?.statement_timeout ?? this.limits.statementMs;
    // Zero means no limit.
    return this.limits.isLong && ordinary > 0 ? Math.max(ordinary, this.limits.longMs) : ordinary;
  }

  /** Sends only those that differ from the last statement's. */
  private async applyTimeouts(): Promise<void> {
    const status = this.client.getTransactionStatus();
    if (status === 'E') return;
    if (status === 'I') this.inForce = this.inSession;
    const wanted: Timeouts = {
      // A lock timeout is retried and a statement timeout is not, so the lock timeout must be the shorter.
      lock_timeout: Math.min(this.limits.lockTimeoutMs, Math.ceil(this.statementMs / 2) || Infinity),
      idle_in_transaction_session_timeout: this.limits.frozenMs,
      ...this.fromUrl,
      statement_timeout: this.statementMs,
    };
    const changed = Object.entries(wanted).filter(([name, value]) => this.inForce[name] !== value);
    if (changed.length === 0) return;
    await this.send(setStatements(Object.fromEntries(changed), status === 'I' ? 'SESSION' : 'LOCAL'));
    this.inForce = wanted;
    if (status === 'I') this.inSession = wanted;
  }

  /** Shows Postgres that a transaction which waits between statements belongs to a process that is not frozen. */
  private beatUntil(end: number): void {
    const heartbeat = setTimeout(() => {
      if (performance.now() > end) return this.abandon('A transaction was left idle for too long.');
      this.send('').then(
        () => this.heartbeat === heartbeat && this.beatUntil(end),
        () => undefined,
      );
    }, this.limits.frozenMs / 4);
    this.heartbeat = heartbeat.unref();
  }

  private stopBeating(): void {
    clearTimeout(this.heartbeat);
    this.heartbeat = undefined;
  }

  /** A frozen server enforces no timeout of its own, and keeps its sockets open. */
  private async send(sql: string, values?: unknown[]): Promise<QueryResult> {
    const deadline = performance.now() + (this.statementMs || Infinity) + GRACE_MS;
    let answered = false;
    const check = async (): Promise<void> => {
      const alive = await this.serverAnswers();
      if (answered || (alive && performance.now() < deadline)) return;
      this.abandon('Postgres gave no answer in time.');
    };
    const timer = setInterval(() => void check(), CHECK_EVERY_MS);
    try {
      return await this.client.query(sql, values);
    } finally {
      answered = true;
      clearInterval(timer);
    }
  }
}
