import type { CatalogReader } from '@pumpselect/catalog';
import { compilePump, type PumpRevision } from '@pumpselect/curves';
import { explainPumpAmong, type Explanation, type Service } from '@pumpselect/selection';
import { threadTask } from '@pumpselect/threads';
import { threadCatalog } from './thread-catalog';

export interface ExplainInput {
  service: Service;
  revision: PumpRevision;
  catalogVersion: number;
}

export default threadTask<ExplainInput, CatalogReader, Explanation>(
  async ({ service, revision, catalogVersion }, host) =>
    explainPumpAmong(service, compilePump(revision), await threadCatalog.source(host, catalogVersion, [])),
);
