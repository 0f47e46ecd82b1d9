import { setTimeout } from 'node:timers/promises';

/** A download is paced from this size on. */
const LARGE_BYTES = 1_000_000;
/** A piece that took longer was waiting for a thread, and not using the processor. */
const MOST_MS_PER_PIECE = 50;

const largeByTeam = new Map<string, number>();

/** Makes one team's large downloads together go about as fast as one, which leaves the processor to other teams. */
export async function* paced<Piece extends Uint8Array>(
  pieces: AsyncIterable<Piece>,
  team: string,
): AsyncGenerator<Piece, void> {
  const count = (change: number): void => void largeByTeam.set(team, (largeByTeam.get(team) ?? 0) + change);
  let bytes = 0;
  let askedAt = performance.now();
  try {
    for await (const piece of pieces) {
      const tookMs = Math.min(performance.now() - askedAt, MOST_MS_PER_PIECE);
      if (bytes < LARGE_BYTES && (bytes += piece.length) >= LARGE_BYTES) count(1);
      const others = bytes >= LARGE_BYTES ? largeByTeam.get(team)! - 1 : 0;
      if (others > 0) await setTimeout(others * tookMs);
      yield piece;
      askedAt = performance.now();
    }
  } finally {
    if (bytes >= LARGE_BYTES) count(-1);
  }
}
