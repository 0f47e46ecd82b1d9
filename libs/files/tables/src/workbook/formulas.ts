import { InputError } from '@pumpselect/input';
import { type CellDetail, columnLetters, describePlace, type Table, type TableRow } from '../table';
import { isTrue } from './xml';

// A library that writes a formula cannot calculate it. openpyxl, exceljs and write-excel-file store no result;
// XlsxWriter stores 0, and asks for a calculation on opening. A spreadsheet drops that request when it saves.

/**
 * What a workbook says of its formulas' results. `pending`: they await a calculation. `manual`: a spreadsheet
 * calculated them, but perhaps not since the last change. `unstated`: it says nothing.
 */
export type Calculation = 'done' | 'pending' | 'manual' | 'unstated';

/** To follow the cell's place. LibreOffice keeps a stored 0 unless it is told to recalculate. */
export const UNCALCULATED_MESSAGE =
  'this formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it';

/** From the attributes of `calcPr`. Excel writes a calculation chain; XlsxWriter, in its manual mode too, does not. */
export function calculationOf(calcPr: Record<string, string> | undefined, hasChain: boolean): Calculation {
  if (!calcPr) return 'unstated';
  const { fullCalcOnLoad, calcCompleted = '1', calcMode, calcOnSave = '1', calcId } = calcPr;
  if (isTrue(fullCalcOnLoad)) return 'pending';
  const behind = !isTrue(calcCompleted) || (calcMode === 'manual' && !isTrue(calcOnSave));
  if (behind) return hasChain ? 'manual' : 'pending';
  return calcId === '0' && !hasChain ? 'unstated' : 'done';
}

/** Undefined where the stored result can be trusted. `stored` is undefined for a cell with no value at all. */
export function doubtAbout(
  stored: string | undefined,
  type: string,
  calculation: Calculation,
): CellDetail['formula'] {
  if (stored === undefined) return 'uncalculated';
  const empty = stored.trim() === '';
  // Only text can be calculated to nothing, as by =IF(A1>0, A1, "").
  if (empty && type !== 'str' && type !== 'inlineStr') return 'uncalculated';
  if (calculation === 'done') return undefined;
  const placeholder = type !== 's' && Number(stored) === 0;
  if (calculation === 'pending' && placeholder) return 'uncalculated';
  return calculation === 'unstated' && !placeholder ? undefined : 'unconfirmed';
}

/** Throws an InputError for the row's first formula that was never calculated, in a column that `matters`. */
export function refuseUncalculated(
  row: TableRow,
  table: Table,
  matters: (column: number) => boolean = () => true,
): void {
  for (const [column, { formula }] of row.details ?? []) {
    if (formula !== 'uncalculated' || !matters(column)) continue;
    const place = `${describePlace(table)}, cell ${columnLetters(column)}${row.number}`;
    throw InputError.at(place, UNCALCULATED_MESSAGE);
  }
}

export function refusingUncalculated(table: Table): Table {
  function* rows(): Generator<TableRow> {
    for (const row of table.rows) {
      refuseUncalculated(row, table);
      yield row;
    }
  }
  return { ...table, rows: { [Symbol.iterator]: rows } };
}
