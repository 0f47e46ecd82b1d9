// The embedded Postgres. It has a thread of its own, so that a query does not hold up HTTP.
// It is sent requests in the wire protocol and answers each; null asks it to shut down.
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';

const postgres = new PGlite(workerData as string);
let inHand: Promise<void> = postgres.waitReady;

async function answer(request: Uint8Array | null): Promise<void> {
  if (request) return parentPort?.postMessage(new Uint8Array(await postgres.execProtocolRaw(request)));
  await postgres.close();
  process.exit();
}

parentPort?.on('message', (request: Uint8Array | null) => {
  inHand = inHand.then(() => answer(request));
});
