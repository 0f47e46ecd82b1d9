import { compilePump, publishedCurves, type PumpData } from '@pumpselect/curves';
import type { StoredRevision } from '@pumpselect/selection';
import { streamTask, type Task, threadTask } from '@pumpselect/threads';
import { doubtsOf, exportCatalog, gapsWorkbook } from '@pumpselect/vendor-files';

const EXPORT_PAGE = 200;

export interface ExportHost {
  /** Each revision's data, as JSON. */
  dataOf(seqs: number[]): Promise<string[]>;
}

export const describePump = threadTask(({ data: json, ...ids }: Omit<StoredRevision, 'seq'>) => {
  const data = JSON.parse(json) as PumpData;
  return { data, doubts: doubtsOf(data), sampledCurves: publishedCurves(compilePump({ ...ids, data })) };
});

async function* pumpsOf(seqs: number[], host: ExportHost): AsyncGenerator<PumpData> {
  for (let at = 0; at < seqs.length; at += EXPORT_PAGE) {
    for (const json of await host.dataOf(seqs.slice(at, at + EXPORT_PAGE)))
      yield JSON.parse(json) as PumpData;
  }
}

export const exportPumps = streamTask(
  ({ seqs, format }: { seqs: number[]; format: 'csv' | 'xlsx' }, { host }: Task<ExportHost>) =>
    exportCatalog(pumpsOf(seqs, host), format),
);

export const askVendors = streamTask(({ seqs }: { seqs: number[] }, { host }: Task<ExportHost>) =>
  gapsWorkbook(pumpsOf(seqs, host)),
);
