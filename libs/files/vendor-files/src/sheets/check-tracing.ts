import { InputError, type Limits } from '@pumpselect/input';
import type { PageTracing } from '@pumpselect/tracing';
import { optionsFor } from '../options/file-options';
import type { ImportOptions } from '../options/import-options';
import { importFrom } from '../prepare-import';
import type { ImportReport, PageReading } from '../report/import-report';
import { takePages } from './take-pages';

/**
 * The report of an import of this one page, as if a person had seen it. It opens no file: `pages` are those of one
 * file, from an earlier report.
 */
export async function checkTracing(
  pages: PageReading[],
  tracing: PageTracing,
  options: ImportOptions,
  limits: Limits,
): Promise<ImportReport> {
  const page = pages.find((one) => one.page === tracing.page);
  if (!page) throw InputError.at('tracing.page', `page ${tracing.page} was not read in this import`);
  const traced = { ...page, printed: [], isModelAssumed: undefined, tracing: { ...tracing, seen: true } };
  const { report } = await importFrom({ ...options, confirm: false }, { limits }, (reading) =>
    Promise.resolve({
      files: 1,
      tables: [],
      pages: takePages(page.file, [traced], optionsFor(page.file, options), reading),
    }),
  );
  return report;
}
