import type { ListOptions } from '@pumpselect/plants';
import type { StandardisationRequest } from '@pumpselect/standardisation';
import type { OutputOptions } from '../files';

export const SELECT_FORMATS = ['table', 'json', 'csv', 'xlsx', 'pdf', 'inp'] as const;
export type SelectFormat = (typeof SELECT_FORMATS)[number];
export const STANDARDISE_FORMATS = ['table', 'json', 'xlsx', 'pdf'] as const;
export type StandardiseFormat = (typeof STANDARDISE_FORMATS)[number];

export interface CatalogOptions {
  /** Curve files, in place of a service. */
  catalog?: string[];
  /** Accepts their curves even where they are in doubt. */
  confirm?: boolean;
  /** What the files do not state, and the pages of a PDF to read. */
  vendor?: string;
  speed?: string;
  pages?: string;
}

export interface ColumnOptions extends ListOptions {
  showColumns?: boolean;
}

export interface SelectOptions extends OutputOptions<SelectFormat>, CatalogOptions, ColumnOptions {
  tag?: string;
  pump?: string;
  units?: 'si' | 'us';
}

export type StandardiseOptions = OutputOptions<StandardiseFormat> &
  Pick<SelectOptions, 'units'> &
  CatalogOptions &
  ColumnOptions &
  Partial<StandardisationRequest>;
