import { isBlank, type TableRow } from '@pumpselect/tables';
import { findUnit } from '@pumpselect/units';
import { splitQuantity } from '../quantities/read-quantity';
import { type Column, columnFor, isUnknown } from './column';
import { CellList, RowList } from './place-lists';
import type { PumpList } from './pump-list';
import { textIn } from './row-kinds';
import { type ListedService, targetOf } from './row-targets';
import { SkippedRows } from './skipped-rows';

function isOtherUnit(cell: string, { unit }: Column): boolean {
  const [own, stated] = [splitQuantity(cell)?.unit, unit].map((text) => findUnit(text ?? ''));
  return Boolean(own && stated && (own.dimension !== stated.dimension || own.size !== stated.size));
}

/** A list's "Motor power" is often a first guess for the electrical design, and not a motor that has been bought. */
function mayBeEstimate({ header, targets, isAssigned }: Column): boolean {
  return targets[0]?.path[0] === 'motor' && !isAssigned && !/^(given|existing)/i.test(header);
}

/** What of one sheet's list was not used, or was used although its author may not see it so. */
export class SheetAccount {
  readonly leftOutRows = new RowList();
  readonly skippedRows = new SkippedRows();
  readonly hiddenRows = new RowList();
  /** By index: those whose header names no field, and those that hold something under no header. */
  readonly unreadColumns = new Set<number>();
  /** A discharge pressure, in rows that have a head. */
  supersededColumn?: Column;
  /** By their column's index: the tentative cells that were left out, and why the first was. */
  readonly unusedCells = new Map<number, { cells: CellList; reason: string }>();
  /** By index: a motor's columns that were used, and may hold only an estimate. */
  readonly motorColumns = new Set<number>();
  readonly unconfirmedFormulas = new CellList();
  readonly struckCells = new CellList();
  /** Their format shows another unit than their header. */
  readonly otherUnits = new CellList();
  /** Their format shows a currency, and their row states none. */
  readonly unstatedCurrencies = new CellList();
  /** A plant's name on a row of its own is used only if a service of that plant follows. */
  private heading?: { row: TableRow; plant: string };
  private readonly currency: Column | undefined;

  constructor(readonly list: PumpList) {
    this.currency = columnFor(list.columns, 'economics.currency');
    for (const row of list.titles) if (!row.cells.every(isBlank)) this.leftOutRows.add(row);
    for (const column of list.columns) {
      if (column.header && isUnknown(column)) this.unreadColumns.add(column.index);
    }
    for (const row of list.rows.slice(1)) this.addUnreadCells(row);
  }

  leaveOut(row: TableRow): void {
    this.leftOutRows.add(row);
  }

  addHeading(row: TableRow, plant: string): void {
    this.finish();
    this.heading = { row, plant };
  }

  addService(service: ListedService, plant: string): void {
    const { row, columns } = service;
    this.skippedRows.passService();
    if (this.heading?.plant === plant) this.useHeading(this.heading.row, columns);
    this.finish();
    if (row.hidden) this.hiddenRows.add(row);
    this.addUnreadCells(row);
    this.supersededColumn ??= columns.find(
      (column) =>
        column.targets.length > 1 &&
        !service.unused?.has(column.index) &&
        !targetOf(column, service) &&
        textIn(row, column),
    );
    this.addTentativeCells(service);
    for (const [index, { formula, formatted, currency, struck }] of row.details ?? []) {
      const column = columns[index];
      const target = column && targetOf(column, service);
      if (!target) continue;
      if (formula === 'unconfirmed') this.unconfirmedFormulas.add(row, index);
      if (struck) this.struckCells.add(row, index);
      if (formatted && isOtherUnit(textIn(row, column), column)) this.otherUnits.add(row, index);
      if (currency && target.path[0] === 'economics' && !textIn(row, this.currency)) {
        this.unstatedCurrencies.add(row, index);
      }
    }
  }

  finish(): void {
    if (this.heading) this.leftOutRows.add(this.heading.row);
    this.heading = undefined;
  }

  private addTentativeCells({ row, columns, unused }: ListedService): void {
    for (const [index, reason] of unused ?? []) {
      if (!reason) continue;
      if (!this.unusedCells.has(index)) this.unusedCells.set(index, { cells: new CellList(), reason });
      this.unusedCells.get(index)!.cells.add(row, index);
    }
    for (const column of columns) {
      if (mayBeEstimate(column) && textIn(row, column) && !unused?.has(column.index))
        this.motorColumns.add(column.index);
    }
  }

  /** A remark beside the plant's name belongs to no service. */
  private useHeading(row: TableRow, columns: Column[]): void {
    this.heading = undefined;
    if (row.hidden) this.hiddenRows.add(row);
    this.addUnreadCells(row);
    if (textIn(row, columnFor(columns, 'notes'))) this.leftOutRows.add(row);
  }

  private addUnreadCells({ cells }: TableRow): void {
    const { columns } = this.list;
    for (let index = 0; index < cells.length; index++) {
      const column = columns[index];
      if ((!column || isUnknown(column)) && !isBlank(cells[index])) this.unreadColumns.add(index);
    }
  }
}
