import type { CatalogImport } from '@pumpselect/imports';
import { inputErrorOf } from '@pumpselect/input';
import { Settings } from '@pumpselect/settings';
import {
  describeImport,
  exportCatalog,
  importError,
  type ImportReport,
  parseImportOptions,
  prepareImport,
} from '@pumpselect/vendor-files';
import type { Command } from 'commander';
import { Refusal, ServiceError } from '../client';
import { withWorker } from '../connect';
import { asJson, formatFor, formOf, type OutputOptions, printable, readInput, say, write } from '../files';
import { LIST_FORMATS } from '../listing';
import { withPageBar } from '../page-bar';
import { fieldsOf, withImportOptions } from './import-options';
import { withOutput } from './options';

const CHECK_FORMATS = [...LIST_FORMATS, 'csv'] as const;

type Flags = OutputOptions & Record<string, string | boolean | undefined>;

function described(report: ImportReport): string {
  return `${printable(describeImport(report)).trimEnd()}\n`;
}

function refuseUnless(report: ImportReport): void {
  if (!report.accepted) throw importError(report);
}

async function check(paths: string[], flags: Flags): Promise<void> {
  const { limits } = new Settings(process.env);
  const format = formatFor(flags, CHECK_FORMATS);
  const options = parseImportOptions(await fieldsOf(flags, limits));
  const files = await Promise.all(paths.map((path) => readInput(path, limits)));
  const { report, revisions } = await withPageBar((onProgress) =>
    prepareImport(files, options, { limits, onProgress }),
  );
  if (format !== 'csv') await write(format === 'json' ? asJson(report) : described(report), flags.out);
  refuseUnless(report);
  if (format !== 'csv') return;
  say(described(report));
  await write(
    exportCatalog(
      revisions.map(({ data }) => data),
      'csv',
    ),
    flags.out,
  );
}

function summary({ dryRun, version, affected }: CatalogImport): string {
  const held = affected?.total ? ` ${affected.total} stored shortlists hold a pump that this changes.` : '';
  if (dryRun) return `A preview: nothing was stored.${held}`;
  return version === null ? 'The catalog is unchanged.' : `The catalog is now at version ${version}.${held}`;
}

async function importFiles(paths: string[], flags: Flags): Promise<void> {
  const { limits } = new Settings(process.env);
  const body = await formOf(paths, limits);
  for (const [name, value] of Object.entries(await fieldsOf(flags, limits))) body.append(name, value);
  const done = await withWorker((client) =>
    withPageBar((show) =>
      client.finished<CatalogImport>(
        '/v1/catalog/imports',
        { body, query: { dryRun: flags.dryRun } },
        ({ progress }) => progress && show(progress),
      ),
    ).catch((error: unknown) => {
      if (!(error instanceof Refusal && 'report' in error.document)) throw error;
      return { ...error.document, status: 'failed' } as unknown as CatalogImport;
    }),
  );
  const { report, error } = done;
  if (done.status === 'cancelled')
    throw new ServiceError('The import was cancelled, and nothing was stored.');
  if (report)
    await write(formatFor(flags, LIST_FORMATS) === 'json' ? asJson(done) : described(report), flags.out);
  if (error) throw error.errors ? inputErrorOf(error) : new ServiceError(error.message);
  if (report) refuseUnless(report);
  say(summary(done));
}

export function addImports(catalog: Command): void {
  withImportOptions(withOutput(catalog.command('check <files...>'), CHECK_FORMATS))
    .description('read curve files and store nothing; csv prints them in the canonical form')
    .action(check);
  withImportOptions(withOutput(catalog.command('import <files...>'), LIST_FORMATS))
    .description('add curve files to the catalog, as one version')
    .option('--mapping-name <name>', 'a saved mapping')
    .option('--dry-run', 'show what would change, and change nothing')
    .action(importFiles);
}
