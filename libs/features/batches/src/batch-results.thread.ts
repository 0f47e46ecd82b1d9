import { lazyResultOf, type PackedPlantResult } from '@pumpselect/records';
import {
  batchCsv,
  type BatchEntry,
  batchWorkbook,
  type BatchWorkbookOptions,
  type LazyBatchEntry,
} from '@pumpselect/reports';
import type { Project } from '@pumpselect/selection';
import { streamTask, type Task } from '@pumpselect/threads';

export interface PackedEntry extends Omit<BatchEntry, 'result'> {
  result?: PackedPlantResult;
  /** The plant as JSON, where its project is wanted. */
  spec?: string;
}

export interface EntriesHost {
  /** The next few plants. None at the end. */
  entriesFrom(index: number): Promise<PackedEntry[]>;
}

interface SheetsInput extends BatchWorkbookOptions {
  format: 'csv' | 'xlsx';
}

function projectOf(spec: string | undefined): Project | undefined {
  return spec === undefined ? undefined : (JSON.parse(spec) as { project?: Project }).project;
}

async function* entriesOf(task: Task<EntriesHost>): AsyncGenerator<LazyBatchEntry> {
  for (let index = 0, page; (page = await task.host.entriesFrom(index)).length > 0; index += page.length) {
    task.step();
    for (const { result, spec, ...entry } of page)
      yield { ...entry, project: projectOf(spec), result: result && lazyResultOf(result) };
  }
}

export const writeSheets = streamTask(({ format, ...options }: SheetsInput, task: Task<EntriesHost>) =>
  format === 'csv' ? batchCsv(entriesOf(task)) : batchWorkbook(() => entriesOf(task), options),
);
