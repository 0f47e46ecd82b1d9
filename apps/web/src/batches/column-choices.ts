import type { Schemas } from '../api/client';

export const NO_FIELD = 'none';
export const NO_UNIT = '-';

export interface Choice {
  field: string;
  unit?: string;
}

/** What a person has said of a pump list. */
export interface Choices {
  /** By the column's name in an assignment, such as `North!column C`. */
  columns: Record<string, Choice>;
  /** By the sheet's prefix. */
  headerRows: Record<string, number>;
}

export const NO_CHOICES: Choices = { columns: {}, headerRows: {} };

export function prefixOf({ sheet }: Schemas['ListSheet']): string {
  return sheet === undefined ? '' : `${sheet}!`;
}

export function queryOf({ columns, headerRows }: Choices): { column: string[]; headerRow: string[] } {
  return {
    column: Object.entries(columns).map(
      ([name, { field, unit }]) => `${name}=${field}${unit ? `:${unit}` : ''}`,
    ),
    headerRow: Object.entries(headerRows).map(([prefix, row]) => `${prefix}${row}`),
  };
}
