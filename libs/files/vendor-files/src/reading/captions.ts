import { readMaterial } from '@pumpselect/curves';
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { choicesFor, CURRENCIES, currencySignIn } from '../vocabulary/attributes';
import type { ColumnRole } from '../vocabulary/column-role';
import { isFigure, splitUnit } from '../vocabulary/figures';
import { labelOf, unitIn } from '../vocabulary/label';
import { couldBeModel } from '../vocabulary/names';
import { type Facts, isPumpRole, OF_A_TEST, type Stated, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { isOfAnyPart } from '../vocabulary/subjects';
import { isUnitKey, type Unit } from '../vocabulary/units';
import { isOnlyUnrelated, isOtherUnit, isUnrelated, namesAnotherPart } from '../vocabulary/unrelated';
import { withRival } from './rivals';

const LONGEST_CAPTION = 500;
const NAMED = /^([^:=]{1,60})[:=]\s*(.*)$/s;
const BEFORE_NEXT_NAME = /(?:[;,|]\s*|\s{2,})(?=\p{L}[\p{L} ()./]{0,30}[:=])/u;
/** These may stand before their value with no colon: `Model NX 32`. */
const WITHOUT_COLON: (ColumnRole | undefined)[] = ['vendor', 'model', 'speed', 'stages'];
const TITLE_BEFORE_MODEL = /^[^:=\d]+\s(?=(?:model[lo]{0,2}|modèle)[\s:=])/i;
const STEEL_NUMBER = /^1[.,]4\d{2,3}$/;
const TWO_FIGURES = /^(\d[^(]{0,30}?) ?(?:[([]| [/=] )(\d[^()[\]]{1,30})[)\]]?$/;
const BEFORE_REMARK = /[;|@()]|,\s|\s(?:at|[/–-])\s/;

/** What a line such as `Model: NX 32`, or `Speed (rpm) | 2900`, states, and the parts of it that give no fact. */
export interface Captions {
  facts: Facts;
  leftOut: string[];
}

/** A label and its value, among those of a row. */
interface Pair {
  text: string;
  label: string;
  /** Absent where the label gives no fact. */
  caption?: Caption;
  /** An empty cell comes before it. */
  isApart: boolean;
}

/** Undefined for a row that is no caption. One whose facts are all another part's has none. */
export function captionsOf({ cells }: TableRow): Captions | undefined {
  const pairs = pairsOf(cells);
  if (!pairs?.some(({ caption }) => caption)) return undefined;
  const facts: Facts = {};
  const remarked: Facts = {};
  const leftOut: string[] = [];
  for (const [at, { text, caption }] of pairs.entries()) {
    if (!caption || isOfAnotherPart(pairs, at)) {
      leftOut.push(text);
      continue;
    }
    // The same name twice heads two groups of columns.
    if (caption.role in facts) return undefined;
    const { cell, more, unread = [] } = withoutRemarks(caption);
    const stated = { cell, unit: caption.unit, sign: caption.sign };
    facts[caption.role] = caption.restated ? inTwoUnits(caption.role, stated, caption.restated) : stated;
    Object.assign(remarked, more);
    leftOut.push(...unread);
  }
  return { facts: { ...remarked, ...facts }, leftOut };
}

function pairsOf(cells: Cell[]): Pair[] | undefined {
  if (cells.some((cell) => String(cell).length > LONGEST_CAPTION)) return undefined;
  const parts: Cell[] = [];
  const apart = new Set<number>();
  for (const cell of cells) {
    if (isBlank(cell)) apart.add(parts.length);
    else parts.push(...(typeof cell === 'string' ? withoutTitle(cell).split(BEFORE_NEXT_NAME) : [cell]));
  }
  apart.delete(0);
  const pairs: Pair[] = [];
  for (let at = 0; at < parts.length;) {
    const caption = captionAt(parts, at);
    const length =
      caption?.length ?? (unknownLength(parts, at) || formFieldLength(parts, at, apart, pairs.at(-1)));
    if (length === 0) return undefined;
    const text = parts.slice(at, at + length).join(' ');
    pairs.push({ text, label: String(parts[at]), caption, isApart: apart.has(at) });
    at += length;
  }
  return pairs;
}

/** In `Motor | 15 kW | Make | WEG`, the make is the motor's; and so it may be after a first label that is not known. */
function isOfAnotherPart(pairs: Pair[], at: number): boolean {
  const { role, cell, unit } = pairs[at]!.caption!;
  // `Impeller | 304 | Shaft | 420` lists steels.
  const listsMaterial = ({ caption, label, text }: Pair): boolean =>
    !caption && namesAnotherPart(label) && !!readMaterial(text.slice(label.length).trim());
  if (role === 'impeller' && !unit && isFigure(cell) && readMaterial(String(cell)))
    return pairs.some(listsMaterial);
  if (!isOfAnyPart(role)) return false;
  const before = pairs.slice(0, at);
  const isOwnedBy = ({ caption, label }: Pair): boolean =>
    caption ? caption.role === 'motorRating' : namesAnotherPart(label);
  // `Model: NX 32, Motor: 4 kW, Speed: 2900` lists what the pump has.
  const namesPump = ({ caption }: Pair): boolean =>
    !!caption && caption.role !== 'motorRating' && (caption.role === 'model' || !isOfAnyPart(caption.role));
  if (before.some(isOwnedBy)) return !(role === 'speed' && before.some(namesPump));
  const [first] = before;
  if (!first || first.caption || isUnrelated(first.label)) return false;
  return !pairs.some(namesPump) && !pairs.slice(0, at + 1).some(({ isApart }) => isApart);
}

/**
 * The cells of a form's field whose label is not known: `Frame | 160M`. It is told from a header by the empty cells
 * that set it apart, or by the figure of the field before it.
 */
function formFieldLength(parts: Cell[], at: number, apart: Set<number>, before: Pair | undefined): number {
  const label = parts[at]!;
  if (/\d/.test(String(label))) return 0;
  let length = 1;
  while (length < 4 && at + length < parts.length && !apart.has(at + length)) length++;
  const [value, unit] = parts.slice(at + 1, at + length);
  if (value !== undefined && isColumnName(value) && !isLetterCode(value)) return 0;
  const { rest, roles } = labelOf(String(label));
  const isUnknown = !!rest && roles.length === 0;
  const hasUnit = unit !== undefined && (isOtherUnit(String(unit)) || isUnitKey(spellingKey(String(unit))));
  const fillsGroup = length === 2 || (length === 3 && hasUnit);
  const isApart = apart.has(at) || (at === 0 && apart.has(length));
  if (isApart && fillsGroup && (isUnknown || (roles.length > 0 && isFigure(value)))) return length;
  const followsFigure = !!before && (!before.caption || /\d/.test(String(before.caption.cell)));
  if (!isUnknown || !followsFigure) return 0;
  return length === 1 ? Number(at === parts.length - 1) : hasUnit ? 3 : 2;
}

/** The cells that `Weight: 225` or `Weight | 225 | kg` takes up among captions; 0 for anything else. */
function unknownLength(parts: Cell[], at: number): number {
  const [text, value = '', unit = ''] = parts.slice(at, at + 3).map(String) as [string, string?, string?];
  const [, name, inline] = NAMED.exec(text) ?? [];
  if (name && (inline || !value || NAMED.test(value))) return 1;
  if (!name && !(/^\D/.test(text) && isUnrelated(text) && /^\S*\d/.test(value) && !isColumnName(value)))
    return 0;
  return isOtherUnit(unit) || isUnitKey(spellingKey(unit)) ? 3 : 2;
}

/** Of `Performance data - Model NX 32`, the last three words. */
function withoutTitle(text: string): string {
  const [title = ''] = TITLE_BEFORE_MODEL.exec(text) ?? [];
  const rest = text.slice(title.length);
  return couldBeModel(title) || isUnrelated(title) ? text : rest;
}

/** The figure of `2950 rpm, 50 Hz, 3 stages`, and what else it states. Two figures of one kind are left unread. */
function withoutRemarks({ role, cell }: Caption): { cell: Cell; more?: Facts; unread?: string[] } {
  if (typeof cell !== 'string' || !OF_A_TEST.includes(role)) return { cell };
  const [figure, ...remarks] = cell.split(BEFORE_REMARK).map((clause) => clause.trim());
  const isRival = (remark: string): boolean =>
    role in labelOf(remark).facts || (isFigure(remark) && !splitUnit(remark).unit);
  if (!figure || !/^[Øø⌀\d]/.test(figure) || remarks.some(isRival)) return { cell };
  const more: Facts = {};
  const unread: string[] = [];
  for (const { facts, rest, roles, text } of remarks.filter(Boolean).map(labelOf)) {
    const stated = rest || roles.length > 0 ? [] : OF_A_TEST.filter((other) => facts[other]);
    for (const other of stated) more[other] = facts[other];
    if (stated.length === 0) unread.push(text);
  }
  return { cell: figure, more, unread };
}

interface Caption {
  role: ColumnRole;
  cell: Cell;
  unit?: string;
  sign?: string;
  /** The same figure in another unit. */
  restated?: Stated;
  /** The cells that it takes up. */
  length: number;
}

/** They must agree. The one in the catalog's unit is kept, since the other was rounded from it or to it. */
function inTwoUnits(role: ColumnRole, first: Stated, second: Stated): Stated {
  return unitOfFigure(role, second)?.factor === 1 ? withRival(second, first) : withRival(first, second);
}

function unitOfFigure(role: ColumnRole, { cell, unit }: Stated): Unit | undefined {
  return unitFor(role, splitUnit(cell).unit ?? unit);
}

/** Takes in the `203 mm` of `8 | in | 203 | mm`, `8 in | 203 mm` and `8 in (203 mm)`. */
function withSecondUnit(caption: Caption, [figure = '', unit = '']: Cell[]): Caption {
  const { role, cell, length } = caption;
  const [, own, inline] = TWO_FIGURES.exec(String(cell)) ?? [];
  const first = { ...caption, cell: own ?? cell };
  const isApart = !inline && !splitUnit(figure).unit;
  const restated: Stated = isApart ? { cell: figure, unit: String(unit) } : { cell: inline ?? figure };
  const [one, other] = [unitOfFigure(role, first), unitOfFigure(role, restated)];
  if (!one || !other || one.name === other.name || !isFigure(splitUnit(restated.cell).number)) return caption;
  return { ...first, restated, length: length + (inline ? 0 : isApart ? 2 : 1) };
}

function captionAt(parts: Cell[], at: number): Caption | undefined {
  const text = String(parts[at]);
  const [, name = text, inline] = NAMED.exec(text) ?? [];
  const label = labelOf(/^[#\s]*n\s*$/.test(name) ? 'speed' : name);
  const { role, rest } = label;
  if (!isPumpRole(role)) return undefined;
  if (rest) {
    const alone = parts.length === 1 && name === text && WITHOUT_COLON.includes(role);
    const fits =
      role === 'vendor' || role === 'model' ? /\d/.test(rest) && !isUnrelated(rest) : isFigure(rest);
    return alone && fits && text !== rest && text.endsWith(rest)
      ? { role, cell: rest, length: 1 }
      : undefined;
  }
  const cell = inline || parts[at + 1];
  if (cell === undefined || (name === text && isNextHeader(cell))) return undefined;
  const isImpellerType = role === 'impeller' && choicesFor('impellerType').has(spellingKey(String(cell)));
  if (!isImpellerType && givesNoSize(role, cell)) return undefined;
  // `Discharge (psi)` is no nozzle.
  if (isNozzle(role) && label.units.length > 0 && !unitIn(role, label)) return undefined;
  const length = inline ? 1 : 2;
  const next = labelOf(String(parts[at + length] ?? ''));
  const unitAfter = next.rest || next.role ? undefined : unitIn(role, next);
  const caption: Caption = {
    role: isImpellerType ? 'impellerType' : role,
    cell,
    unit: unitAfter ?? unitIn(role, label),
    sign: role === 'price' ? currencySignIn(name) : undefined,
    length: length + (unitAfter ? 1 : 0),
  };
  return withSecondUnit(caption, parts.slice(at + caption.length, at + caption.length + 2));
}

/** `Impeller | 1.4408`, `Rotor | Squirrel cage`, `Suction | flooded` and `Inlet | 2 bar`. */
export function givesNoSize(role: ColumnRole | undefined, cell: Cell): boolean {
  if (role !== 'impeller' && !isNozzle(role)) return false;
  const text = String(cell);
  if (!/\d/.test(text)) return !/^all$/i.test(text);
  const { unit } = splitUnit(cell);
  if (role !== 'impeller') return unit !== undefined && !unitFor('impeller', unit);
  return STEEL_NUMBER.test(text) || (!isFigure(cell) && !unit && !!readMaterial(text));
}

function isNozzle(role: ColumnRole | undefined): boolean {
  return role === 'suction' || role === 'discharge';
}

/** In `Model | Weight`, the second cell is no model. */
function isNextHeader(cell: Cell): boolean {
  return (isColumnName(cell) && !isLetterCode(cell)) || isOnlyUnrelated(String(cell));
}

/** `P-101` and `Q1234` are tags, though their letters are also the symbols of power and flow. */
export function isLetterCode(cell: Cell): boolean {
  return /^\p{L}(?:[- ]\d+|\d{4,})$/u.test(String(cell));
}

/** A header that is understood in full. */
export function isColumnName(cell: Cell): boolean {
  if (typeof cell === 'number' || cell === '') return false;
  const { role, rest } = labelOf(cell);
  return role !== undefined && (!rest || (role === 'price' && CURRENCIES.has(spellingKey(rest))));
}
