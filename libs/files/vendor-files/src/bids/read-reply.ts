// Turns the sheets of a reply workbook into plain lines and a curve, without anything that the form itself printed.
import { type Cell, isBlank, type Table, type TableRow } from '@pumpselect/tables';
import { namesFlow } from '../reading/heading-rows';
import { Lookahead } from '../reading/lookahead';
import type { Findings } from '../report/findings';
import { splitUnit } from '../vocabulary/figures';
import { spellingKey } from '../vocabulary/spelling';
import { CURVE_TITLE, GUIDE_SHEET, PROCESS_SHEET, QUOTATION_SHEET, REPLY_HEADERS } from './reply-layout';
import { termLabelOf } from './term-labels';

/** A vendor may put a letterhead above the header. */
const ROWS_TO_SEARCH = 20;

const is = (cell: Cell | undefined, text: string): boolean =>
  spellingKey(String(cell ?? '')) === spellingKey(text);

function headerOf({ rows }: Table): TableRow | undefined {
  const { item, answer } = REPLY_HEADERS;
  return new Lookahead(rows)
    .peek(ROWS_TO_SEARCH)
    .find(({ cells }) => [item, answer].every((text) => cells.some((cell) => is(cell, text))));
}

/** The tables of a file that are the vendor's. Those of any other file than a reply come back as they are. */
export function withoutForm(tables: Table[], findings: Findings): Table[] {
  const headers = tables.map(headerOf);
  const first = headers.findIndex(Boolean);
  if (first < 0) return tables.filter(({ sheet }) => tables.length === 1 || !is(sheet, PROCESS_SHEET));
  const answered = tables.flatMap((table, at) => {
    const header = headers[at];
    if (header) return answersOf(table, header) ?? [];
    const { file, sheet } = table;
    const isOurs = [GUIDE_SHEET, PROCESS_SHEET].some((name) => is(sheet, name));
    if (!isOurs && at > first) {
      const message = `skipped: it is no sheet of the reply form; put what it offers on the sheet of its tag, under the row that starts with "${REPLY_HEADERS.item}"`;
      findings.warn('table-skipped', message, { file, sheet });
    }
    return [];
  });
  if (answered.some(({ sheet }) => !is(sheet, QUOTATION_SHEET))) return answered;
  const message = `this reply form quotes no pump; on the sheet of each tag that is quoted for, fill in the column "${REPLY_HEADERS.answer}"`;
  findings.error('empty-form', message, { file: tables[0]!.file });
  return [];
}

/** Undefined for a sheet that is as it was sent. */
function answersOf(table: Table, header: TableRow): Table | undefined {
  const [item, answer, unit] = [REPLY_HEADERS.item, REPLY_HEADERS.answer, REPLY_HEADERS.unit].map((text) =>
    header.cells.findIndex((cell) => is(cell, text)),
  ) as [number, number, number];
  const rows: TableRow[] = [];
  let curveHeader: TableRow | undefined;
  let isInCurve = false;
  for (const row of table.rows) {
    const { cells, details } = row;
    const [label = '', value = '', stated = ''] = [cells[item], cells[answer], cells[unit]];
    if (row.number <= header.number || is(label, CURVE_TITLE)) continue;
    if (termLabelOf(label)?.name === 'tag') isInCurve = false;
    if (
      cells.some(namesFlow) &&
      !termLabelOf(label)?.rank &&
      typeof value === 'string' &&
      /^\p{L}/u.test(value)
    )
      [curveHeader, isInCurve] = [row, true];
    else if (isInCurve) {
      rows.push(...(curveHeader ? [curveHeader, row] : [row]));
      curveHeader = undefined;
    } else if (!isBlank(value)) {
      const detail = details?.get(answer);
      // A unit in the answer holds over the printed one.
      const name = stated && !splitUnit(value).unit ? `${label} (${stated})` : label;
      rows.push({ ...row, cells: [name, value], details: detail && new Map([[1, detail]]) });
    }
  }
  return rows.some(({ cells }) => termLabelOf(cells[0])?.name !== 'tag') ? { ...table, rows } : undefined;
}
