import { splitHeader } from '@pumpselect/tables';
import { LRUCache } from 'lru-cache';
import type { ColumnRole } from './column-role';
import { takeFacts } from './label-facts';
import {
  DIMENSION_OF,
  type Facts,
  isCurveRole,
  LONE_NAMES,
  ROLE_NAMES,
  ROLE_SYMBOLS,
  ROLES_BY_UNIT,
  unitFor,
} from './roles';
import { spellingKey, spellings } from './spelling';
import { DIMENSIONS, isPlainlyUnit, isUnitKey, unitNames, unitOf } from './units';

/** What a header, a title or the name of a sheet, a file or a traced curve says. */
export interface Label {
  text: string;
  /** Of `Head vs flow`, head. */
  role?: ColumnRole;
  /** Every role that it names. */
  roles: ColumnRole[];
  /** The role is given by a letter, not by a word. */
  bySymbol: boolean;
  units: string[];
  facts: Facts;
  /** The words that were not understood: perhaps a model. */
  rest?: string;
}

interface Term {
  kind: 'name' | 'symbol' | 'lone' | 'unit' | 'filler' | 'number' | 'other';
  key: string;
  start: number;
  end: number;
  role?: ColumnRole;
  unit?: string;
}

const LONGEST_LABEL = 160;
const LONGEST_TERM = 6;
const WORD = /\d+(?:[.,]\d+)?(?![\p{L}\p{N}])|[\p{L}\p{N}]+|[%"″€£⌀]/gu;
/** `Q (t/h)` is a flow, although its unit is not known. */
const LETTER_AND_UNIT = /^\p{L} ?[([](.+)[)\]]$/u;
const FILLERS = new Set(
  spellings(`of, the, at, vs, versus, over, per cent, de, del, della, di, do, da, du, la, der, en, em, total, totale,
    required, requis, requerido, richiesto, erforderlich, curve, curves, curva, curvas, courbe, Kennlinie, name`),
);
/** Beside the unit `rpm`, these leave no doubt that it is the speed of the curves. */
const OF_THE_SPEED = new Set(spellings('nominal, nom, rated, test, tested, pump, design, reference, ref'));
const labels = new LRUCache<string, Label>({
  max: 5000,
  memoMethod: (text) => withRareUnit(text) ?? withWordsApart(parse(text)),
});

export function labelOf(text: string): Label {
  // Only as programs write it: `Motor (kW)` may head a curve of the power that the motor draws.
  if (text === 'motor_kw' || text === 'motorKw') return { ...labels.memo('motor rating (kW)'), text };
  return text.length > LONGEST_LABEL ? unread(text, text, {}) : labels.memo(text);
}

/** The first of the labels' units that suits a role. */
export function unitIn(role: ColumnRole, ...from: Label[]): string | undefined {
  return from.flatMap(({ units }) => units).find((unit) => unitFor(role, unit));
}

/**
 * `Flow (MGD)`, `Q m3/d`, `(cfs)`. A rare unit could be a part of a model's name, so it is read only in brackets or
 * with its stroke, and only alone or after a name that it suits.
 */
function withRareUnit(text: string): Label | undefined {
  const { name, unit } = isPlainlyUnit(text) ? { name: '', unit: text } : splitHeader(text, isPlainlyUnit);
  if (!unit || isUnitKey(spellingKey(unit))) return undefined;
  const at = text.lastIndexOf(unit);
  if (at < 0) return undefined;
  for (const dimension of DIMENSIONS.filter((each) => unitOf(each, unit))) {
    // The label means what it would with the usual unit in that place.
    const label = parse(text.slice(0, at) + unitNames(dimension)[0] + text.slice(at + unit.length));
    const suits = !name || (label.role && DIMENSION_OF[label.role] === dimension);
    // In `Head Ø20 (cm)`, it could be the impeller's.
    const isShared = label.facts.impeller && unitOf('diameter', unit);
    if (suits && !isShared && !label.rest && label.units.length === 1)
      return { ...label, text, units: [unit] };
  }
  return undefined;
}

/** `ImpellerDiameter` and `CurveHead`, as programs name their fields. */
function withWordsApart(label: Label): Label {
  const { text, rest } = label;
  if (!rest || !/\p{Ll}\p{Lu}/u.test(text)) return label;
  const apart = parse(text.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' '));
  return apart.role && !apart.rest && !apart.bySymbol ? { ...apart, text } : label;
}

function parse(whole: string): Label {
  const { facts, text } = takeFacts(whole);
  const terms = termsOf(text);
  // In `Diameter in mm`, `in` is no unit.
  const units = terms.flatMap(({ unit }, at) => (unit === 'in' && terms[at + 1]?.unit ? [] : (unit ?? [])));
  const named = namedTerms(terms, units);
  const roles = [...new Set(named.map(({ role }) => role!))];
  const spare = terms.filter((term) => ['number', 'other'].includes(term.kind) && !named.includes(term));

  const diameter = facts.impeller ? undefined : bareDiameter(text, terms, spare, named);
  if (diameter) facts.impeller = { cell: text.slice(diameter.start, diameter.end) };
  const others = spare.filter((term) => term !== diameter);
  const bySymbol = named.length > 0 && named.every(({ kind }) => kind === 'symbol');
  const withUnit = roles.some((role) => units.some((unit) => unitFor(role, unit)));
  const [, inBrackets] = LETTER_AND_UNIT.exec(text) ?? [];
  if (others.length > 0 && bySymbol && !withUnit && inBrackets && named[0] === terms[0]) {
    return { ...unread(whole, inBrackets, facts), role: roles[0], roles: roles.slice(0, 1), bySymbol };
  }
  if (others.length > 0 && (named.length === 0 || (bySymbol && !withUnit))) return unread(whole, text, facts);

  const shown = roles.some(isCurveRole) ? roles.filter((role) => role !== 'flow' && role !== 'value') : roles;
  const role = shown.length === 1 ? shown[0] : undefined;
  return { text: whole, role, roles, bySymbol, units, facts, rest: restOf(text, others, named) };
}

function unread(text: string, rest: string, facts: Facts): Label {
  return { text, roles: [], bySymbol: false, units: [], facts, rest: trimmed(rest) };
}

function namedTerms(terms: Term[], units: string[]): Term[] {
  for (const term of terms) {
    const role = ROLES_BY_UNIT.get(term.key);
    if (role && units.some((unit) => unitFor(role, unit))) Object.assign(term, { kind: 'name', role });
  }
  if (units.some((unit) => unitFor('speed', unit)) && terms.every(isOfTheSpeed)) {
    for (const term of terms)
      if (OF_THE_SPEED.has(term.key)) Object.assign(term, { kind: 'name', role: 'speed' });
  }
  const words = terms.filter(({ kind }) => kind === 'name');
  if (words.length > 0) return words;
  const symbols = terms.filter(({ kind }) => kind === 'symbol');
  if (symbols.length > 0 || terms.some(({ kind }) => kind === 'other')) return symbols;
  return terms.filter(({ kind }) => kind === 'lone');
}

function isOfTheSpeed({ kind, key, role }: Term): boolean {
  return kind === 'unit' || kind === 'filler' || role === 'speed' || OF_THE_SPEED.has(key);
}

/** `200`, `NPSH 200` or `NX head 200`; but not the figure in `NX 200` or in `Head 120 m`. */
function bareDiameter(text: string, terms: Term[], spare: Term[], named: Term[]): Term | undefined {
  const number = spare.at(-1);
  if (number?.kind !== 'number') return undefined;
  const index = terms.indexOf(number);
  const [before, after] = [terms[index - 1], terms[index + 1]];
  if (after?.kind === 'unit' && text.slice(number.end, after.start).trim() === '') return undefined;
  if (named.length === 0) return index === 0 ? number : undefined;
  if (spare.length === 1)
    return named.every(({ role }) => role === 'flow' || isCurveRole(role)) ? number : undefined;
  return before?.kind === 'name' && isCurveRole(before.role) ? number : undefined;
}

function restOf(text: string, others: Term[], named: Term[]): string | undefined {
  const [first, last] = [others[0], others.at(-1)];
  if (!first || !last) return undefined;
  const nameStart = named[0]!.start;
  return trimmed(last.end <= nameStart ? text.slice(0, nameStart) : text.slice(first.start, last.end));
}

function trimmed(text: string): string {
  return text.replace(/^[\s_,;:|#–-]+|[\s_,;:|([–-]+$/g, '');
}

/** At each word, the longest run of words that means something. */
function termsOf(text: string): Term[] {
  const words = [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => splitGlued(word, index));
  const terms: Term[] = [];
  for (let at = 0; at < words.length;) {
    let count = Math.min(LONGEST_TERM, words.length - at);
    const keyOf = (): string => words.slice(at, at + count).reduce((key, word) => key + word.key, '');
    while (count > 1 && !meaningOf(keyOf())) count--;
    const key = keyOf();
    const meaning = meaningOf(key) ?? { kind: /^\d+$/.test(key) ? 'number' : 'other' };
    terms.push({ key, start: words[at]!.start, end: words[at + count - 1]!.end, ...meaning });
    at += count;
  }
  return terms;
}

/** `NPSH404` and `H200` are two words; the 1 of `Q1` only counts the columns. */
function splitGlued(word: string, start: number): Pick<Term, 'key' | 'start' | 'end'>[] {
  const end = start + word.length;
  const [, name, digits] = /^(\p{L}+)(\d{2,4})$/u.exec(word) ?? [];
  const key = spellingKey(name ?? word).replace(/^([qhxy])\d$/, '$1');
  if (!name || !digits) return [{ key, start, end }];
  if (!meaningOf(key)?.role) return [{ key: key + digits, start, end }];
  return [
    { key, start, end: start + name.length },
    { key: digits, start: start + name.length, end },
  ];
}

function meaningOf(key: string): Pick<Term, 'kind' | 'role' | 'unit'> | undefined {
  const plain = roleOf(key);
  if (plain) return plain;
  if (isUnitKey(key)) return { kind: 'unit', unit: key };
  if (FILLERS.has(key)) return { kind: 'filler' };
  // A name and its unit in one word: `flowM3h`, `Hm`.
  for (let cut = key.length - 1; cut > 0; cut--) {
    const unit = key.slice(cut);
    const name = isUnitKey(unit) && unit !== 'in' ? roleOf(key.slice(0, cut)) : undefined;
    if (name?.role && unitFor(name.role, unit)) return { ...name, unit };
  }
  return undefined;
}

function roleOf(key: string): Pick<Term, 'kind' | 'role'> | undefined {
  if (ROLE_NAMES.has(key)) return { kind: 'name', role: ROLE_NAMES.get(key) };
  if (ROLE_SYMBOLS.has(key)) return { kind: 'symbol', role: ROLE_SYMBOLS.get(key) };
  return LONE_NAMES.has(key) ? { kind: 'lone', role: LONE_NAMES.get(key) } : undefined;
}
