import { COLOURS, TINTS } from '@pumpselect/charts';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { type Figure, figureDigits, figureText, figureUnit, knownFigures } from '@pumpselect/wording';
import type { Column, Pages, TextStyle } from './page';

interface StyledCell extends TextStyle {
  text: string;
  /** In a row's first cell: the colour behind the row. */
  fill?: string;
}

export type Cell = string | StyledCell;

export interface TableColumn {
  heading?: string;
  unit?: string;
  /** Its share of the width. */
  weight: number;
  align?: 'right';
}

const PADDING = 2.2;
const GUTTER = 5;
const HEADING: TextStyle = { size: 7.5, bold: true, colour: COLOURS.muted };

/**
 * Rows are never split, and the headings stand again on each page. In a short row the last cell takes the rest of the
 * width. A row of one cell is a heading, and stays with the next.
 */
export function table(
  pages: Pages,
  columns: readonly TableColumn[],
  rows: readonly Cell[][],
  within = pages.full,
): void {
  const unit = (within.width + GUTTER) / columns.reduce((sum, { weight }) => sum + weight, 0);
  let left = within.left;
  const strips = columns.map(({ weight }): Column => {
    left += weight * unit;
    return { left: left - weight * unit, width: weight * unit - GUTTER };
  });
  const stripOf = (cells: Cell[], i: number): Column =>
    i < cells.length - 1
      ? strips[i]!
      : { left: strips[i]!.left, width: within.left + within.width - strips[i]!.left };
  const styled = (cells: Cell[]): StyledCell[] =>
    cells.map((cell, i) => ({
      align: columns[i]!.align,
      ...(typeof cell === 'string' ? { text: cell } : cell),
    }));
  const heightOf = (cells: Cell[]): number =>
    Math.max(0, ...styled(cells).map((cell, i) => pages.heightOf(cell.text, stripOf(cells, i).width, cell)));
  const write = (cells: Cell[], padding = PADDING, height = heightOf(cells)): void => {
    const fill = styled(cells)[0]?.fill;
    if (fill) pages.shade(within, height + 2 * padding, fill);
    styled(cells).forEach((cell, i) => pages.put(cell.text, stripOf(cells, i), cell, pages.y + padding));
    pages.y += height + 2 * padding;
  };
  const writeHeadings = (): void => {
    if (columns.some(({ heading }) => heading))
      write(
        columns.map(({ heading = '' }) => ({ text: heading, ...HEADING })),
        0,
      );
    if (columns.some((column) => column.unit))
      write(
        columns.map((column) => ({ ...HEADING, bold: false, text: column.unit ?? '' })),
        1,
      );
    pages.rule(within, TINTS.axis);
  };
  writeHeadings();
  for (const [i, cells] of rows.entries()) {
    const height = heightOf(cells);
    const kept = cells.length === 1 ? heightOf(rows[i + 1] ?? []) + 2 * PADDING : 0;
    if (pages.need(height + 2 * PADDING + kept)) writeHeadings();
    write(cells, PADDING, height);
    pages.rule(within);
  }
  pages.y += 2;
}

/** A row for each subject. The first `texts.length` figures are text, of these weights; the others are numbers. */
export function figureTable<S>(
  pages: Pages,
  figures: readonly Figure<S>[],
  subjects: readonly S[],
  units: UnitSystem,
  texts: number[],
): void {
  table(
    pages,
    figures.map((figure, i) => ({
      heading: figure.label,
      unit: figureUnit(figure, units),
      weight: texts[i] ?? 1,
      align: i < texts.length ? undefined : 'right',
    })),
    subjects.map((subject) => figures.map((figure) => figureDigits(figure, subject, units))),
  );
}

export type FigureRow = [label: string, value: string];

/** Those of the figures that the subject has. */
export function figureRows<S>(figures: readonly Figure<S>[], subject: S, units: UnitSystem): FigureRow[] {
  return knownFigures(figures, [subject], units).map((figure) => [
    figure.label,
    figureText(figure, subject, units),
  ]);
}

/** Labels on the left, values on the right. */
export function figureList(pages: Pages, title: string, rows: FigureRow[], within: Column): void {
  if (rows.length === 0) return;
  pages.heading(title, 0, within);
  const cells = rows.map(([label, value]): Cell[] => [{ text: label, colour: COLOURS.muted }, value]);
  table(pages, [{ weight: 1.1 }, { weight: 1, align: 'right' }], cells, within);
}

const LIST_ROW = 16;
const LIST_GAP = 18;

/** Lists beside each other, on one page. */
export function figureLists(pages: Pages, all: [title: string, rows: FigureRow[]][]): void {
  const lists = all.filter(([, rows]) => rows.length > 0);
  if (lists.length === 0) return;
  pages.need(40 + LIST_ROW * Math.max(...lists.map(([, rows]) => rows.length)));
  const top = pages.y;
  const width = (pages.full.width + LIST_GAP) / Math.max(lists.length, 2) - LIST_GAP;
  const ends = lists.map(([title, rows], i) => {
    pages.y = top;
    figureList(pages, title, rows, { left: pages.full.left + i * (width + LIST_GAP), width });
    return pages.y;
  });
  pages.y = Math.max(...ends);
}
