import type { PageTracing } from '@pumpselect/tracing';
import type { Schemas } from '../api/client';
import { type ImportPlace, pageOf } from '../imports/place';
import { queryOf } from '../parts/address';

export type PageReading = NonNullable<NonNullable<Schemas['CatalogImport']['report']>['pages']>[number];

export const PAGE_STATES = {
  read: { label: 'Read', colour: 'green', needsReview: false },
  'in-doubt': { label: 'In doubt', colour: 'yellow', needsReview: true },
  'needs-help': { label: 'Needs help', colour: 'red', needsReview: true },
  'no-curves': { label: 'No curves', colour: 'gray', needsReview: false },
  reviewed: { label: 'Reviewed', colour: 'green', needsReview: false },
  'left-out': { label: 'Left out', colour: 'gray', needsReview: false },
  changed: { label: 'Changed', colour: 'blue', needsReview: true },
};

export type PageState = keyof typeof PAGE_STATES;

export const usesCurves = ({ curves }: PageTracing): boolean => curves.some(({ shows }) => shows);

/** `edited`: its tracing in this browser's draft. `doubted`: the ids of the pumps in doubt. */
export function stateOf(
  { status, tracing, pumpIds, doubts }: PageReading,
  edited: PageTracing | undefined,
  doubted: ReadonlySet<string>,
): PageState {
  if (edited) return !edited.seen ? 'changed' : usesCurves(edited) ? 'reviewed' : 'left-out';
  if (status === 'needs-help') return status;
  if (status === 'no-curves') return tracing.seen ? 'left-out' : status;
  if (pumpIds.some((id) => doubted.has(id))) return 'in-doubt';
  return tracing.seen ? 'reviewed' : doubts.length > 0 ? 'in-doubt' : 'read';
}

export function doubtedIn({ report }: Pick<Schemas['CatalogImport'], 'report'>): Set<string> {
  const pumps = report?.pumps.filter(({ inDoubt, status }) => inDoubt || status === 'faulty') ?? [];
  return new Set(pumps.map(({ pumpId }) => pumpId));
}

export function reviewAddress(
  found: { place: ImportPlace; id: string },
  { file, page }: Pick<PageReading, 'file' | 'page'>,
): string {
  return `${pageOf(found)}/review${queryOf({ file, page: String(page) })}`;
}

/** A tracing goes by its file's name, so it could not be kept to one of two files that share a name. */
export function sharesName(pages: readonly PageReading[], { file }: PageReading): boolean {
  const same = pages.filter((other) => other.file.toLowerCase() === file.toLowerCase());
  return (
    new Set(same.map((other) => other.file)).size > 1 ||
    new Set(same.map(({ page }) => page)).size < same.length
  );
}

export const sentence = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1).replace(/\.?$/, '.');
