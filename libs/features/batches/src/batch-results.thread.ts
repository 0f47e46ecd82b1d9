import { lazyResultOf, type PackedPlantResult } from '@pumpselect/records';
import { batchCsv, type BatchEntry, batchWorkbook, type LazyBatchEntry } from '@pumpselect/reports';
import { streamTask, type Task } from '@pumpselect/threads';

export interface PackedEntry extends Omit<BatchEntry, 'result'> {
  result?: PackedPlantResult;
}

export interface EntriesHost {
  /** The next few plants. None at the end. */
  entriesFrom(index: number): Promise<PackedEntry[]>;
}

interface SheetsInput {
  format: 'csv' | 'xlsx';
  warnings: { message: string }[];
}

async function* entriesOf(task: Task<EntriesHost>): AsyncGenerator<LazyBatchEntry> {
  for (let index = 0, page; (page = await task.host.entriesFrom(index)).length > 0; index += page.length) {
    task.step();
    for (const { result, ...entry } of page) yield { ...entry, result: result && lazyResultOf(result) };
  }
}

export const writeSheets = streamTask(({ format, warnings }: SheetsInput, task: Task<EntriesHost>) =>
  format === 'csv' ? batchCsv(entriesOf(task)) : batchWorkbook(() => entriesOf(task), warnings),
);
