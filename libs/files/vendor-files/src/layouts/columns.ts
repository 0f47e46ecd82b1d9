import { namesAnOutline } from '../vocabulary/names';
import { type Block, type Column, type Layout, type Plan, type Series, seriesOf, withRole } from './layout';

/** A row for each flow, with a column for each quantity. */
export const columns: Layout = {
  name: 'columns',
  plan: (block) => (withRole(block.columns, 'flow').length === 1 ? namedColumns(block) : undefined),
};

/** A column of flows and one of values for each curve, as in WebPlotDigitizer's export of all its data. */
export const pairs: Layout = {
  name: 'pairs',
  plan: (block) => (withRole(block.columns, 'flow').length > 1 ? namedColumns(block) : undefined),
};

function namedColumns(block: Block): Plan | undefined {
  const read = block.columns.map((column) => (isOutline(column) ? { ...column, role: undefined } : column));
  const series = seriesOf(read, block.quantity);
  if (!series) return undefined;
  const contour = block.contours ? contourRows(series) : undefined;
  return { columns: read, series: contour ?? withNpshr(series, block).map(asContour) };
}

function isOutline({ labels }: Column): boolean {
  return labels.some(({ text }) => namesAnOutline(text));
}

/** Flow, head and the contour's level, in each row. */
function contourRows(series: Series[]): Series[] | undefined {
  const [head, level] = ['head', 'efficiency'].map((role) => series.find((one) => one.role === role));
  return head && level && series.length === 2 ? [{ ...head, level: level.value }] : undefined;
}

/** A curve that is named `60 %` is the contour of that efficiency. */
function asContour(series: Series): Series {
  const level = series.facts.efficiency;
  return level ? { ...series, role: 'head', level } : series;
}

/** NPSHr is a head too: in a file of NPSHr, the one column `H` holds it. */
function withNpshr(all: Series[], { quantity }: Block): Series[] {
  const onlyLetters = all.every(({ value }) =>
    value.labels.every(({ role, bySymbol }) => role !== 'head' || bySymbol),
  );
  const isNpshr = quantity === 'npshr' && onlyLetters && all.every(({ role }) => role === 'head');
  return isNpshr ? all.map((one) => ({ ...one, role: 'npshr' })) : all;
}
