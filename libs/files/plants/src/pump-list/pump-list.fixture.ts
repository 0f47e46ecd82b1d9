import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { DEFAULT_LIMITS, describeProblem } from '@pumpselect/input';
import { writeWorkbook } from '@pumpselect/tables';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { checkEntry, type ListOptions, readPlants } from '..';

/** A list's entries, their documents and plants, its problems, and the warnings of its first entry. */
export async function readList(content: string | Uint8Array, options?: ListOptions) {
  const entries = [];
  const stream = Readable.from([Buffer.from(content)]);
  for await (const entry of readPlants({ name: 'f', stream }, DEFAULT_LIMITS, options)) entries.push(entry);
  const checked = entries.map((entry) => checkEntry(entry, { limits: DEFAULT_LIMITS }));
  const warnings = entries[0].warnings ?? [];
  return {
    entries,
    documents: entries.map(({ document }) => document),
    plants: checked.flatMap((each) => ('plant' in each ? each.plant : [])),
    problems: checked.flatMap((each) => ('problems' in each ? each.problems.map(describeProblem) : [])),
    warnings,
    said: (code: string) => warnings.flatMap((each) => (each.code === code ? each.message : [])).join('\n'),
  };
}

export function workbookOf(sheets: Record<string, (string | number)[][]>) {
  return buffer(writeWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, columns: [], rows }))));
}

/** The workbook with pieces of its XML replaced, in whichever part they stand. */
export function edited(workbook: Uint8Array, ...changes: [from: string, to: string][]) {
  const parts = unzipSync(workbook);
  for (const [from, to] of changes) {
    const path = Object.keys(parts).find((each) => strFromU8(parts[each]).includes(from));
    if (!path) throw new Error(`no part holds ${from}`);
    parts[path] = strToU8(strFromU8(parts[path]).replace(from, () => to));
  }
  return zipSync(parts);
}
