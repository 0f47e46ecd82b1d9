import { readSheet } from '@pumpselect/curve-sheets';
import { InputError, type InputFile } from '@pumpselect/input';
import type { FileOptions } from '../options/import-options';
import { chosenPages } from '../options/pages';
import type { Reading } from '../reading/source';
import type { PageReading } from '../report/import-report';
import { takePages } from './take-pages';

/** Reads a PDF or a picture into the drafts. A tracing among the options stands in place of the reader's own. */
export async function readPages(
  file: InputFile,
  options: FileOptions,
  reading: Reading,
): Promise<PageReading[]> {
  const { tracings = [] } = options;
  const read = await readSheet(file, {
    limits: reading.limits,
    choose(pageCount) {
      const stray = tracings.find(({ page }) => page > pageCount);
      if (stray) throw InputError.at(file.name, `it has no page ${stray.page}; remove that page's tracing`);
      return chosenPages(options.pages, pageCount, file.name);
    },
    onProgress: (done, total) => reading.onProgress?.({ file: file.name, done, total }),
  });
  const pages = read.map((page) => {
    const corrected = tracings.find((tracing) => tracing.page === page.page);
    if (corrected) return { ...page, tracing: corrected, isModelAssumed: undefined };
    if (!page.isModelAssumed || !options.model) return page;
    const pump = { ...page.tracing.pump, model: options.model };
    return { ...page, tracing: { ...page.tracing, pump }, isModelAssumed: undefined };
  });
  return takePages(file.name, pages, options, reading);
}
