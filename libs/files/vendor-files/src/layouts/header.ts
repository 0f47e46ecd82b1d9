import { isBlank, splitHeader, type TableRow } from '@pumpselect/tables';
import { CURRENCIES, namesAKind } from '../vocabulary/attributes';
import type { ColumnRole } from '../vocabulary/column-role';
import { isFigure } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import { couldBeModel, looksLikeModel, namesContours } from '../vocabulary/names';
import { DIMENSION_OF, type Facts, isPumpRole, unitFor } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { isPlainlyUnit } from '../vocabulary/units';
import { isOnlyUnrelated, isUnrelated, namesAnotherPart } from '../vocabulary/unrelated';
import { type Column, headerOf, holdsValues, isUnknownWord } from './layout';

/** Where a header is only a unit, such as `l/s`. */
const SHOWN_BY_UNIT: ColumnRole[] = ['flow', 'head', 'power', 'efficiency', 'speed'];

/** The columns under some rows of headers. An upper cell also holds for the empty ones to its right, as if merged. */
export function headerColumns(headerRows: TableRow[], sample: TableRow[]): Column[] {
  const width = Math.max(...[...headerRows, ...sample].map(({ cells }) => cells.length));
  const rows = headerRows.toReversed().map(({ cells }) => cells);
  const spread: (Label | undefined)[] = [];
  const columns = Array.from({ length: width }, (_, index) => {
    const labels: Label[] = [];
    for (const [level, cells] of rows.entries()) {
      const own = isBlank(cells[index]) ? undefined : labelOf(String(cells[index]));
      if (own) spread[level] = own;
      const label =
        own ?? (labels.length > 0 && !isPumpRole(labels.at(-1)!.role) ? spread[level] : undefined);
      if (label && (own || !isPumpRole(label.role))) labels.push(label);
    }
    const column = columnOf(index, labels);
    // `Motor` spans the motor's columns, and ends where the curves begin.
    if (column.role === 'flow' || column.role === 'head')
      for (const [level, label] of spread.entries())
        if (label && isUnrelated(label.text)) spread[level] = undefined;
    const ownLabels = labels.filter(({ text }) => rows.some((cells) => String(cells[index]) === text));
    return isOfSomethingElse(column, ownLabels)
      ? { index, labels, doubtful: column.role, facts: {} }
      : column;
  });
  const named = withModelColumn(withoutGuesses(withoutSideNote(columns)), sample);
  return withDischargeAsFlow(withHeightAsHead(named), sample);
}

/** In `Flow | Head | | Weight | 225`, the last two cells are a note beside the table, and head no columns. */
function withoutSideNote(columns: Column[]): Column[] {
  const isNumber = (column: Column | undefined): boolean => isFigure(column?.labels[0]?.text);
  const start = columns.findIndex(
    (column, at) =>
      columns[at - 1]?.labels.length === 0 &&
      column.labels.length === 1 &&
      !isNumber(column) &&
      !holdsValues(column) &&
      !['flow', 'impeller'].includes(column.role ?? '') &&
      isNumber(columns[at + 1]) &&
      !isNumber(columns[at + 2]),
  );
  const table = columns.slice(0, Math.max(0, start));
  if (!table.some(({ role }) => role === 'flow')) return columns;
  return columns.map((column) => {
    const { index, labels } = column;
    return index === start || index === start + 1 ? { index, labels, facts: {} } : column;
  });
}

/** `Motor` over `kW` or `Speed`, and `Impeller` over `Material`. */
function isOfSomethingElse(column: Column, own: Label[]): boolean {
  const { role, labels } = column;
  // `Shaft` over `Power` is one name.
  const whole = labelOf(headerOf(column));
  if (!role || (whole.role === role && !whole.rest)) return false;
  if (role === 'material' || role === 'materialName')
    return labels.some((label) => label.role === 'impeller' || namesAnotherPart(label.text));
  if (role === 'flow' || role === 'head' || role === 'npshr' || role === 'value')
    return !labels[0]!.role && own.some(({ text }) => isUnrelated(text));
  return own.some(({ text }) => isOnlyUnrelated(text)) || labels.some(({ text }) => namesAnotherPart(text));
}

/** Under an unknown word, a unit shows a flow or a head only if no other column is named so, and never more. */
function withoutGuesses(columns: Column[]): Column[] {
  const isGuess = ({ role, labels }: Column): boolean =>
    !!role && !labels.some((label) => label.role) && labels.some(isUnknownWord);
  return columns.map((column) => {
    const { index, role, labels } = column;
    if (!isGuess(column)) return column;
    const isNamed = columns.some((other) => other.role === role && !isGuess(other));
    const isOneOfMany = columns.filter((other) => other.role === 'flow').length > 1;
    const stands = isOneOfMany || (!isNamed && (role === 'flow' || role === 'head'));
    return stands ? column : { index, labels, doubtful: role, facts: {} };
  });
}

function columnOf(index: number, labels: Label[]): Column {
  const [unitOf, ...more] = labels[0]?.roles.filter((role) => role !== 'unit') ?? [];
  if (unitOf && more.length === 0 && labels[0]!.roles.includes('unit'))
    return { index, labels, role: 'unit', unitOf, facts: {} };
  const facts = labels.reduce<Facts>((all, label) => ({ ...label.facts, ...all }), {});
  const naming = labels.find(({ role }) => role && role !== 'value') ?? labels.find(({ role }) => role);
  const role = naming?.role ?? roleByUnit(labels[0]);
  const name = labels
    .map(({ rest }) => rest)
    .findLast((rest) => couldBeModel(rest) && !/^\d+$/.test(rest) && !isUnrelated(rest));
  if (!naming || !role) return { index, labels, role, facts, name };
  if (role === 'price') return priceColumn(index, labels);
  // Words above the one that names the column are a title. Those beside or below it may change its meaning.
  const own = labels.slice(0, labels.findIndex((label) => label.role) + 1);
  const understood = own.every((label) => isUnderstood(label, role));
  return understood ? { index, labels, role, facts, name } : { index, labels, doubtful: role, facts };
}

function roleByUnit(label: Label | undefined): ColumnRole | undefined {
  if (!label || label.rest || label.roles.length > 0) return undefined;
  return SHOWN_BY_UNIT.find((role) => unitIn(role, label));
}

function isUnderstood(label: Label, role: ColumnRole): boolean {
  const { rest, units, text } = label;
  if (units.length > 0 && DIMENSION_OF[role] && !unitIn(role, label)) return false;
  if (!rest || namesContours(rest)) return true;
  // What stands in brackets, with no unit elsewhere, is a unit that is not known.
  const mayBeUnit = units.length === 0 && /[([]/.test(text);
  return !isPumpRole(role) && looksLikeModel(rest) && !mayBeUnit && !isUnrelated(rest);
}

function priceColumn(index: number, labels: Label[]): Column {
  const rest = labels.find((label) => label.rest)?.rest;
  if (!rest) return { index, labels, role: 'price', facts: {} };
  if (!CURRENCIES.has(spellingKey(rest))) return { index, labels, doubtful: 'price', facts: {} };
  return { index, labels, role: 'price', facts: { currency: { cell: rest } } };
}

/** Beside flows and no other head, a `Height` in m or ft is the head, translated word for word. */
function withHeightAsHead(columns: Column[]): Column[] {
  const roles = columns.map(({ role }) => role);
  if (!roles.includes('flow') || roles.includes('head')) return columns;
  return columns.map((column) => {
    const { name, unit = '' } = splitHeader(headerOf(column), isPlainlyUnit);
    if (
      !/^(?:total |delivery )?height$/i.test(name) ||
      !['m', 'ft'].includes(unitFor('head', unit)?.name ?? '')
    )
      return column;
    const label = { ...labelOf(`head (${unit})`), text: headerOf(column) };
    return { index: column.index, labels: [label], role: 'head', facts: {} };
  });
}

/** Civil engineers call the flow `Discharge`. Unlike a nozzle's size, it changes from row to row of one pump. */
function withDischargeAsFlow(columns: Column[], sample: TableRow[]): Column[] {
  const discharge = columns.find(({ role, labels }) => role === 'discharge' && !unitIn(role, ...labels));
  const hasFlow = columns.some(
    ({ role, doubtful, labels }) => (role ?? doubtful) === 'flow' || isFigure(labels[0]?.text),
  );
  if (!discharge || hasFlow || !columns.some(holdsValues)) return columns;
  const model = columns.find(({ role }) => role === 'model')?.index ?? -1;
  const varies = sample.slice(1).some(({ cells }, at) => {
    const above = sample[at]!.cells;
    const isSamePump = isBlank(cells[model]) || cells[model] === above[model];
    return (
      isSamePump && isFigure(cells[discharge.index]) && cells[discharge.index] !== above[discharge.index]
    );
  });
  return varies
    ? columns.map((column) => (column === discharge ? { ...column, role: 'flow' } : column))
    : columns;
}

/** Printed catalogs head their models `Type`. */
function withModelColumn(columns: Column[], sample: TableRow[]): Column[] {
  const type = columns.find(({ role }) => role === 'type');
  if (!type || columns.some(({ role }) => role === 'model')) return columns;
  if (sample.some(({ cells }) => namesAKind(String(cells[type.index] ?? '')))) return columns;
  return columns.map((column) => (column === type ? { ...type, role: 'model' } : column));
}
