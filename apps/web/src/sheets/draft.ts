// What this browser has changed on an import's pages, until the import is read again.
import type { PageTracing } from '@pumpselect/tracing';
import type { Schemas } from '../api/client';
import { ownKey } from '../shell/session';
import type { PageReading } from './page-state';

type Import = Pick<Schemas['CatalogImport'], 'report' | 'options'>;
type Options = Import['options'];
type Report = NonNullable<Import['report']>;

/** By `keyOf` their pages. */
export type Draft = Record<string, PageTracing>;

const STORED = 'pumpselect.review.';
/** As long as the service keeps a preview. */
const KEPT_MS = 7 * 24 * 3_600_000;

export const keyOf = ({ file, page }: Pick<PageReading, 'file' | 'page'>): string => `${page} ${file}`;

function read(key: string): { savedAt: number; draft: Draft } | null {
  return JSON.parse(localStorage.getItem(key) ?? 'null') as ReturnType<typeof read>;
}

export function storedDraft(importId: string): Draft {
  return read(ownKey(STORED) + importId)?.draft ?? {};
}

export function dropDraft(importId: string): void {
  localStorage.removeItem(ownKey(STORED) + importId);
}

/** Tells whether the browser had room for it. */
export function storeDraft(importId: string, draft: Draft): boolean {
  try {
    if (Object.keys(draft).length === 0) dropDraft(importId);
    else localStorage.setItem(ownKey(STORED) + importId, JSON.stringify({ savedAt: Date.now(), draft }));
    return true;
  } catch {
    return false;
  }
}

export function dropOldDrafts(): void {
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(STORED)))
    if (read(key)!.savedAt < Date.now() - KEPT_MS) localStorage.removeItem(key);
}

/** The options, with the draft's tracings in place of the earlier ones of the same pages. */
export function withDraft({ report }: Import, options: Options, draft: Draft): Options {
  const pages = report?.pages ?? [];
  if (!pages.some((page) => keyOf(page) in draft)) return options;
  const files = new Map(Object.entries(options.files ?? {}));
  const names = [...new Set(pages.map(({ file }) => file))];
  // Given for all files, or under a pattern. The report has each one as it was taken.
  const unnamed = [options, ...[...files].filter(([key]) => !names.includes(key)).map(([, own]) => own)];
  const traced = new Set(unnamed.flatMap(({ tracings = [] }) => tracings.map(({ page }) => page)));
  // A name also matches a file of that name within an archive. The later entry wins, so each has one, the longest last.
  for (const file of names.sort((a, b) => a.length - b.length)) {
    const [own, ownPages] = [files.get(file), pages.filter((page) => page.file === file)];
    const earlier =
      own?.tracings ?? ownPages.filter(({ page }) => traced.has(page)).map(({ tracing }) => tracing);
    const all = [...earlier, ...ownPages.flatMap((page) => draft[keyOf(page)] ?? [])];
    files.delete(file);
    files.set(file, {
      ...own,
      tracings: [...new Map(all.map((tracing) => [tracing.page, tracing])).values()],
    });
  }
  return { ...options, tracings: undefined, files: Object.fromEntries(files) };
}

/** The service names a faulty tracing by its place in the options; a person knows it by its page. */
export function pageAt(path: string, { files = {} }: Options): string | undefined {
  const [, file = '', index] = /^files\.(.*)\.tracings\[(\d+)\]/.exec(path) ?? [];
  const tracing = files[file]?.tracings?.[Number(index)];
  return tracing && `${file}, page ${tracing.page}`;
}

/** The report, without the questions that have since been answered on a page. */
export function withoutAnswered(report: Report, draft: Draft): Report {
  const isAnswered = ({ option, file }: Report['questions'][number]): boolean =>
    (report.pages ?? []).some((page) => {
      const { vendor, model, speedRpm: speed } = draft[keyOf(page)]?.pump ?? {};
      const typed: Record<string, unknown> = { vendor, model, speed };
      return page.file === file && page.status === 'needs-help' && typed[option] !== undefined;
    });
  return { ...report, questions: report.questions.filter((question) => !isAnswered(question)) };
}
