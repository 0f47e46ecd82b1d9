// Finds the terms that a row gives as labels with their values: `Price | 14200 | EUR`, or `Price: 14200`.
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { Place } from '../pumps/drafts';
import { captionsOf, isColumnName } from '../reading/captions';
import { splitUnit } from '../vocabulary/figures';
import { namesAnotherPart } from '../vocabulary/unrelated';
import { isOfThePoint, isTermUnit, type TermLabel, termLabelOf } from './term-labels';
import { LOOSE, type Statement, type TermName } from './terms';

/** What the rows around a line say of it. */
export interface LineContext {
  place: Place;
  /** A plain `Flow` or `Head` is then a curve's. */
  hasCurves: boolean;
  /** The title or the sheet that it stands under, where that is about a motor or another part. */
  otherPart?: string;
}

const NAMED = /^([^:=]{1,80})[:=]\s*(\S.*)$/s;
const BEFORE_NEXT_NAME = /(?:[;,|]\s*|\s{2,})(?=\p{L}[\p{L} ()./]{0,30}[:=])/u;
const LONGEST_LINE = 500;
const WIDEST_GAP = 3;
const TEXTS: TermName[] = ['tag', 'quotationNo', 'seal', 'currency', 'testGrade', 'validUntil'];
const OF_ANY_PART: TermName[] = ['price', 'totalPrice', 'quantity', 'leadTime'];
const KIND_OF_SEAL = /^(?:mechanical seal|gleitringdichtung)$/i;
const MOTOR = /motor|moteur|driver/i;
const POWER_OF_A_MOTOR = /^(?:rated |nominal )?(?:power|rating|output|leistung)\b/i;

/** A term's label or a column's header. `P201`, `Q1` and `Mechanical seal` are values. */
export function isLabel(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || /^\p{L}[- ]?\d/u.test(cell) || KIND_OF_SEAL.test(cell)) return false;
  return termLabelOf(cell) !== undefined || isColumnName(cell);
}

/** `Tag: | Motor`, whose value is no label whatever its words. */
export function isPlainLine({ cells }: TableRow): boolean {
  return cells.length === 2 && String(cells[0]).endsWith(':') && !String(cells[1]).endsWith(':');
}

/** `14200`, `48 m` or `€ 900`. */
export function isAmount(cell: Cell | undefined): boolean {
  return (
    typeof cell === 'number' ||
    /^(?:[A-Z]{3} |\p{Sc} ?)?\d[\d.,'’ ]*\D{0,12}$|^\d[\d.,]* ?m3\/\w+$/u.test(cell ?? '')
  );
}

/** The term that a cell of a row states under this label; none where the label turns out to mean something else. */
export function statementAt(label: TermLabel, row: TableRow, column: number, place: Place): Statement[] {
  const cell = row.cells[column] ?? '';
  // `Item 1` counts the lines of a quotation, and `Service: cooling` describes one.
  if (
    label.name === 'tag' &&
    label.rank === LOOSE &&
    !/^(?=.*\p{L})\S*[ -]?\d\S*(?:[ ,]+\S{1,8})*$/u.test(String(cell))
  )
    return [];
  if (isBlank(cell)) return [];
  const { currency, struck } = row.details?.get(column) ?? {};
  const unit = [label.unit, currency].filter(Boolean).join(' ') || undefined;
  return [{ ...label, cell, unit, place: { ...place, row: row.number }, ...(struck && { struck }) }];
}

/** `skipped` are the columns that belong to a table. The row comes back without its terms. */
export function takeLines(
  row: TableRow,
  context: LineContext,
  skipped: ReadonlySet<number> = new Set(),
): { statements: Statement[]; rest: TableRow } {
  const cells = [...row.cells];
  const statements: Statement[] = [];
  const ofParts: number[] = [];
  let { otherPart } = context;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell !== 'string' || cell.length > LONGEST_LINE || skipped.has(at) || !/\p{L}/u.test(cell))
      continue;
    const here = { ...context, otherPart };
    if (NAMED.test(cell)) {
      cells[at] = withoutInlineTerms(cell, row, here, statements);
      continue;
    }
    const label = labelIn(cell, here);
    const line = label && lineAt(label, row, at, context.place);
    if (!line) continue;
    statements.push(...line.statements);
    const columns = Array.from({ length: line.end - at }, (_, step) => at + step);
    if (line.statements.length > 0 && namesAnotherPart(cell) && label.rank === LOOSE) otherPart = cell;
    if (line.statements.length > 0 && namesAnotherPart(cell)) ofParts.push(...columns);
    cells.fill('', at, line.end);
    at = line.end - 1;
  }
  // Without its start, `Motor | 15 kW | Make | WEG` would give the pump's make.
  const last = ofParts.at(-1);
  const roles =
    last === undefined || isBlank(cells[last + 1])
      ? []
      : Object.keys(captionsOf({ ...row, cells })?.facts ?? {});
  const isOfMotor = MOTOR.test(String(row.cells[ofParts[0]!]));
  if (roles.some((role) => !isOfMotor || ['vendor', 'model', 'speed'].includes(role)))
    for (const column of ofParts) cells[column] = row.cells[column]!;
  return { statements, rest: withCells(row, cells) };
}

/** What a workbook knows of a cell goes with the cell. */
export function withCells(row: TableRow, all: Cell[]): TableRow {
  const cells = all.slice(0, all.findLastIndex((cell) => cell !== '') + 1);
  const details = row.details && new Map([...row.details].filter(([column]) => (cells[column] ?? '') !== ''));
  return { ...row, cells, details };
}

function labelIn(text: string, { hasCurves, otherPart }: LineContext): TermLabel | undefined {
  const isMotorPower = otherPart && MOTOR.test(otherPart) && POWER_OF_A_MOTOR.test(text);
  const label = termLabelOf(isMotorPower ? text.replace(POWER_OF_A_MOTOR, 'Motor') : text);
  if (!label) return undefined;
  if (otherPart && (OF_ANY_PART.includes(label.name) || isOfThePoint(label.name))) return undefined;
  return hasCurves && label.rank === LOOSE && isOfThePoint(label.name) ? undefined : label;
}

function withoutInlineTerms(text: string, row: TableRow, context: LineContext, found: Statement[]): string {
  const pieces = text.split(BEFORE_NEXT_NAME);
  let { otherPart } = context;
  const others = pieces.filter((piece, at) => {
    const [, name = '', cell = ''] = NAMED.exec(piece) ?? [];
    const label = labelIn(name, { ...context, otherPart });
    if (!label) return true;
    found.push(...statementAt(label, { number: row.number, cells: [cell] }, 0, context.place));
    if (label.rank === LOOSE && namesAnotherPart(name)) otherPart = name;
    return at < pieces.length - 1 && namesAnotherPart(name);
  });
  return others.length === pieces.length ? text : others.join('; ');
}

/** `end` is the column after the line's last. Undefined where the label heads something else. */
function lineAt(
  label: TermLabel,
  row: TableRow,
  start: number,
  place: Place,
): { statements: Statement[]; end: number } | undefined {
  const { cells } = row;
  const isFigureTerm = !TEXTS.includes(label.name);
  const unitAt = (column: number): string | undefined => {
    const text = String(cells[column] ?? '').replace(/^[([](.*)[)\]]$/, '$1');
    return isFigureTerm && text && isTermUnit(text) ? text : undefined;
  };
  const nextAfter = (column: number): number => {
    const gap = cells.slice(column + 1, column + 2 + WIDEST_GAP).findIndex((cell) => cell !== '');
    return column + 1 + Math.max(gap, 0);
  };
  const nameEnd = label.name === 'motorRating' && cells[start + 1] === 'P2' ? start + 1 : start;
  const unitBefore = unitAt(nextAfter(nameEnd));
  const labelEnd = unitBefore ? nextAfter(nameEnd) : nameEnd;
  const at = nextAfter(labelEnd);
  // Beyond an empty value, a table of curves may begin.
  const isInTable = at > labelEnd + 1 && isAmount(cells[at]) && isAmount(cells[at + 1]);
  if ((cells[at] ?? '') === '' || (isLabel(cells[at]) && !isPlainLine(row)) || isInTable)
    return label.rank === LOOSE ? undefined : { statements: [], end: labelEnd + 1 };
  const statements: Statement[] = [];
  let end = at;
  // A second figure, as under `Required | Offered`, is a rival of the first. On a page, a bare one may be a chart's tick.
  do {
    const unitAfter = unitAt(end + 1);
    const units = [unitBefore ?? label.unit, unitAfter];
    const unit = label.name === 'price' ? units.filter(Boolean).join(' ') : (unitAfter ?? units[0]);
    statements.push(...statementAt({ ...label, unit }, row, end, place));
    end += unitAfter ? 2 : 1;
  } while (
    isFigureTerm &&
    isAmount(cells[end]) &&
    !(place.page && splitUnit(cells[at]!).unit && !splitUnit(cells[end]!).unit)
  );
  return label.rank === LOOSE && statements.length !== 1 ? undefined : { statements, end };
}
