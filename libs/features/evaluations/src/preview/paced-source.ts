import type { IndexedSource } from '@pumpselect/selection';

/** Each call of `onPause` may cost a message between threads. */
const PAUSE_EVERY_MS = 50;

export class OutOfTimeError extends Error {}

/**
 * A source that ends its search between two pumps: with an OutOfTimeError after `seconds`, or with whatever `onPause`
 * throws. A search that ends itself keeps its thread, and the pumps cached there.
 */
export function pacedSource(source: IndexedSource, seconds: number, onPause: () => void): IndexedSource {
  let paused = performance.now();
  const end = paused + 1000 * seconds;
  return {
    ...source,
    pumpAt(place) {
      const now = performance.now();
      if (now >= end) throw new OutOfTimeError();
      if (now - paused >= PAUSE_EVERY_MS) {
        paused = now;
        onPause();
      }
      return source.pumpAt(place);
    },
  };
}
