import { canMean, columnLetters, isBlank, refuseUncalculated, type TableRow } from '@pumpselect/tables';
import { isColumn, type Plan } from '../layouts/layout';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import type { Stated } from '../vocabulary/roles';
import type { Source } from './source';

function columnsReadBy({ columns, series }: Plan): Set<number> {
  const ofCurves = series.flatMap(({ value, flow, level }) => (level ? [value, flow, level] : [value, flow]));
  return new Set(
    [...columns.filter(({ role }) => role), ...ofCurves.filter(isColumn)].map(({ index }) => index),
  );
}

/** Reports what a workbook knows of a cell and its text does not show. Each kind is reported once for a sheet. */
export class WorkbookNotes {
  private read = new Set<number>();
  private priceColumn: number | undefined;
  /** By row: the currency that a line above a table shows in a cell's format. */
  private readonly currencies = new Map<number, string>();
  private readonly said = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly findings: Findings,
  ) {}

  /** Until its label has been calculated, no row can be told from data. Throws an InputError. */
  seeLabel(row: TableRow): void {
    if (!row.details) return;
    const first = row.cells.findIndex((cell) => !isBlank(cell));
    refuseUncalculated(row, this.source.table, (column) => column === first);
  }

  /** Any cell of a header or of the lines above it may state a fact. Throws an InputError. */
  seeHeading(rows: TableRow[]): void {
    for (const row of rows) {
      refuseUncalculated(row, this.source.table);
      for (const { currency } of row.details?.values() ?? [])
        if (currency) this.currencies.set(row.number, currency);
    }
  }

  startBlock(plan: Plan): void {
    this.read = columnsReadBy(plan);
    this.priceColumn = plan.columns.find(({ role }) => role === 'price')?.index;
    const { hiddenColumns = [] } = this.source.table;
    const hidden = [...this.read].filter((index) =>
      hiddenColumns.some(([first, last]) => index >= first && index <= last),
    );
    if (hidden.length === 0) return;
    const names = hidden
      .toSorted((a, b) => a - b)
      .map(columnLetters)
      .join(', ');
    this.warn(
      'hidden-columns',
      `hidden columns were read all the same (${names}); to leave one out, delete it`,
    );
  }

  /** A formula that was never calculated does no harm in a column that is left out. Throws an InputError. */
  refuseUnusable(row: TableRow): void {
    if (row.details) refuseUncalculated(row, this.source.table, (column) => this.read.has(column));
  }

  /** `price` and `currency` are those that hold for the row. */
  seeData(row: TableRow, { price, currency }: { price?: Stated; currency?: Stated }): void {
    const { hidden, details, number } = row;
    if (hidden) {
      const message =
        'this row is hidden or filtered out, and was read all the same, like any further hidden row; to leave one out, delete it';
      this.warn('hidden-rows', message, number);
    }
    for (const [column, { formula, struck }] of details ?? []) {
      if (!this.read.has(column)) continue;
      const cell = `${columnLetters(column)}${number}`;
      if (struck)
        this.warn(
          'struck-cells',
          `cells such as ${cell} are struck out, and were read all the same; to leave one out, delete it`,
          number,
        );
      if (formula !== 'unconfirmed') continue;
      const message = `the stored results of formulas such as ${cell} were used, and may be out of date; open the workbook in a spreadsheet, recalculate it and save it`;
      this.warn('unconfirmed-formulas', message, number);
    }
    const shown =
      details?.get(this.priceColumn ?? -1)?.currency ?? (price?.at && this.currencies.get(price.at.row));
    if (!shown || (currency && canMean(shown, String(currency.cell)))) return;
    const message = currency
      ? `the price's format shows ${quoted(shown)}, but its currency is stated as ${quoted(currency.cell)}, which is used; correct one of them`
      : `the price shows ${quoted(shown)} only in its format, which is not read; add a column "Currency"`;
    this.warn('currency-in-format', message, price?.at?.row ?? number);
  }

  private warn(code: string, message: string, row?: number): void {
    if (this.said.has(code)) return;
    this.said.add(code);
    this.findings.warn(code, message, { ...this.source.place, row });
  }
}
