import type { TableRow } from '@pumpselect/tables';
import { amendedPlan } from '../layouts/amended';
import { headerColumns } from '../layouts/header';
import { type Block, type Column, type Plan } from '../layouts/layout';
import { recognise } from '../layouts/layouts';
import { mappedPlan, transposed } from '../layouts/mapped';
import { indexOfColumn, type Mapping } from '../options/mapping';
import { proposalFor, type SeenBlock } from '../proposals/proposal';
import type { TableReading } from '../report/import-report';
import type { ColumnRole } from '../vocabulary/column-role';
import { isFigure } from '../vocabulary/figures';
import { looksLikeModel } from '../vocabulary/names';
import type { Facts } from '../vocabulary/roles';
import { isAboutThePump, isOfAnyPart } from '../vocabulary/subjects';
import { isUnrelated } from '../vocabulary/unrelated';
import { BlockReader } from './block-reader';
import { captionsOf } from './captions';
import { CellReader, nameOf } from './cell-reader';
import { ColumnsLeftOut } from './columns-left-out';
import { footerOf, hasDataAboveModel } from './footer';
import { headingOf } from './heading';
import {
  fillsHeader,
  headerRowsOf,
  headsNewColumns,
  holdsAPoint,
  isHeading,
  isLoneText,
  isSummary,
  isUnrelatedTitle,
  looksLikeData,
  namesColumns,
  type Position,
} from './heading-rows';
import { Lookahead } from './lookahead';
import { asPolynomialRows, MOST_FORM_ROWS } from './polynomial-forms';
import { tidyRows } from './program-output';
import { withoutRivalColumns } from './rival-columns';
import { withOnePair } from './rival-pairs';
import { sampleOf } from './sample-rows';
import { gradeIn, Sections } from './sections';
import { SideBySide } from './side-by-side';
import type { Reading, Source } from './source';
import type { TableContext } from './table-context';
import { Surroundings } from './surroundings';
import { TableNotes } from './table-notes';
import {
  isPlainlyUnrelated,
  isUnrelatedLine,
  isUnrelatedTable,
  withoutUnrelatedLines,
} from './unrelated-lines';
import { WorkbookNotes } from './workbook-notes';

const SAMPLE_ROWS = 200;
const ROWS_AHEAD = 30;
/** More rows than these are a curve, and no guarantee point. */
const MOST_ASIDE_ROWS = 2;
/** Text that goes on for longer is no heading of a table of curves. */
const MOST_HEADING_ROWS = 1000;

/** Reads one table, block by block. A table with no data gives its captions, which hold for the sheets after it. */
export function readTable(source: Source, reading: Reading): { table: TableReading; cover?: Facts } {
  return new TableReader(source, reading).read();
}

function rowsToRead({ table, options: { mapping } }: Source): Lookahead {
  if (mapping?.transposed) return new Lookahead(transposed({ ...table, rows: tidyRows(table) }));
  const rows = new Lookahead(tidyRows(table));
  const polynomials = (!mapping || mapping.keepOthers) && asPolynomialRows(rows.peek(MOST_FORM_ROWS), table);
  return polynomials ? new Lookahead(polynomials) : rows;
}

class TableReader {
  private readonly rows: Lookahead;
  private readonly firstRows: TableRow[];
  private readonly cells: CellReader;
  private readonly surroundings: Surroundings;
  private readonly notes: TableNotes;
  private readonly workbook: WorkbookNotes;
  private readonly result: TableReading;
  private readonly sections: Sections;
  private readonly sideBySide: SideBySide;
  private readonly context: TableContext;
  private headerRows: TableRow[] = [];
  private block?: BlockReader;
  private firstBlock?: SeenBlock;
  private holdsOtherTable = false;
  /** Since the last row of data: the rows with an empty one above them, and the last title or remark. */
  private gaps: number[] = [];
  private title?: TableRow;
  private dataLeads?: boolean;
  /** A figure from this column on stands under no header. */
  private headerWidth = Infinity;

  constructor(
    private readonly source: Source,
    private readonly reading: Reading,
  ) {
    this.rows = rowsToRead(source);
    this.firstRows = this.rows.peek(SAMPLE_ROWS);
    this.cells = new CellReader(source, this.firstRows, reading.findings);
    this.notes = new TableNotes(source.place, reading.findings);
    this.workbook = new WorkbookNotes(source, reading.findings);
    this.surroundings = new Surroundings(source);
    this.sections = new Sections(source.options);
    this.sideBySide = new SideBySide(this.notes);
    const { cells, surroundings, notes } = this;
    this.context = { ...reading, source, cells, surroundings, notes };
    this.result = { ...source.place, layout: 'skipped', columns: [], points: 0 };
  }

  read(): { table: TableReading; cover?: Facts } {
    const { result, source } = this;
    const { mapping } = source.options;
    const unread =
      mapping && !mapping.keepOthers ? this.readMapped(mapping) : this.withoutFooter(this.readBlocks(), true);
    this.endBlock();
    this.cells.finish();
    result.decimalMark = this.cells.mark;
    Object.assign(result, sampleOf(this.firstRows, this.firstBlock?.block.sample ?? [], result));
    const proposal =
      this.firstBlock && !mapping && proposalFor(this.firstBlock, this.firstRows, this.context);
    if (proposal) result.proposal = proposal;
    if (result.layout !== 'skipped') {
      this.notes.headingsLeftOut((row) => this.cells.captionsRead.has(row));
      this.notes.rowsLeftOut(unread);
      if (result.layout === 'pump-data' && this.hasUnknownName)
        this.notes.unknownSheet(
          result.columns.flatMap(({ role }) => (role && role !== 'model' ? nameOf(role) : [])),
          true,
        );
      return { table: result };
    }
    if (this.holdsOtherTable) {
      this.notes.onlyOtherTables();
      return { table: result };
    }
    this.enter(unread);
    const cover = this.surroundings.captions;
    const roles = Object.keys(cover) as ColumnRole[];
    if (roles.length > 0 && this.hasUnknownName) {
      const namesPump = roles.some((role) => role === 'model' || !isOfAnyPart(role));
      this.notes.unknownSheet(roles.map(nameOf), namesPump);
      if (!namesPump) return { table: result };
    }
    const stated = Object.values(cover).flatMap((one) => [one, ...(one.rivals ?? [])]);
    this.notes.headingsLeftOut((row) => stated.some(({ at }) => at?.row === row));
    this.notes.noData(unread, stated.length > 0 && source.oneOfSeveralSheets);
    return { table: result, cover };
  }

  /** One sheet among others, whose name does not show that it is about the pump. */
  private get hasUnknownName(): boolean {
    const { place, oneOfSeveralSheets, hasTerms } = this.source;
    if (hasTerms) return false;
    const name = place.sheet ?? '';
    return oneOfSeveralSheets && !isAboutThePump(name) && !(looksLikeModel(name) && !isUnrelated(name));
  }

  /** Returns the lines after the last block. */
  private readBlocks(): TableRow[] {
    let above: TableRow[] = [];
    let before: TableRow | undefined;
    const next = (): TableRow | undefined => this.rows.peek(1)[0];
    let lastRow = 0;
    for (let whole; (whole = this.rows.take());) {
      this.workbook.seeLabel(whole);
      if (whole.number > lastRow + 1) this.gaps.push(whole.number);
      lastRow = whole.number;
      const row = this.sideBySide.ofThePump(whole, next);
      if (!row) continue;
      if (isSummary(row, before, next)) {
        this.notes.rowsLeftOut([row]);
        continue;
      }
      const position = this.positionOf(row, above, before);
      if (isLoneText(row)) this.title = row;
      if (this.leavesOut(row, position)) continue;
      before = row;
      const { plan } = position;
      const quick = plan && above.length === 0 && holdsAPoint(row, plan);
      if (!quick && isHeading(row, position)) {
        if (above.push(row) > MOST_HEADING_ROWS) return this.refuse(above[0]!, []);
        continue;
      }
      if ((!plan || above.length > 0) && !this.startBlock(above, row)) return [];
      if (this.title && plan) this.startAside(this.title, above);
      if (above.length > 0) above = [];
      if (this.gaps.length > 0) this.gaps = [];
      this.title = undefined;
      if (this.block) this.readRow(row);
    }
    return above;
  }

  /** A whole table under a header or a model of its own is no aside: if it repeats a curve, that is an error. */
  private startAside(title: TableRow, heading: TableRow[]): void {
    const ahead = this.rows.peek(MOST_ASIDE_ROWS);
    const end = ahead.findIndex((row) => !looksLikeData(row));
    const isHeaded =
      heading.some((row) => this.headerRows.includes(row)) || looksLikeModel(title.cells.join(''));
    const rows = 1 + (end < 0 ? ahead.length : end);
    if (!isHeaded || rows <= MOST_ASIDE_ROWS) this.block?.startAside(rows);
  }

  /** Gives the last block the pump data that stands under it, and returns the other lines. */
  private withoutFooter(lines: TableRow[], isLast: boolean): TableRow[] {
    const { block, gaps } = this;
    const dataLeads = (this.dataLeads ??= hasDataAboveModel(lines));
    if (!block || block.plan.series.length === 0) return lines;
    const candidates = lines.filter((row) => captionsOf(row) ?? !namesColumns(row.cells));
    const { own, unclear } = footerOf(candidates, { gaps, isLast, dataLeads });
    for (const row of unclear) this.notes.unclearOwner(row);
    if (own.length > 0) {
      const footer = headingOf(own, this.source.place.sheet);
      block.addFooter(footer.facts);
      this.notes.keep(footer);
    }
    return lines.filter((row) => !own.includes(row) && !unclear.includes(row));
  }

  private positionOf(row: TableRow, above: TableRow[], before: TableRow | undefined): Position {
    const afterGap = row.number > (before?.number ?? 0) + 1;
    return { above, before, afterGap, plan: this.block?.plan, ahead: () => this.rows.peek(ROWS_AHEAD) };
  }

  private leavesOut(row: TableRow, position: Position): boolean {
    const { plan, above, afterGap } = position;
    // Most rows start as the one before them does, or hold a point.
    const isData =
      plan &&
      above.length === 0 &&
      (holdsAPoint(row, plan) ||
        (row.cells.length > 3 && !!row.cells[0] && row.cells[0] === position.before?.cells[0]));
    if (isData) this.sections.end();
    else if (this.sections.excludes(row, position)) {
      this.notes.underOtherTitle(row);
      return true;
    }
    if (!isData && gradeIn(row) && this.source.options.impeller === undefined)
      this.notes.diameterAssumed(row);
    if (!isUnrelatedLine(row, position)) return false;
    const underData = plan !== undefined && above.length === 0 && !afterGap;
    this.notes.unrelatedLine(row, underData && row.cells.some(isFigure) && !isPlainlyUnrelated(row));
    return true;
  }

  private readMapped(mapping: Mapping): TableRow[] {
    const { firstRow, lastRow = Infinity, columns } = mapping;
    const flows = columns.filter(({ role }) => role === 'flow').map(indexOfColumn);
    const above: TableRow[] = [];
    let before: TableRow | undefined;
    for (let row; (row = this.rows.take());) {
      const { cells, number } = row;
      if (number > lastRow) {
        this.notes.rowsLeftOut([row]);
        continue;
      }
      if (this.block) this.workbook.seeLabel(row);
      const isFirstRow = !this.block && number >= (firstRow ?? Infinity);
      if (!isFirstRow && this.leavesOut(row, this.positionOf(row, this.block ? [] : above, before))) continue;
      before = row;
      if (!this.block) {
        const starts = firstRow
          ? isFirstRow
          : flows.some((index) => isFigure(cells[index])) && !namesColumns(cells) && !captionsOf(row);
        if (!starts) {
          if (above.push(row) > MOST_HEADING_ROWS) this.notes.rowsLeftOut(above.splice(0, 1));
          continue;
        }
        const { block, lines } = this.blockAt(above, row);
        this.enter(lines);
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

  /** False if the rest of the table cannot be read. */
  private startBlock(above: TableRow[], first: TableRow): boolean {
    const heading = this.withoutFooter(above, false);
    this.sections.end();
    this.endBlock();
    const earlierHeader = this.headerRows;
    const { block, lines } = this.blockAt(heading, first);
    this.enter(lines);
    const { mapping } = this.source.options;
    if (isUnrelatedTable(block.columns) || this.isUnderUnrelatedTitle(block)) {
      this.headerRows = earlierHeader;
      for (const row of [...block.headerRows, first]) this.notes.unrelatedLine(row, false);
      this.skipDataRows();
      this.holdsOtherTable = true;
      return true;
    }
    const { quantity, contours } = this.surroundings;
    const isBareOnOtherSheet =
      block.headerRows.length === 0 &&
      this.source.oneOfSeveralSheets &&
      isUnrelated(this.source.place.sheet ?? '');
    const columns = withoutRivalColumns(block, this.context);
    const whole = { ...block, quantity, contours };
    const found = mapping
      ? this.amend(mapping, { ...whole, columns })
      : isBareOnOtherSheet
        ? undefined
        : recognise({ ...whole, columns: withOnePair(columns, block.sample, this.context) });
    if (!found) {
      if (this.result.points === 0) this.firstBlock = { block };
      this.refuse(block.headerRows[0] ?? first, block.columns);
    } else {
      this.open(found.layout, found.plan, block);
      const isBare = block.headerRows.length === 0 || ['points', 'pump-data'].includes(found.layout);
      const headed = !isBare && this.source.table.separator === ',';
      const mapped = mapping?.columns.map((column) => indexOfColumn(column) + 1) ?? [];
      const width = Math.max(0, ...mapped, ...block.headerRows.map(({ cells }) => cells.length));
      this.headerWidth = headed ? width : Infinity;
    }
    return found !== undefined;
  }

  private amend(mapping: Mapping, block: Block): { layout: string; plan: Plan } | undefined {
    const { flowColumn, diameterUnit } = this.source.options;
    const columns = flowColumn ? withOnePair(block.columns, block.sample, this.context) : block.columns;
    const found = recognise({ ...block, columns });
    const plan = amendedPlan(mapping, block, found?.plan, diameterUnit);
    if (!plan) return undefined;
    const isSameKind = found && found.plan.series.length > 0 === plan.series.length > 0;
    return { layout: isSameKind ? found.layout : 'mapping', plan };
  }

  /** A table under `Dimensions`, which names neither a flow nor a model. */
  private isUnderUnrelatedTitle({ headerRows: [header], columns }: Block): boolean {
    const { title } = this;
    if (!title || header?.number !== title.number + 1 || !isUnrelatedTitle(title)) return false;
    return !columns.some(({ role, doubtful }) => (role ?? doubtful) === 'flow' || role === 'model');
  }

  /** Those of a table about something else, up to the next heading. */
  private skipDataRows(): void {
    for (let row; (row = this.rows.peek(1)[0]) && looksLikeData(row);)
      this.notes.unrelatedLine(this.rows.take()!, false);
  }

  private enter(lines: TableRow[]): void {
    this.workbook.seeHeading(lines);
    this.notes.keep(this.surroundings.enter(lines));
  }

  /** A block with no header of its own has that of the block before. */
  private blockAt(heading: TableRow[], first: TableRow): { block: Block; lines: TableRow[] } {
    const own = headerRowsOf(heading, first);
    const replaces = this.result.layout === 'skipped' || headsNewColumns(own);
    if (replaces) this.headerRows = own;
    const { headerRows } = this;
    this.workbook.seeHeading(headerRows);
    const rows = [first];
    for (const row of this.rows.peek(SAMPLE_ROWS)) {
      if (!headerRows.some((header) => fillsHeader(row.cells, header)) && !looksLikeData(row)) break;
      rows.push(row);
    }
    const sample = withoutUnrelatedLines(rows);
    const block = { headerRows, columns: headerColumns(headerRows, sample), sample, contours: false };
    return { block, lines: heading.filter((row) => !headerRows.includes(row)) };
  }

  private open(layout: string, plan: Plan, block: Block): void {
    const { result, context, notes } = this;
    const { sample, columns } = block;
    this.block = new BlockReader(plan, sample, context, new ColumnsLeftOut(plan, columns, notes));
    this.workbook.startBlock(plan);
    if (result.points > 0) return;
    result.layout = layout;
    this.firstBlock = { block, layout, plan };
  }

  private readRow(row: TableRow): void {
    this.workbook.refuseUnusable(row);
    if (row.cells.length > this.headerWidth && row.cells.slice(this.headerWidth).some(isFigure)) {
      const message =
        'this row has more cells than the header; name every column, and put a number or a name that holds a comma in quotes';
      return this.reading.findings.error('too-many-cells', message, {
        ...this.source.place,
        row: row.number,
      });
    }
    this.block!.read(row);
    if (this.source.table.sheet !== undefined)
      this.workbook.seeData(row, { ...this.surroundings.captions, ...this.block!.facts });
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
