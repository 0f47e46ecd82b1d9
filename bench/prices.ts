import { isDeepStrictEqual } from 'node:util';
import type { PumpData } from '@pumpselect/curves';
import type { ServiceResult } from '@pumpselect/selection';
import { type Servers, sql } from '../scripts/rig/servers';
import { target, verdict } from './figures';
import { inTurn, selecting } from './in-turn';
import { SERVICES, Service } from './rig';
import { onPostgres } from './searcher';
import { generatedServices } from './services';

const UPDATES = 10;
const COMPARED = 50;

type Installation = Awaited<ReturnType<Servers['installation']>>;

async function copyOf(original: Installation, servers: Servers): Promise<Installation> {
  const copy = await servers.installation();
  const [from, to] = [original, copy].map(({ DATABASE_URL }) => new URL(DATABASE_URL).pathname.slice(1));
  const server = new URL('/postgres', copy.DATABASE_URL).href;
  await sql(server, `DROP DATABASE ${to}`);
  await sql(server, `CREATE DATABASE ${to} TEMPLATE ${from}`);
  return copy;
}

/** Every price rises by a tenth of the first, which keeps their order. */
function priceList(catalog: PumpData[], update: number): Buffer {
  const rows = catalog.map(({ vendor, model, speedRpm, stages, price, currency }) =>
    [vendor, model, speedRpm, stages, ((price! * (10 + update)) / 10).toFixed(2), currency].join(),
  );
  return Buffer.from(['vendor,model,speed_rpm,stages,price,currency', ...rows].join('\n'));
}

const shortlistOf = ({ shortlist }: ServiceResult): unknown =>
  shortlist.map(({ pumpId, efficiencyPct }) => [pumpId, efficiencyPct]);

/** Against a database that never had the updates. */
export async function benchPrices(
  original: Installation,
  servers: Servers,
  catalog: PumpData[],
): Promise<void> {
  const updated = await copyOf(original, servers);
  await Service.during(updated, async (service) => {
    for (let update = 1; update <= UPDATES; update++) await service.import(priceList(catalog, update));
  });
  const [stored] = await sql<{ count: number }>(
    updated.DATABASE_URL,
    'SELECT count(*)::int FROM catalog_listing',
  );
  verdict(
    stored!.count === (1 + UPDATES) * catalog.length,
    `${stored!.count} revisions of ${catalog.length} pumps have been listed`,
  );
  await onPostgres(original, (before) =>
    onPostgres(updated, async (after) => {
      const services = generatedServices(SERVICES, 3);
      const [beforeMs, afterMs] = await inTurn(
        [selecting('before the updates', before, services), selecting('after them', after, services)],
        SERVICES,
      );
      target('One service after ten price updates, against before', afterMs / beforeMs, 'at most', 1.2);
      let same = 0;
      for (const service of services.slice(0, COMPARED)) {
        if (isDeepStrictEqual(shortlistOf(await before(service)), shortlistOf(await after(service)))) same++;
      }
      verdict(same === COMPARED, `${same} of ${COMPARED} shortlists hold the same pumps after the updates`);
    }),
  );
}
