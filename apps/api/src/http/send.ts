import { once } from 'node:events';
import type { JsonText } from '@pumpselect/requests';
import type { Response } from 'express';
import { exchangeOf } from './exchange';
import { paced } from './pace';

/** Small pieces are joined up to this size, so that a short answer is one write, with its length. */
const WRITE_BYTES = 64 * 1024;
/** A caller that reads nothing for this long is cut off, which frees the thread that writes its document. */
const MOST_UNREAD_SECONDS = 60;
const RECHECK_EVERY_MS = 1000;

async function* joined(pieces: AsyncIterable<Uint8Array | string>): AsyncGenerator<Buffer, void> {
  const held: Uint8Array[] = [];
  let bytes = 0;
  for await (const piece of pieces) {
    held.push(typeof piece === 'string' ? Buffer.from(piece) : piece);
    if ((bytes += held.at(-1)!.length) < WRITE_BYTES) continue;
    yield Buffer.concat(held.splice(0));
    bytes = 0;
  }
  yield Buffer.concat(held);
}

async function drained(response: Response): Promise<void> {
  const { signal, settings } = exchangeOf(response.req);
  const seconds = Math.min(MOST_UNREAD_SECONDS, settings.secondsPerFile);
  // A reset also drops what the system has buffered for the caller.
  const timer = setTimeout(() => response.socket?.resetAndDestroy(), 1000 * seconds);
  await once(response, 'drain', { signal }).finally(() => clearTimeout(timer));
}

/**
 * Writes no faster than the caller reads, and no longer than its key is in force. A fault before the first write is
 * answered as any other; a later one cuts the connection, so that a part never passes for the whole.
 */
export async function sendPieces(
  response: Response,
  pieces: AsyncIterable<Uint8Array | string>,
): Promise<void> {
  const writes = paced(joined(pieces), exchangeOf(response.req).principal?.team ?? '');
  try {
    const first = (await writes.next()).value!;
    if (first.length < WRITE_BYTES) return void response.end(first);
    response.write(first);
    let checkedAt = performance.now();
    for await (const piece of writes) {
      if (response.writableNeedDrain) await drained(response);
      const { signal, recheckAccess } = exchangeOf(response.req);
      signal.throwIfAborted();
      if (performance.now() - checkedAt > RECHECK_EVERY_MS) {
        await recheckAccess?.();
        checkedAt = performance.now();
      }
      response.write(piece);
    }
    response.end();
  } finally {
    await writes.return();
  }
}

export async function sendJson(response: Response, json: JsonText): Promise<void> {
  response.type('json');
  if (typeof json === 'string') response.end(json);
  else await sendPieces(response, json);
}
