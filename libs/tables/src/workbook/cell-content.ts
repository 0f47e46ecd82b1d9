import { type Calculation, doubtAbout } from './formulas';
import { type NumberFormat, type ShownCell, shownNumber, shownText } from './number-formats';
import { unescapeCellText } from './xml';

/** What the cells of a sheet are read with. */
export interface WorkbookContext {
  strings: string[];
  formats: NumberFormat[];
  from1904: boolean;
  calculation: Calculation;
}

/** A cell as its XML has it. */
export interface StoredCell {
  type: string;
  style: number;
  /** The text of `<v>`, of `<is>` and of `<f>`; undefined where it has no such element. */
  value?: string;
  inline?: string;
  formula?: string;
}

const BOOLEANS = new Map(Object.entries({ 1: 'TRUE', true: 'TRUE', 0: 'FALSE', false: 'FALSE' }));

/** Undefined where the cell refers to a shared string that the workbook lacks. */
export function contentOf(cell: StoredCell, context: WorkbookContext): ShownCell | undefined {
  const { type, value, inline, formula } = cell;
  // Some writers store both. The type says which of them a spreadsheet shows.
  const stored = (type === 'inlineStr' ? inline : value) || (inline ?? value);
  const doubt = formula === undefined ? undefined : doubtAbout(stored, type, context.calculation);
  // It must pass neither for an empty cell nor for 0.
  if (doubt === 'uncalculated') return { cell: unescapeCellText(`=${formula}`), detail: { formula: doubt } };
  const shown = shownValue(stored?.trim() ?? '', cell, context);
  return shown && doubt ? { cell: shown.cell, detail: { ...shown.detail, formula: doubt } } : shown;
}

function shownValue(
  stored: string,
  { type, style }: StoredCell,
  context: WorkbookContext,
): ShownCell | undefined {
  if (stored === '') return { cell: '' };
  if (type === 'b') return { cell: BOOLEANS.get(stored.toLowerCase()) ?? unescapeCellText(stored) };
  const format = context.formats[style];
  const number = type === 'n' ? Number(stored) : NaN;
  if (Number.isFinite(number)) return shownNumber(number, format, context.from1904);
  const text = type === 's' ? context.strings[Number(stored)] : unescapeCellText(stored);
  return text === undefined ? undefined : { cell: shownText(text, format) };
}
