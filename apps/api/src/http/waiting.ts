import { setTimeout } from 'node:timers/promises';
import { inputErrorOf } from '@pumpselect/input';
import { type Failure, isFinished, type Status } from '@pumpselect/jobs';
import type { Response } from 'express';
import { exchangeOf } from './exchange';
import { RefusedError } from './problems';

const MOST_WAIT_SECONDS = 120;
/** Nearly every upload is read within this, and its sender wants the report. */
const UPLOAD_WAIT_SECONDS = 20;
const FIRST_PAUSE_MS = 3;
const LONGEST_PAUSE_MS = 250;
/** Each of a team's waiting requests makes the others ask less often, so together they ask 100 times a second. */
const PAUSE_PER_WAITER_MS = 10;
/** After a wait of this length, the key is checked again before the answer is given. */
const RECHECK_AFTER_MS = 1000;

interface Work {
  status: Status;
}

const waitersByTeam = new Map<string, number>();

async function pause(team: string, waitedMs: number, leftMs: number): Promise<void> {
  const others = waitersByTeam.get(team) ?? 0;
  const aloneMs = Math.min(FIRST_PAUSE_MS + waitedMs / 8, LONGEST_PAUSE_MS);
  waitersByTeam.set(team, others + 1);
  await setTimeout(Math.min(Math.max(aloneMs, others * PAUSE_PER_WAITER_MS), leftMs));
  waitersByTeam.set(team, waitersByTeam.get(team)! - 1);
}

/** The work as it stands, after waiting for its end as long as `Prefer: wait=SECONDS` asks (RFC 7240). */
export async function awaited<T extends Work>(
  response: Response,
  read: () => Promise<T>,
  defaultSeconds = 0,
): Promise<T> {
  const prefer = response.req.get('prefer') ?? '';
  const asked = /(?:^|[,;\s])wait\s*=\s*"?(\d+)/i.exec(prefer)?.[1];
  const seconds = Number(asked ?? (/respond-async/i.test(prefer) ? 0 : defaultSeconds));
  const began = performance.now();
  for (;;) {
    const work = await read();
    const waitedMs = performance.now() - began;
    const leftMs = 1000 * Math.min(seconds, MOST_WAIT_SECONDS) - waitedMs;
    if (isFinished(work.status) || leftMs <= 0 || response.destroyed) {
      if (waitedMs >= RECHECK_AFTER_MS) await exchangeOf(response.req).recheckAccess?.();
      return work;
    }
    await pause(exchangeOf(response.req).principal!.team, waitedMs, leftMs);
  }
}

/** Answers a POST that queued work: 200 if the caller waited and it ended in time, and otherwise 202. */
export async function accepted<T extends Work>(
  response: Response,
  location: string,
  read: () => Promise<T>,
  defaultSeconds = 0,
): Promise<T> {
  const work = await awaited(response, read, defaultSeconds);
  const waited = defaultSeconds > 0 || /wait/i.test(response.req.get('prefer') ?? '');
  response.location(location).status(waited && isFinished(work.status) ? 200 : 202);
  return work;
}

/** Answers a POST that queued vendors' files. One that is refused while the caller waits is a 422. */
export async function onceRead<T extends { error?: Failure }>(
  response: Response,
  location: string,
  upload: { state(): Promise<Work>; get(): Promise<T> },
): Promise<T> {
  await accepted(response, location, () => upload.state(), UPLOAD_WAIT_SECONDS);
  const found = await upload.get();
  if (found.error?.code === 'invalid') throw new RefusedError(inputErrorOf(found.error), found);
  return found;
}
