import { selectPumps } from '@pumpselect/selection';
import { threadTask } from '@pumpselect/threads';
import type { Outcome } from '../results/results';
import { encodeResult, type StoredResult } from '../results/stored-result';
import { type EngineHost, type EngineInput, plantOf } from './engine-input';
import { threadCatalog } from './thread-catalog';

export default threadTask<EngineInput, EngineHost, Outcome[]>(async ({ plants, catalogVersion }, host) => {
  const parsed = plants.map((plant) => ({ id: plant.id, services: plantOf(plant).services }));
  const source = await threadCatalog.source(
    host,
    catalogVersion,
    parsed.flatMap(({ services }) => services),
  );
  const outcomes: Outcome[] = [];
  for (const { id, services } of parsed) {
    const results: StoredResult[] = [];
    for (const service of services) {
      void host.began({ id, tag: service.tag });
      results.push(encodeResult(await selectPumps(service, source)));
    }
    outcomes.push({ id, services: results });
  }
  return outcomes;
});
