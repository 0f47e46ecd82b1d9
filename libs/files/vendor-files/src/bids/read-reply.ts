// Turns the sheets of a reply workbook into plain lines and a curve, without anything that the form itself printed.
import { type Cell, isBlank, splitHeader, type Table, type TableRow } from '@pumpselect/tables';
import { namesFlow } from '../reading/heading-rows';
import { Lookahead } from '../reading/lookahead';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { splitUnit } from '../vocabulary/figures';
import { spellingKey } from '../vocabulary/spelling';
import { CURVE_TITLE, GUIDE_SHEET, PROCESS_SHEET, QUOTATION_LINES, REPLY_HEADERS } from './reply-layout';
import { termLabelOf } from './term-labels';
import { isAmount, isLabel } from './term-lines';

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

export function isReply(tables: Table[]): boolean {
  return tables.some(headerOf);
}

/** The tables of a file that are the vendor's. Those of any other file than a reply come back as they are. */
export function withoutForm(tables: Table[], findings: Findings): Table[] {
  const headers = tables.map(headerOf);
  const first = headers.findIndex(Boolean);
  if (first < 0) return tables.filter(({ sheet }) => tables.length === 1 || !is(sheet, PROCESS_SHEET));
  const answered = tables.flatMap((table, at) => {
    const header = headers[at];
    if (header) return answersOf(table, header, findings) ?? [];
    const { file, sheet } = table;
    const isOurs = [GUIDE_SHEET, PROCESS_SHEET].some((name) => is(sheet, name));
    if (!isOurs && at > first) {
      const message = `skipped: it is no sheet of the reply form; put what it offers on the sheet of its tag, under the row that starts with "${REPLY_HEADERS.item}"`;
      findings.warn('table-skipped', message, { file, sheet });
    }
    return [];
  });
  if (
    answered.some(({ rows }) =>
      [...rows].some(({ cells }) => !QUOTATION_LINES.some(([name]) => is(cells[0], name))),
    )
  )
    return answered;
  const message = `this reply form quotes no pump; on the sheet of each tag that is quoted for, fill in the column "${REPLY_HEADERS.answer}"`;
  findings.error('empty-form', message, { file: tables[0]!.file });
  return [];
}

/** Undefined for a sheet that is as it was sent. */
function answersOf(table: Table, header: TableRow, findings: Findings): Table | undefined {
  const [item, answer, unit] = [REPLY_HEADERS.item, REPLY_HEADERS.answer, REPLY_HEADERS.unit].map((text) =>
    header.cells.findIndex((cell) => is(cell, text)),
  ) as [number, number, number];
  const rows: TableRow[] = [];
  let curveHeader: TableRow | undefined;
  let [isInCurve, isTitle] = [false, false];
  for (const row of table.rows) {
    const { cells, details } = row;
    const [label = '', value = '', stated = ''] = [cells[item], cells[answer], cells[unit]];
    if (row.number <= header.number) continue;
    const followsTitle = isTitle;
    isTitle = is(label, CURVE_TITLE);
    if (isTitle) continue;
    if (termLabelOf(label)?.name === 'tag') isInCurve = false;
    if (
      (followsTitle || (namesFlow(label) && !termLabelOf(label)?.rank && isLabel(value))) &&
      !cells.some(isAmount)
    )
      [curveHeader, isInCurve] = [row, true];
    else if (isInCurve || followsTitle) {
      isInCurve = true;
      rows.push(...(curveHeader ? [curveHeader, row] : [row]));
      curveHeader = undefined;
    } else if (isBlank(value)) {
      if (!isAmount(stated)) continue;
      const message = `${quoted(stated)} stands in the column "${REPLY_HEADERS.unit}"; move it to "${REPLY_HEADERS.answer}"`;
      findings.error('misplaced-answer', message, { file: table.file, sheet: table.sheet, row: row.number });
    } else {
      const detail = details?.get(answer);
      // A unit in the answer or in the label holds over the printed one.
      const name =
        stated && !splitUnit(value).unit && !splitHeader(String(label)).unit ? `${label} (${stated})` : label;
      rows.push({ ...row, cells: [`${name}:`, value], details: detail && new Map([[1, detail]]) });
    }
  }
  return rows.some(({ cells }) => termLabelOf(cells[0])?.name !== 'tag') ? { ...table, rows } : undefined;
}
