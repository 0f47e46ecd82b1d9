import { searchSlice, type SliceInput, storedResultOf } from '@pumpselect/records';
import { type CatalogReader, selectPumps } from '@pumpselect/selection';
import { type Task, threadTask } from '@pumpselect/threads';

export const evaluateSlice = threadTask((input: SliceInput, task: Task<CatalogReader>) =>
  searchSlice(input, task, async (service, source) => storedResultOf(await selectPumps(service, source))),
);
