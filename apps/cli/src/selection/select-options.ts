import type { StandardisationRequest } from '@pumpselect/standardisation';
import type { OutputOptions } from '../files';

export const SELECT_FORMATS = ['table', 'json', 'csv', 'xlsx', 'pdf', 'inp'] as const;
export type SelectFormat = (typeof SELECT_FORMATS)[number];

export interface SelectOptions extends OutputOptions<SelectFormat> {
  catalog?: string[];
  tag?: string;
  pump?: string;
  units?: 'si' | 'us';
}

export interface StandardiseOptions extends OutputOptions, Partial<StandardisationRequest> {
  catalog?: string[];
}
