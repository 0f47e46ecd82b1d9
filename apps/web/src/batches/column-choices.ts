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

/** With the column of plants left out, so that a bad row fails alone. Undefined where there is no such column. */
export function withRowsAlone(choices: Choices, sheets: Schemas['ListSheet'][]): Choices | undefined {
  const names = sheets.flatMap((sheet) =>
    sheet.columns
      .filter(({ field }) => field === 'plant')
      .map(({ letter }) => `${prefixOf(sheet)}column ${letter}`),
  );
  const leftOut = Object.fromEntries(names.map((name) => [name, { field: NO_FIELD }]));
  return names.length > 0 ? { ...choices, columns: { ...choices.columns, ...leftOut } } : undefined;
}
