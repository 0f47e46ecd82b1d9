import { createHash } from 'node:crypto';
import { generatePlants } from '@pumpselect/demo';
import type { Installation } from '../support/installation';
import { lines } from '../support/samples';

export const PLANTS = 2000;
const BODY = { plants: [...generatePlants({ plants: PLANTS, seed: 11 })] };
BODY.plants.at(-1).services[0].tag = 'HOLD';

/** The batch cannot end before `outcome` is called. */
export async function submit(site: Installation): Promise<string> {
  site.gate.close();
  const { status, body } = await site.admin.post('/v1/batches', BODY);
  expect(status).toBe(202);
  return body.id;
}

/** Resolves when some plants are done and others are not. */
export async function underWay(site: Installation, id: string) {
  const { counts } = await site.admin.until(`/v1/batches/${id}`, (batch) => batch.counts.completed > 0);
  expect(counts.pending).toBeGreaterThan(0);
}

/** Waits for the batch's end, and gives a digest of each plant's result. */
export async function outcome(site: Installation, id: string): Promise<string[]> {
  site.gate.open();
  const { counts } = await site.admin.until(`/v1/batches/${id}`, ({ status }) => status === 'completed');
  expect(counts).toEqual({ total: PLANTS, completed: PLANTS, pending: 0, failed: 0, cancelled: 0 });
  const entries = lines((await site.admin.get(`/v1/batches/${id}/results`)).body);
  expect(entries.map(({ index, result }) => [index, result.services.length])).toEqual(
    BODY.plants.map(({ services }, index) => [index, services.length]),
  );
  return entries.map(({ result }) => createHash('sha256').update(JSON.stringify(result)).digest('hex'));
}
