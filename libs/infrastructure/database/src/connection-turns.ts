import { AsyncLocalStorage } from 'node:async_hooks';
import { Turns } from '@pumpselect/threads';
import { DatabaseUnavailableError } from './unavailable';

const requester = new AsyncLocalStorage<string>();

/** The statements of `work` wait for a connection in this requester's line. All others share one line. */
export function onBehalfOf<T>(name: string, work: () => T): T {
  return requester.run(name, work);
}

/** Shares connections between requesters, so that one's burst of statements does not go before another's first. */
export class ConnectionTurns {
  private readonly turns: Turns;

  constructor(connections: number) {
    this.turns = new Turns({ places: connections, spares: 0, spareAfterMs: 0 });
  }

  /** Waits for the right to a connection, and resolves to the function that passes it on. */
  take(mostWaitMs?: number): Promise<() => void> {
    const late = new AbortController();
    const giveUp = (): void =>
      late.abort(new DatabaseUnavailableError('The database was busy for too long.'));
    const timer = mostWaitMs === undefined ? undefined : setTimeout(giveUp, mostWaitMs);
    return new Promise<() => void>((granted, refused) => {
      const request = { team: requester.getStore() ?? '', signal: late.signal };
      this.turns.run(request, () => new Promise<void>(granted)).catch(refused);
    }).finally(() => clearTimeout(timer));
  }
}
