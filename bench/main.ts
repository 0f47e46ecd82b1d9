// npm run bench [-- PART…]. docs/performance.md describes each part.
import 'reflect-metadata';
import { availableParallelism } from 'node:os';
import { tuneHeap } from '@pumpselect/threads';
import { MISSING_SERVERS, Servers } from '../scripts/rig/servers';
import { benchBatches, benchEmbedded, benchWorkers } from './batches';
import { note, seconds, shown } from './figures';
import { benchImport, importCatalog } from './import';
import { benchLargeCatalog } from './large';
import { benchLatency } from './latency';
import { benchLoad } from './load';
import { benchPrices } from './prices';
import { catalog, csvOf } from './rig';
import { benchSearch } from './search';

const PARTS = ['import', 'search', 'prices', 'large', 'batches', 'latency', 'workers', 'load', 'embedded'];

async function main(asked: string[]): Promise<void> {
  if (asked.some((part) => !PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}.`);
  if (MISSING_SERVERS.length > 0) throw new Error(`Install ${MISSING_SERVERS.join(' and ')} first.`);
  const part = async (name: string, work: () => Promise<void>): Promise<void> => {
    if (asked.length > 0 && !asked.includes(name)) return;
    console.log(name);
    try {
      note(`(this part took ${shown(await seconds(work))} s)`);
    } catch (error) {
      // The other parts take minutes, and are still worth having.
      console.error(error);
      process.exitCode = 1;
    }
  };
  // The search is timed in this process, with the heap that a worker has.
  tuneHeap();
  note(`Node ${process.version}, ${availableParallelism()} cores`);
  const pumps = catalog();
  const csv = await csvOf(pumps);
  const servers = await Servers.start();
  try {
    const environment = await servers.installation();
    const importing = await importCatalog(environment, csv);
    await part('import', () => benchImport(environment, csv, importing));
    await part('search', () => benchSearch(environment, pumps));
    await part('prices', () => benchPrices(environment, servers, pumps));
    await part('large', async () => benchLargeCatalog(environment, await servers.installation(), pumps));
    await part('batches', () => benchBatches(environment, pumps));
    await part('latency', () => benchLatency(environment));
    await part('workers', () => benchWorkers(environment));
    await part('load', () => benchLoad(environment));
  } finally {
    await servers.stop();
  }
  await part('embedded', () => benchEmbedded(csv));
}

void main(process.argv.slice(2));
