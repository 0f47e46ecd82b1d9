import type { PumpData, PumpRevision } from '@pumpselect/curves';
import type { InputFile, Limits, Problem } from '@pumpselect/input';
import type { ImportOptions } from './options/import-options';
import type { Mapping } from './options/mapping';
import type { ImportReport } from './report/import-report';

export type { FileOptions, ImportOptions } from './options/import-options';
export { COLUMN_ROLES, type ColumnRole, type MappedColumn, type Mapping } from './options/mapping';
export type * from './report/import-report';
export * from './revision';

export interface ImportContext {
  limits: Limits;
  /** The catalog's current revisions of those of these pumps that it holds. Asked for 500 pumps at a time. */
  existing?: (pumpIds: string[]) => Promise<PumpRevision[]>;
}

export interface PreparedImport {
  report: ImportReport;
  /** The new and changed pumps; none if the import is refused. */
  revisions: PumpRevision[];
}

export type CatalogFormat = 'csv' | 'xlsx';

export interface Template {
  name: string;
  description: string;
}

/** Every option with a line of help, for flags and forms. `takes` is absent for a switch. */
export declare const IMPORT_OPTIONS: { name: keyof ImportOptions; takes?: string; description: string }[];
export declare const TEMPLATES: Template[];
/** Values may be text, as flags and form fields give them; `mapping` and `files` JSON or YAML text. */
export declare function parseImportOptions(raw: Record<string, unknown>): ImportOptions;
/** The document itself, or its JSON or YAML text. */
export declare function parseMapping(document: unknown): Mapping;
export declare function prepareImport(
  files: InputFile[],
  options: ImportOptions,
  context: ImportContext,
): Promise<PreparedImport>;
export declare function exportCatalog(
  pumps: AsyncIterable<PumpData> | Iterable<PumpData>,
  format: CatalogFormat,
): AsyncIterable<Uint8Array>;
/** Throws an InputError for a name that is not in TEMPLATES. */
export declare function catalogTemplate(name: string, format: CatalogFormat): AsyncIterable<Uint8Array>;
export declare function describeImport(report: ImportReport): string;
/** The errors of a refused import, for an InputError. */
export declare function importProblems(report: ImportReport): Problem[];
