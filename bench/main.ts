// npm run bench [-- PART…]. docs/performance.md describes each part.
import 'reflect-metadata';
import { availableParallelism } from 'node:os';
import { MISSING_SERVERS, Servers } from '../scripts/rig/servers';
import { benchBatches, benchEmbedded, benchWorkers } from './batches';
import { note } from './figures';
import { benchImport } from './import';
import { benchLatency } from './latency';
import { benchLoad } from './load';
import { catalog, csvOf } from './rig';
import { benchLargeCatalog, benchSearch } from './search';

const PARTS = ['import', 'search', 'large', 'batches', 'latency', 'workers', 'load', 'embedded'];

async function main(asked: string[]): Promise<void> {
  if (asked.some((part) => !PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}.`);
  if (MISSING_SERVERS.length > 0) throw new Error(`Install ${MISSING_SERVERS.join(' and ')} first.`);
  const runs = (part: string): boolean => asked.length === 0 || asked.includes(part);
  note(`Node ${process.version}, ${availableParallelism()} cores`);
  const pumps = catalog();
  const csv = await csvOf(pumps);
  const servers = await Servers.start();
  try {
    const environment = await servers.installation();
    await benchImport(environment, csv);
    if (runs('search') || runs('large')) {
      const smallMs = await benchSearch(environment, pumps);
      if (runs('large')) await benchLargeCatalog(await servers.installation(), smallMs);
    }
    if (runs('batches')) await benchBatches(environment, pumps);
    if (runs('latency')) await benchLatency(environment);
    if (runs('workers')) await benchWorkers(environment);
    if (runs('load')) await benchLoad(environment);
  } finally {
    await servers.stop();
  }
  if (runs('embedded')) await benchEmbedded(csv);
}

void main(process.argv.slice(2));
