/** The sheets of the workbook for a vendor. Their names are how an import knows it. */
export const SHEETS = {
  guide: 'Read me first',
  summary: 'What is missing',
  npshr: 'Fill in NPSHr',
  efficiency: 'Fill in efficiency',
  data: 'Fill in pump data',
} as const;

/** Stands for an item that the catalog has. Its value is not sent, so an old workbook cannot put an old value back. */
export const ON_FILE = 'on file';
export const NOT_NEEDED = 'not needed';
