import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { isFigure } from '../vocabulary/figures';
import { isAboutThePump, isOfAnyPart } from '../vocabulary/subjects';
import { namesAnotherPart } from '../vocabulary/unrelated';
import { captionsOf } from './captions';
import { namesFlow } from './heading-rows';
import type { TableNotes } from './table-notes';

/** The columns under one title. */
interface Panel {
  title: string;
  from: number;
  to: number;
}

/** Follows a form whose lists stand side by side, under `Pump | | Motor`, and takes out those of other parts. */
export class SideBySide {
  private panels: Panel[] = [];
  private titleRow = 0;
  private lastRow = 0;

  constructor(private readonly notes: TableNotes) {}

  /** The row without the cells that are not the pump's; undefined if none are left. */
  ofThePump(row: TableRow, next: () => TableRow | undefined): TableRow | undefined {
    const afterGap = row.number > this.lastRow + 1 && this.lastRow !== this.titleRow;
    if (this.panels.length > 0 && (afterGap || headsOrHoldsData(row))) this.panels = [];
    this.lastRow = row.number;
    const panels = panelsOf(row, next);
    if (panels) {
      this.titleRow = row.number;
      this.panels = panels.filter(({ title }) => !isAboutThePump(title));
      this.notes.unrelatedLine(row, false);
      return undefined;
    }
    if (this.panels.length === 0) return row;
    const cells = [...row.cells];
    for (const panel of this.panels) {
      const part = under(panel, row);
      const roles = Object.keys(captionsOf(part)?.facts ?? {});
      const namesPump = roles.some((role) => role === 'model' || !isOfAnyPart(role));
      if (part.cells.length === 0 || (namesPump && !namesAnotherPart(panel.title))) continue;
      if (roles.length > 0) this.notes.underOtherTitle(part);
      else this.notes.unrelatedLine(part, false);
      cells.fill('', panel.from, panel.to);
    }
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    return width > 0 ? { ...row, cells: cells.slice(0, width) } : undefined;
  }
}

/** Titles with empty cells between them, each over a label and its value. */
function panelsOf({ cells }: TableRow, next: () => TableRow | undefined): Panel[] | undefined {
  const isTitle = (cell: Cell, at: number): boolean =>
    typeof cell === 'string' && !/\d/.test(cell) && isBlank(cells[at + 1]);
  if (!cells.every((cell, at) => isBlank(cell) || isTitle(cell, at))) return undefined;
  const starts = [...cells.keys()].filter((at) => !isBlank(cells[at]));
  const below = starts.length > 1 ? next() : undefined;
  if (!below || headsOrHoldsData(below)) return undefined;
  const panels = starts.map((from, at) => ({
    title: String(cells[from]),
    from,
    to: starts[at + 1] ?? Infinity,
  }));
  const parts = panels.map((panel) => under(panel, below));
  const areLists = parts.every(({ cells: [label, value] }) => value !== undefined && !isFigure(label));
  return areLists && parts.some(captionsOf) ? panels : undefined;
}

function under({ from, to }: Panel, row: TableRow): TableRow {
  return { ...row, cells: row.cells.slice(from, to).filter((cell) => !isBlank(cell)) };
}

function headsOrHoldsData({ cells }: TableRow): boolean {
  return (
    isFigure(cells[0]) ||
    cells.some((cell, at) => namesFlow(cell) && !isFigure(cells[at + 1]) && !isFigure(cells[at - 1]))
  );
}
