import { DEFAULT_LIMITS } from '@pumpselect/input';
import { readTables, writeWorkbook } from '@pumpselect/tables';

type Value = string | number | null;

export interface OfferAnswers {
  tag: string;
  /** By the form's labels, such as `{ Model: 'AX', Speed: 2950, 'Rated flow': 220, Price: 14200 }`. */
  lines: Record<string, Value>;
  /** Rows of flow, head, efficiency and NPSHr. */
  curve?: Value[][];
  /** Other units than the printed ones, by label. */
  units?: Record<string, string>;
  /** In place of the printed header of the curve. */
  curveHeader?: string[];
}

export interface ReplyAnswers {
  /** The lines of the sheet "Quotation": `Vendor`, `Quotation No`, `Currency`, `Valid until`. */
  quotation: Record<string, Value>;
  /** A second offer for a tag goes on a copy of its sheet. */
  offers: OfferAnswers[];
}

function filled(rows: Value[][], { lines, units = {}, curve = [], curveHeader }: Omit<OfferAnswers, 'tag'>) {
  const copy = rows.map((row) => [...row]);
  const lineOf = (label: string) => {
    const line = copy.find(([first]) => first === label);
    if (!line) throw new Error(`the form has no line "${label}"`);
    return line;
  };
  for (const [label, value] of Object.entries(lines)) lineOf(label)[1] = value;
  for (const [label, unit] of Object.entries(units)) lineOf(label)[2] = unit;
  if (curveHeader) copy[copy.length - 1] = curveHeader;
  return [...copy, ...curve];
}

/** The reply workbook of an enquiry, as a vendor would send it back. */
export async function filledReply(bytes: Uint8Array, { quotation, offers }: ReplyAnswers): Promise<Buffer> {
  const tables = await readTables({ name: 'reply.xlsx', bytes }, DEFAULT_LIMITS);
  const unused = new Set(offers);
  const sheets = tables.flatMap(({ sheet: name = '', rows: stored }) => {
    const rows: Value[][] = [];
    for (const { number, cells } of stored) {
      while (rows.length < number - 1) rows.push([]);
      rows.push(cells);
    }
    if (name === 'Quotation') return { name, columns: [], rows: filled(rows, { lines: quotation }) };
    const own = offers.filter(({ tag }) => rows[0]?.[1] === 'Your offer' && rows[1]?.[1] === tag);
    for (const offer of own) unused.delete(offer);
    const copies = own.length > 0 ? own.map((offer) => filled(rows, offer)) : [rows];
    return copies.map((copy) => ({ name, columns: [], rows: copy }));
  });
  for (const { tag } of unused) throw new Error(`the form has no sheet for ${tag}`);
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeWorkbook(sheets)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
