import { InputError } from '@pumpselect/input';
import { type Cell, type Table, type TableRow } from '@pumpselect/tables';
import { cellOf, isObject } from './parse-json';

/** A WebPlotDigitizer project, of version 3 or later, as a pair of columns for each data set. Undefined for other JSON. */
export function digitizerTable(file: string, document: unknown): Table | undefined {
  if (!isObject(document)) return undefined;
  const datasets = document.datasetColl ?? (isObject(document.wpd) ? document.wpd.dataSeries : undefined);
  if (!Array.isArray(datasets)) return undefined;
  const traced = datasets.filter(isObject).filter(({ data }) => Array.isArray(data) && data.length > 0);
  const names = traced.flatMap(({ name }) => [cellOf(name) || '?', '']);
  const points = traced.map(({ data }) => (data as unknown[]).map((point) => valueOf(point, file)));
  return { file, rows: { [Symbol.iterator]: () => wideRows(names, points) } };
}

/** `x` and `y` are pixels of the picture; `value` is on the chart's axes. */
function valueOf(point: unknown, file: string): Cell[] {
  const [flow, value] = isObject(point) && Array.isArray(point.value) ? (point.value as unknown[]) : [];
  if (cellOf(flow) !== '' && cellOf(value) !== '') return [cellOf(flow), cellOf(value)];
  throw InputError.at(
    file,
    'a point of this project has no value; calibrate its X and Y axes in WebPlotDigitizer, and save it again',
  );
}

/** As WebPlotDigitizer exports them. */
function* wideRows(names: Cell[], points: Cell[][][]): Generator<TableRow> {
  if (points.length === 0) return;
  yield { number: 1, cells: names.slice(0, -1) };
  yield { number: 2, cells: points.flatMap(() => ['X', 'Y']) };
  for (let at = 0; points.some((dataset) => at < dataset.length); at++) {
    yield { number: at + 3, cells: points.flatMap((dataset) => dataset[at] ?? ['', '']) };
  }
}
