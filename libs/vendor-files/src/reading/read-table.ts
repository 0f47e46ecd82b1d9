import type { TableRow } from '@pumpselect/tables';
import { headerColumns } from '../layouts/header';
import type { Block, Column, Plan } from '../layouts/layout';
import { recognise } from '../layouts/layouts';
import { mappedPlan, transposed } from '../layouts/mapped';
import type { Mapping } from '../options/mapping';
import { indexOfColumn } from '../options/parse-mapping';
import type { TableReading } from '../report/import-report';

import { isFigure } from '../vocabulary/figures';
import type { Facts } from '../vocabulary/roles';
import { BlockReader } from './block-reader';
import { captionsOf } from './captions';
import { CellReader } from './cell-reader';
import {
  headerRowsOf,
  headsNewColumns,
  holdsAPoint,
  isHeading,
  isSummary,
  namesColumns,
} from './heading-rows';
import { Lookahead } from './lookahead';
import type { Reading, Source } from './source';
import { Surroundings } from './surroundings';
import { sampleRows, TableNotes } from './table-notes';

const SAMPLE_ROWS = 200;
/** Text that goes on for longer is no heading of a table of curves. */
const MOST_HEADING_ROWS = 1000;

/** Reads one table, block by block. A table with no data gives its captions, which hold for the sheets after it. */
export function readTable(source: Source, reading: Reading): { table: TableReading; cover?: Facts } {
  return new TableReader(source, reading).read();
}

class TableReader {
  private readonly rows: Lookahead;
  private readonly firstRows: TableRow[];
  private readonly cells: CellReader;
  private readonly surroundings: Surroundings;
  private readonly notes: TableNotes;
  private readonly result: TableReading;
  private headerRows: TableRow[] = [];
  private block?: BlockReader;

  /** A figure from this column on stands under no header. */
  private headerWidth = Infinity;

  constructor(
    private readonly source: Source,
    private readonly reading: Reading,
  ) {
    this.rows = new Lookahead(
      source.options.mapping?.transposed ? transposed(source.table) : source.table.rows,
    );
    this.firstRows = this.rows.peek(SAMPLE_ROWS);
    this.cells = new CellReader(source, this.firstRows, reading.findings);
    this.notes = new TableNotes(source.place, reading.findings);
    this.surroundings = new Surroundings(source);
    this.result = { ...source.place, layout: 'skipped', columns: [], points: 0 };
  }

  read(): { table: TableReading; cover?: Facts } {
    const { result, reading, source } = this;
    const { mapping } = source.options;
    const unread = mapping ? this.readMapped(mapping) : this.readBlocks();
    this.endBlock();
    this.cells.finish();
    result.decimalMark = this.cells.mark;
    const asked = reading.findings.questions.some(({ file }) => file === source.place.file);
    if (asked || result.layout === 'unknown' || result.layout === 'skipped')
      result.firstRows = sampleRows(this.firstRows);
    if (result.layout !== 'skipped') {
      this.notes.rowsLeftOut(unread);
      return { table: result };
    }
    this.surroundings.enter(unread);
    this.notes.noData(unread);
    return { table: result, cover: this.surroundings.captions };
  }

  /** Returns the lines after the last block. */
  private readBlocks(): TableRow[] {
    let above: TableRow[] = [];
    const next = (): TableRow | undefined => this.rows.peek(1)[0];
    for (let row, before: TableRow | undefined; (row = this.rows.take()); before = row) {
      if (isSummary(row, before, next)) {
        this.notes.rowsLeftOut([row]);
        continue;
      }
      const plan = this.block?.plan;
      const quick = plan && above.length === 0 && holdsAPoint(row, plan);
      if (
        !quick &&
        isHeading(row, { above, next: next(), plan, afterGap: row.number > (before?.number ?? 0) + 1 })
      ) {
        if (above.push(row) > MOST_HEADING_ROWS) return this.refuse(above[0]!, []);
        continue;
      }
      if ((!plan || above.length > 0) && !this.startBlock(above, row)) return [];
      if (above.length > 0) above = [];
      this.readRow(row);
    }
    return above;
  }

  private readMapped(mapping: Mapping): TableRow[] {
    const { firstRow, lastRow = Infinity, columns } = mapping;
    const flows = columns.filter(({ role }) => role === 'flow').map(indexOfColumn);
    const above: TableRow[] = [];
    for (let row; (row = this.rows.take()) && row.number <= lastRow;) {
      const { cells } = row;
      if (!this.block) {
        const starts = firstRow
          ? row.number >= firstRow
          : flows.some((index) => isFigure(cells[index])) && !namesColumns(cells) && !captionsOf(row);
        if (!starts) {
          if (above.push(row) > MOST_HEADING_ROWS) above.shift();
          continue;
        }
        const { block, lines } = this.blockAt(above, row);
        this.surroundings.enter(lines);
        this.open(
          'mapping',
          mappedPlan(mapping, block.columns, this.surroundings.quantity, this.source.options.diameterUnit),
          block,
        );
      }
      this.readRow(row);
    }
    return this.block ? [] : above;
  }

  private startBlock(heading: TableRow[], first: TableRow): boolean {
    const later = this.block !== undefined;
    this.endBlock();
    const { block, lines } = this.blockAt(heading, first);
    const unread = this.surroundings.enter(lines);
    if (later) this.notes.rowsLeftOut(unread);
    const { quantity, contours } = this.surroundings;
    const found = recognise({ ...block, quantity, contours });
    if (!found) this.refuse(block.headerRows[0] ?? first, block.columns);
    else {
      this.open(found.layout, found.plan, block);
      const headed = !['points', 'pump-data'].includes(found.layout) && this.source.table.separator === ',';
      const named = Math.max(0, ...block.headerRows.map(({ cells }) => cells.length));
      this.headerWidth = headed ? named : Infinity;
    }
    return found !== undefined;
  }

  /** A block with no header of its own has that of the block before. */
  private blockAt(heading: TableRow[], first: TableRow): { block: Block; lines: TableRow[] } {
    const own = headerRowsOf(heading, first);
    const replaces = this.result.layout === 'skipped' || headsNewColumns(own);
    if (replaces) this.headerRows = own;
    const sample = [first];
    for (const row of this.rows.peek(SAMPLE_ROWS)) {
      if (!row.cells.some(isFigure) || namesColumns(row.cells) || captionsOf(row)) break;
      sample.push(row);
    }
    const { headerRows } = this;
    const block = { headerRows, columns: headerColumns(headerRows, sample), sample, contours: false };
    return { block, lines: heading.filter((row) => !headerRows.includes(row)) };
  }

  private open(layout: string, plan: Plan, { sample }: Block): void {
    const { source, reading, result } = this;
    this.block = new BlockReader(plan, sample, {
      ...reading,
      source,
      cells: this.cells,
      surroundings: this.surroundings,
    });
    if (result.points > 0) return;
    result.layout = layout;
    this.notes.columnsLeftOut(plan.columns, sample);
  }

  private readRow(row: TableRow): void {
    if (row.cells.length > this.headerWidth && row.cells.slice(this.headerWidth).some(isFigure)) {
      const message =
        'this row has more cells than the header; name every column, and put a number or a name that holds a comma in quotes';
      return this.reading.findings.error('too-many-cells', message, {
        ...this.source.place,
        row: row.number,
      });
    }
    this.block!.read(row);
  }

  private endBlock(): void {
    const { block, result } = this;
    if (!block) return;
    if (result.points === 0) result.columns = block.columnReadings();
    result.points += block.points;
    if (block.plan.series.length === 0 && block.rows === 1) this.surroundings.state(block.facts);
    this.block = undefined;
  }

  private refuse(row: TableRow, columns: Column[]): TableRow[] {
    this.notes.unknownLayout(row, columns, this.source.oneOfSeveralSheets && this.result.points === 0);
    this.result.layout = 'unknown';
    return [];
  }
}
