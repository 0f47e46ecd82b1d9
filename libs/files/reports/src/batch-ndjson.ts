import type { BatchEntry } from './batch-entry';

/** A line of JSON for each plant. */
export async function* batchNdjson(entries: AsyncIterable<BatchEntry>): AsyncIterable<Uint8Array> {
  for await (const entry of entries) yield Buffer.from(`${JSON.stringify(entry)}\n`);
}
