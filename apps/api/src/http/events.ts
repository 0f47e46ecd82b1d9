import { setTimeout } from 'node:timers/promises';
import { isFinished, type Status } from '@pumpselect/jobs';
import type { Response } from 'express';
import { exchangeOf } from './exchange';

const EVENT_EVERY_MS = 500;

/** Server-sent events about work until it ends. The stream is cut if the work is deleted, or the key is revoked. */
export async function sendProgress(
  response: Response,
  read: () => Promise<{ status: Status }>,
): Promise<void> {
  let work = await read();
  response.type('text/event-stream').set('X-Accel-Buffering', 'no');
  while (!isFinished(work.status) && !response.destroyed) {
    // A caller that does not read misses events, rather than having them pile up.
    if (!response.writableNeedDrain) response.write(`event: progress\ndata: ${JSON.stringify(work)}\n\n`);
    await setTimeout(EVENT_EVERY_MS);
    await exchangeOf(response.req).recheckAccess?.();
    work = await read();
  }
  response.end(`event: end\ndata: ${JSON.stringify(work)}\n\n`);
}
