import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { ColumnRole } from '../options/mapping';
import { PUMP_TYPE_NAMES } from '../vocabulary/attributes';
import { isFigure, splitUnit } from '../vocabulary/figures';
import { labelOf, unitIn } from '../vocabulary/label';
import { couldBeModel } from '../vocabulary/names';
import { type Facts, isPumpRole } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';

const LONGEST_CAPTION = 500;
const NAMED = /^([^:=]{1,60})[:=]\s*(.*)$/s;
const BEFORE_NEXT_NAME = /(?:[;,|]\s*|\s{2,})(?=\p{L}[\p{L} ()./]{0,30}[:=])/u;
/** These may stand before their value with no colon: `Model NX 32`. */
const WITHOUT_COLON: (ColumnRole | undefined)[] = ['vendor', 'model', 'speed', 'stages'];
const TITLE_BEFORE_MODEL = /^[^:=\d]+\s(?=(?:model[lo]{0,2}|modèle)[\s:=])/i;
const BEFORE_REMARK = /[;|@()]|,\s|\s(?:at|[/–-])\s/;
/** The figures that tell one curve from another. */
const OF_A_TEST = ['speed', 'stages', 'impeller'] as const;

/** What a line such as `Model: NX 32`, or `Speed (rpm) | 2900`, states. Undefined for any other row. */
export function captionsOf({ cells }: TableRow): Facts | undefined {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.some((cell) => String(cell).length > LONGEST_CAPTION)) return undefined;
  const parts = filled.flatMap((cell): Cell[] =>
    typeof cell === 'string' ? withoutTitle(cell).split(BEFORE_NEXT_NAME) : [cell],
  );
  const facts: Facts = {};
  const remarked: Facts = {};
  for (let at = 0; at < parts.length;) {
    const caption = captionAt(parts, at);
    if (!caption && (at === 0 || !NAMED.test(String(parts[at])))) return undefined;
    at += caption?.length ?? 1;
    if (!caption) continue;
    // The same name twice heads two groups of columns.
    if (caption.role in facts) return undefined;
    const { cell, more } = withoutRemarks(caption);
    facts[caption.role] = { cell, unit: caption.unit };
    Object.assign(remarked, more);
  }
  return parts.length > 0 ? { ...remarked, ...facts } : undefined;
}

/** Of `Performance data - Model NX 32`, the last three words. */
function withoutTitle(text: string): string {
  const [title = ''] = TITLE_BEFORE_MODEL.exec(text) ?? [];
  const rest = text.slice(title.length);
  return couldBeModel(title) ? text : rest;
}

/** The figure of `2950 rpm, 50 Hz, 3 stages`, and what else it states. Two figures of one kind are left unread. */
function withoutRemarks({ role, cell }: Caption): { cell: Cell; more?: Facts } {
  if (typeof cell !== 'string' || !OF_A_TEST.some((one) => one === role)) return { cell };
  const [figure, ...remarks] = cell.split(BEFORE_REMARK).map((clause) => clause.trim());
  const isRival = (remark: string): boolean =>
    role in labelOf(remark).facts || (isFigure(remark) && !splitUnit(remark).unit);
  if (!figure || !/^[Øø⌀\d]/.test(figure) || remarks.some(isRival)) return { cell };
  const more: Facts = {};
  for (const { facts, rest, roles } of remarks.map(labelOf)) {
    for (const other of OF_A_TEST)
      if (facts[other] && !rest && roles.length === 0) more[other] = { ...facts[other] };
  }
  return { cell: figure, more };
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
  const label = labelOf(name.trim() === 'n' ? 'speed' : name);
  const { role, rest } = label;
  if (!isPumpRole(role)) return undefined;
  if (rest) {
    const alone = parts.length === 1 && name === text && WITHOUT_COLON.includes(role);
    const fits = role === 'vendor' || role === 'model' ? /\d/.test(rest) : isFigure(rest);
    return alone && fits && text !== rest && text.endsWith(rest)
      ? { role, cell: rest, length: 1 }
      : undefined;
  }
  const cell = inline || parts[at + 1];
  if (cell === undefined || (name === text && isColumnName(cell))) return undefined;
  const length = inline ? 1 : 2;
  const next = labelOf(String(parts[at + length] ?? ''));
  const unitAfter = next.rest || next.role ? undefined : unitIn(role, next);
  const isModel =
    role === 'type' && !PUMP_TYPE_NAMES.has(spellingKey(String(cell))) && /\d/.test(String(cell));
  return {
    role: isModel ? 'model' : role,
    cell,
    unit: unitAfter ?? unitIn(role, label),
    length: length + (unitAfter ? 1 : 0),
  };
}

/** A header that is understood in full. */
export function isColumnName(cell: Cell): boolean {
  if (typeof cell === 'number' || cell === '') return false;
  const { role, rest } = labelOf(cell);
  return role !== undefined && !rest;
}
