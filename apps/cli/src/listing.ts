import Table from 'cli-table3';
import { asJson, printable, write } from './files';

export const LIST_FORMATS = ['table', 'json'] as const;

/** Prints items as JSON, or these of their fields as a table. */
export function list<Item extends object>(
  items: Item[],
  fields: (keyof Item & string)[],
  { format, out }: { format?: string; out?: string },
): Promise<void> {
  if (format === 'json' || (!format && out?.endsWith('.json'))) return write(asJson(items), out);
  const table = new Table({ head: fields, style: { head: [], border: [], compact: true } });
  table.push(...items.map((item) => fields.map((field) => printable(String(item[field] ?? '')))));
  return write(`${table.toString()}\n`, out);
}
