import { pipeline } from 'node:stream/promises';
import type { JsonText } from '@pumpselect/requests';
import type { Response } from 'express';

/** Small pieces are joined up to this size, so that a short answer is one write, with its length. */
const WRITE_BYTES = 64 * 1024;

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

/**
 * Writes no faster than the caller reads. A fault before the first write is answered as any other; a later one cuts
 * the connection, so that a part never passes for the whole.
 */
export async function sendPieces(
  response: Response,
  pieces: AsyncIterable<Uint8Array | string>,
): Promise<void> {
  const writes = joined(pieces);
  try {
    const first = (await writes.next()).value!;
    if (first.length < WRITE_BYTES) return void response.end(first);
    response.write(first);
    await pipeline(writes, response);
  } finally {
    await writes.return();
  }
}

export async function sendJson(response: Response, json: JsonText): Promise<void> {
  response.type('json');
  if (typeof json === 'string') response.end(json);
  else await sendPieces(response, json);
}
