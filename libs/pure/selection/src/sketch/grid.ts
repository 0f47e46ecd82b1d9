// A grid over ln Q and ln k, where H = kQ² on water. A trim and a drive keep to one parabola, and so to one column.
import { Cell, entryOf, npshrSteps, placeIn } from './cell';
import { HEADER, HEADER_WORDS, IMPELLER, IMPELLER_WORDS, LESS, MORE } from './format';
import type { PackedIndex } from './packed-index';
import type { SketchReader } from './sketch-reader';

const COLUMNS_PER_LOG = 4;
const ROWS_PER_LOG = 6;
/** In m³/h. The first row holds all lower flows too. */
const FIRST_ROW = Math.floor(Math.log(0.05) * ROWS_PER_LOG);

export const columnOf = (k: number): number => Math.floor(Math.log(k) * COLUMNS_PER_LOG);
export const leastKOf = (column: number): number => Math.exp(column / COLUMNS_PER_LOG);
export const rowOf = (flow: number): number => Math.max(Math.floor(Math.log(flow) * ROWS_PER_LOG), FIRST_ROW);
export const leastFlowOf = (row: number): number => (row === FIRST_ROW ? 0 : Math.exp(row / ROWS_PER_LOG));

/** By row. */
export type Column = Map<number, Cell>;

interface Row {
  from: number;
  to: number;
  entries: number[];
  npshrs: number[];
}

function emptyRow(row: number): Row {
  return { from: leastFlowOf(row) * LESS, to: leastFlowOf(row + 1) * MORE, entries: [], npshrs: [] };
}

/** A pump has one entry in a row, with the best figures of its impellers. */
function list({ entries, npshrs }: Row, entry: number, npshr: number): void {
  const last = entries.length - 1;
  if (last >= 0 && placeIn(entries[last]!) === placeIn(entry)) {
    entries[last] = Math.max(entries[last]!, entry);
    npshrs[last] = Math.min(npshrs[last]!, npshr);
  } else {
    entries.push(entry);
    npshrs.push(npshr);
  }
}

/**
 * Each impeller stands in the rows of its own flows, and of every trim next to it. A trim's efficiency lies between
 * those of its two impellers on its parabola, so the better of the two bounds it. Its NPSHr is at least that of either
 * at the trim's own flow.
 */
export function buildColumn(
  column: number,
  { ids, headers, starts }: PackedIndex,
  reader: SketchReader,
): Column {
  const [leastK, mostK] = [leastKOf(column) * LESS, leastKOf(column + 1) * MORE];
  const rows: Row[] = [];
  const flows = { from: 0.5, to: 0.5 };
  for (let place = 0; place < ids.length; place++) {
    const header = place * HEADER_WORDS;
    const end = starts[place]! + IMPELLER_WORDS * headers[header + HEADER.impellers]!;
    const leastNpshr = headers[header + HEADER.leastNpshr]!;
    let down = headers[header + HEADER.smallestCut]!;
    for (let at = starts[place]!; at < end; at += IMPELLER_WORDS) {
      const up = reader.floats[at + IMPELLER.mostTrim]!;
      flows.from = 0;
      flows.to = Infinity;
      if (reader.narrow(at, flows, 0, 0, leastK, mostK)) {
        const entry = entryOf(place, reader.mostEfficiency(at, flows.from, flows.to));
        const last = rowOf(flows.to * up * MORE);
        for (let number = rowOf(flows.from * down * LESS); number <= last; number++) {
          const row = (rows[number - FIRST_ROW] ??= emptyRow(number));
          list(row, entry, npshrSteps(Math.max(reader.leastNpshr(at, row.from, row.to), leastNpshr)));
        }
      }
      down = 1 / up;
    }
  }
  const cells: Column = new Map();
  rows.forEach(({ entries, npshrs }, i) => {
    const pumps = { entries: new Uint32Array(entries), npshrs: new Uint16Array(npshrs) };
    cells.set(i + FIRST_ROW, new Cell(pumps, headers));
  });
  return cells;
}
