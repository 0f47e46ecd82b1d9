import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { isFigure, splitUnit } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import { looksLikeModel } from '../vocabulary/names';
import { type Facts, isCurveRole, isPumpRole, unitFor } from '../vocabulary/roles';
import { isOnlyUnrelated, isUnrelated } from '../vocabulary/unrelated';
import { type Column, isUnrelatedColumn, type Layout, type Series, withRole } from './layout';

const NAMED_FLOW =
  /^(.{1,40}?) ?(?:[=@]|\b(?:at|bei)\b) ?(\d[\d.,]{0,12}(?: ?[\p{L}\p{N}]{1,4}\/\p{L}{1,3}| ?i?gpm)?)$/iu;

/** The table of a printed catalog: flows across the top, and a row for each model, impeller or quantity. */
export const selectionTable: Layout = {
  name: 'selection-table',
  plan(block) {
    const { sample } = block;
    const headerRows = block.headerRows.flatMap(withFlowsApart);
    const flowRow = flowRowOf(headerRows, sample);
    if (!flowRow) return undefined;
    const first = flowRow.cells.findIndex(isFigure);
    const unit = flowUnitOf(flowRow, headerRows);
    // To the left, `kW` is the motor's size and no curve.
    const curves = headerRows
      .flatMap(labelsOf)
      .filter(({ role, text }) => isCurveRole(role) && !standsLeft(text, first, headerRows, role));
    const role = curves.map((label) => label.role).find(isCurveRole) ?? block.quantity ?? 'head';
    const [quantities, units] = block.columns.filter(
      (column) => column.index < first && !isUnrelatedColumn(column) && namesQuantities(column, sample),
    );
    const columns = withModels(
      block.columns.map((column): Column => {
        if (isFigure(flowRow.cells[column.index]))
          return { index: column.index, labels: curves, role: 'value', facts: {} };
        if (column === quantities || column === units)
          return { ...column, role: column === units ? 'unit' : 'quantity', doubtful: undefined };
        return isPumpRole(column.role) || column.role === 'unit'
          ? column
          : { ...column, role: undefined, doubtful: undefined };
      }),
      sample,
    );
    const facts = factsBeside(flowRow);
    const series = withRole(columns, 'value').map((value): Series => ({
      value,
      flow: { cell: flowRow.cells[value.index]!, unit },
      role,
      facts,
    }));
    return { columns, series };
  },
};

/** `Q = 10` and `Head at 10 l/s`, as a row of names above a row of flows. */
function withFlowsApart(row: TableRow): TableRow[] {
  const parts = row.cells
    .map((cell) => NAMED_FLOW.exec(String(cell)))
    .map((found) =>
      found && (namesFlow(found[1]!) || unitFor('flow', splitUnit(found[2]!).unit)) ? found : undefined,
    );
  if (parts.filter(Boolean).length < 2) return [row];
  const cells = (part: number, others: Cell[]): Cell[] =>
    parts.map((found, index) => found?.[part] ?? others[index] ?? '');
  return [
    { ...row, cells: cells(1, row.cells) },
    { ...row, cells: cells(2, []) },
  ];
}

/** Where each pump has its own row of flows, that row may start with its model or its impeller. */
function factsBeside(flowRow: TableRow): Facts {
  const labels = labelsOf(flowRow).filter(({ roles }) => roles.length === 0);
  const model =
    labels[0]?.text === flowRow.cells[0] && looksLikeModel(labels[0]?.rest)
      ? { model: { cell: labels[0].rest } }
      : {};
  return labels.reduce<Facts>((all, { facts }) => ({ ...all, ...facts }), model);
}

function labelsOf({ cells }: TableRow): Label[] {
  return cells
    .filter((cell) => !isBlank(cell) && !isFigure(cell) && !isUnrelated(String(cell)))
    .map((cell) => labelOf(String(cell)));
}

function standsLeft(text: string, first: number, rows: TableRow[], role: string): boolean {
  return role !== 'head' && rows.some(({ cells }) => cells.slice(0, first).includes(text));
}

/** Of several rows of flows, in several units, the first that states its unit. */
function flowRowOf(headerRows: TableRow[], sample: TableRow[]): TableRow | undefined {
  const rows = headerRows.filter(({ cells }) => cells.filter(isFigure).length > 1);
  const first = rows[0]?.cells.findIndex(isFigure) ?? 0;
  // Where flows run down the side, the figures on top are diameters.
  const flowsDown = headerRows.some(({ cells, number }) => {
    const overData = cells.filter((cell, index) => !isBlank(cell) && isFigure(sample[0]?.cells[index]));
    const namesColumns = number > (rows[0]?.number ?? 0) && !cells.some(isFigure) && overData.length > 1;
    return cells.some(
      (cell, index) =>
        (index < first || namesColumns) && namesFlow(cell) && isFigure(sample[0]?.cells[index]),
    );
  });
  const named = headerRows.some(({ cells }) =>
    cells.some((cell) => namesFlow(cell) || unitFor('flow', splitUnit(cell).unit)),
  );
  const byModel = headerRows.some((row) =>
    labelsOf(row).some(({ role }) => role === 'model' || role === 'type'),
  );
  const bare =
    headerRows.length === 1 &&
    first > 0 &&
    headerRows[0]!.cells.slice(0, first).every(isBlank) &&
    !isFigure(sample[0]?.cells[0]);
  if (flowsDown || !(named || byModel || bare)) return undefined;
  return rows.find((row) => unitIn('flow', ...labelsOf(row))) ?? rows[0];
}

function namesFlow(cell: Cell): boolean {
  if (isFigure(cell)) return false;
  const label = labelOf(String(cell));
  return label.roles.includes('flow') || unitIn('flow', label) !== undefined;
}

/** In the row itself, else in the nearest row above it, else in one below that has no flows of its own. */
function flowUnitOf(flowRow: TableRow, rows: TableRow[]): string | undefined {
  const at = rows.indexOf(flowRow);
  const below = rows.slice(at + 1).filter(({ cells }) => !cells.some(isFigure));
  return unitIn('flow', ...[...rows.slice(0, at + 1).toReversed(), ...below].flatMap(labelsOf));
}

function namesQuantities({ index, role }: Column, sample: TableRow[]): boolean {
  if (role === 'quantity') return true;
  const cells = sample.map((row) => row.cells[index]).filter((cell) => !isBlank(cell));
  const names = (cell: Cell | undefined): boolean => {
    const label = labelOf(String(cell));
    return isCurveRole(label.role) || (!label.rest && unitIn('head', label) !== undefined);
  };
  return role !== 'model' && role !== 'unit' && names(cells[0]);
}

/** A first column of text, with no header that says otherwise, holds the models. */
function withModels(columns: Column[], sample: TableRow[]): Column[] {
  if (withRole(columns, 'model').length > 0) return columns;
  const first = columns.find(
    ({ index, labels }) =>
      !isBlank(sample[0]?.cells[index]) && !labels.some(({ text }) => isOnlyUnrelated(text)),
  );
  if (!first || first.role || isFigure(sample[0]!.cells[first.index])) return columns;
  return columns.map((column) => (column === first ? { ...first, role: 'model' } : column));
}
