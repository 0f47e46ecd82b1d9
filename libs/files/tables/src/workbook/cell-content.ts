import { type Calculation, doubtAbout } from './formulas';
import { type NumberFormat, type ShownCell, shownNumber, shownText } from './number-formats';
import type { CellText } from './rich-text';
import { unescapeCellText } from './xml';

/** What the cells of a sheet are read with. */
export interface WorkbookContext {
  strings: CellText[];
  formats: NumberFormat[];
  /** The cell styles whose font is struck out. */
  struckStyles: Set<number>;
  from1904: boolean;
  calculation: Calculation;
}

/** A cell as its XML has it. */
export interface StoredCell {
  type: string;
  style: number;
  /** The text of `<v>`, of `<is>` and of `<f>`; undefined where it has no such element. */
  value?: string;
  inline?: CellText;
  formula?: string;
}

const BOOLEANS = new Map(Object.entries({ 1: 'TRUE', true: 'TRUE', 0: 'FALSE', false: 'FALSE' }));

function textOf(string: CellText | undefined, isStruck: boolean): string | undefined {
  return (isStruck ? string?.inStruckCell : undefined) ?? string?.text;
}

/** Undefined where the cell refers to a shared string that the workbook lacks. */
export function contentOf(cell: StoredCell, context: WorkbookContext): ShownCell | undefined {
  const { type, value, formula } = cell;
  const isStruck = context.struckStyles.has(cell.style);
  const inline = textOf(cell.inline, isStruck);
  // Some writers store both. The type says which of them a spreadsheet shows.
  const isInline = inline !== undefined && (type === 'inlineStr' || !value);
  const stored = isInline ? inline : value;
  const doubt = formula === undefined ? undefined : doubtAbout(stored, type, context.calculation);
  // It must pass neither for an empty cell nor for 0.
  if (doubt === 'uncalculated') return { cell: unescapeCellText(`=${formula}`), detail: { formula: doubt } };
  const shown = shownValue(stored?.trim() ?? '', isInline, cell, context);
  if (!shown || !(doubt ?? isStruck)) return shown;
  return {
    cell: shown.cell,
    detail: { ...shown.detail, ...(doubt && { formula: doubt }), ...(isStruck && { struck: true }) },
  };
}

function shownValue(
  stored: string,
  isUnescaped: boolean,
  { type, style }: StoredCell,
  context: WorkbookContext,
): ShownCell | undefined {
  if (stored === '') return { cell: '' };
  if (type === 'b') return { cell: BOOLEANS.get(stored.toLowerCase()) ?? unescapeCellText(stored) };
  const format = context.formats[style];
  const number = type === 'n' ? Number(stored) : NaN;
  if (Number.isFinite(number)) return shownNumber(number, format, context.from1904);
  if (type !== 's') return { cell: shownText(isUnescaped ? stored : unescapeCellText(stored), format) };
  const text = textOf(context.strings[Number(stored)], context.struckStyles.has(style));
  return text === undefined ? undefined : { cell: shownText(text, format) };
}
