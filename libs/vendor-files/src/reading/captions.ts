import { readMaterial } from '@pumpselect/curves';
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { ColumnRole } from '../options/mapping';
import { CURRENCIES, IMPELLER_TYPE_NAMES } from '../vocabulary/attributes';
import { isFigure, splitUnit } from '../vocabulary/figures';
import { labelOf, unitIn } from '../vocabulary/label';
import { couldBeModel } from '../vocabulary/names';
import { type Facts, isPumpRole, OF_A_TEST } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { isUnitKey } from '../vocabulary/units';
import { isOnlyUnrelated, isOtherUnit, isUnrelated } from '../vocabulary/unrelated';

const LONGEST_CAPTION = 500;
const NAMED = /^([^:=]{1,60})[:=]\s*(.*)$/s;
const BEFORE_NEXT_NAME = /(?:[;,|]\s*|\s{2,})(?=\p{L}[\p{L} ()./]{0,30}[:=])/u;
/** These may stand before their value with no colon: `Model NX 32`. */
const WITHOUT_COLON: (ColumnRole | undefined)[] = ['vendor', 'model', 'speed', 'stages'];
const TITLE_BEFORE_MODEL = /^[^:=\d]+\s(?=(?:model[lo]{0,2}|modèle)[\s:=])/i;
const BEFORE_REMARK = /[;|@()]|,\s|\s(?:at|[/–-])\s/;

/** What a line such as `Model: NX 32`, or `Speed (rpm) | 2900`, states, and the parts of it that give no fact. */
export interface Captions {
  facts: Facts;
  leftOut: string[];
}

/** Undefined for a row that is no caption. */
export function captionsOf({ cells }: TableRow): Captions | undefined {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.some((cell) => String(cell).length > LONGEST_CAPTION)) return undefined;
  const parts = filled.flatMap((cell): Cell[] =>
    typeof cell === 'string' ? withoutTitle(cell).split(BEFORE_NEXT_NAME) : [cell],
  );
  const facts: Facts = {};
  const remarked: Facts = {};
  const leftOut: string[] = [];
  for (let at = 0; at < parts.length;) {
    const caption = captionAt(parts, at);
    const length = caption?.length ?? unknownLength(parts, at);
    if (length === 0) return undefined;
    if (!caption) leftOut.push(parts.slice(at, at + length).join(' '));
    at += length;
    if (!caption) continue;
    // The same name twice heads two groups of columns.
    if (caption.role in facts) return undefined;
    const { cell, more, unread = [] } = withoutRemarks(caption);
    facts[caption.role] = { cell, unit: caption.unit };
    Object.assign(remarked, more);
    leftOut.push(...unread);
  }
  return Object.keys(facts).length > 0 ? { facts: { ...remarked, ...facts }, leftOut } : undefined;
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
  /** The cells that it takes up. */
  length: number;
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
  // `Impeller | Bronze` is a line in a list of materials.
  if (role === 'impeller' && !isFigure(cell) && readMaterial(String(cell))) return undefined;
  const length = inline ? 1 : 2;
  const next = labelOf(String(parts[at + length] ?? ''));
  const unitAfter = next.rest || next.role ? undefined : unitIn(role, next);
  return {
    role: role === 'impeller' && IMPELLER_TYPE_NAMES.has(spellingKey(String(cell))) ? 'impellerType' : role,
    cell,
    unit: unitAfter ?? unitIn(role, label),
    length: length + (unitAfter ? 1 : 0),
  };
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
