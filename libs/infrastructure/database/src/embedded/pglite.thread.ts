// The embedded Postgres. It has a thread of its own, so that a query does not hold up HTTP.
// It is sent requests in the wire protocol and answers each; null asks it to shut down.
// If Postgres crashes, the reason is sent as a string.
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';

/** After these, Postgres has ended. PGlite does not notice, and would call it again without end. */
const FATAL_LINE = /^(\S+ \S+ \S+ \[\d+\] (PANIC|FATAL): |Aborted\()/;

function stopIfFatal(line: string): boolean {
  if (!FATAL_LINE.test(line)) return false;
  parentPort?.postMessage(line);
  return process.exit(1);
}

const postgres = new PGlite(workerData as string, { onStderr: stopIfFatal });
let inHand: Promise<void> = postgres.waitReady;

async function answer(request: Uint8Array | null): Promise<void> {
  if (request) return parentPort?.postMessage(new Uint8Array(await postgres.execProtocolRaw(request)));
  await postgres.close();
  process.exit();
}

parentPort?.on('message', (request: Uint8Array | null) => {
  inHand = inHand.then(() => answer(request));
});
