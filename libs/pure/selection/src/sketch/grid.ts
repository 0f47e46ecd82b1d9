// A grid over ln Q and ln k, where H = kQ² on water. A trim and a drive keep to one parabola, and so to one column.
import { HEADER, HEADER_WORDS, IMPELLER, IMPELLER_WORDS, LESS, MORE } from './format';
import type { PackedIndex } from './packed-index';
import type { SketchReader } from './sketch-reader';

const COLUMNS_PER_LOG = 4;
const ROWS_PER_LOG = 6;
/** In m³/h. The first row holds all lower flows too. */
const FIRST_ROW = Math.floor(Math.log(0.05) * ROWS_PER_LOG);

/** An entry of a cell is a pump's efficiency there, in thousandths rounded up, above so many bits of its place. */
const PLACE_BITS = 22;
const MOST_THOUSANDTHS = 2 ** (32 - PLACE_BITS) - 1;
export const MOST_PUMPS = 2 ** PLACE_BITS;

export const placeIn = (entry: number): number => entry & (MOST_PUMPS - 1);
export const efficiencyIn = (entry: number): number => (entry >>> PLACE_BITS) / 1000;

export const columnOf = (k: number): number => Math.floor(Math.log(k) * COLUMNS_PER_LOG);
export const leastKOf = (column: number): number => Math.exp(column / COLUMNS_PER_LOG);
export const rowOf = (flow: number): number => Math.max(Math.floor(Math.log(flow) * ROWS_PER_LOG), FIRST_ROW);
export const leastFlowOf = (row: number): number => (row === FIRST_ROW ? 0 : Math.exp(row / ROWS_PER_LOG));

/** What bounds the viscosity correction of one pump, or of all in a cell: the figures of a sketch's header. */
export interface ViscousRange {
  lowestB: number;
  highestB: number;
  mostOfBep: number;
}

/** The pumps that reach a cell. */
export interface Cell extends ViscousRange {
  /** By falling efficiency. */
  entries: Uint32Array;
}

/** By row. */
export type Column = Map<number, Cell>;

function cellOf(listed: number[], headers: Float32Array): Cell {
  const cell = {
    entries: Uint32Array.from(listed).sort().reverse(),
    lowestB: Infinity,
    highestB: 0,
    mostOfBep: 0,
  };
  for (const entry of listed) {
    const header = placeIn(entry) * HEADER_WORDS;
    cell.lowestB = Math.min(cell.lowestB, headers[header + HEADER.lowestB]!);
    cell.highestB = Math.max(cell.highestB, headers[header + HEADER.highestB]!);
    cell.mostOfBep = Math.max(cell.mostOfBep, headers[header + HEADER.mostOfBep]!);
  }
  return cell;
}

/**
 * Each impeller stands in the rows of its own flows, and of every trim next to it. A trim's efficiency lies between
 * those of its two impellers on its parabola, so the better of the two bounds it.
 */
export function buildColumn(
  column: number,
  { ids, headers, starts }: PackedIndex,
  reader: SketchReader,
): Column {
  const [leastK, mostK] = [leastKOf(column) * LESS, leastKOf(column + 1) * MORE];
  const rows: number[][] = [];
  const flows = { from: 0.5, to: 0.5 };
  for (let place = 0; place < ids.length; place++) {
    const header = place * HEADER_WORDS;
    const end = starts[place]! + IMPELLER_WORDS * headers[header + HEADER.impellers]!;
    let down = headers[header + HEADER.smallestCut]!;
    for (let at = starts[place]!; at < end; at += IMPELLER_WORDS) {
      const up = reader.floats[at + IMPELLER.mostTrim]!;
      flows.from = 0;
      flows.to = Infinity;
      if (reader.narrow(at, flows, 0, 0, leastK, mostK)) {
        const thousandths = Math.min(
          Math.ceil(1000 * reader.mostEfficiency(at, flows.from, flows.to)),
          MOST_THOUSANDTHS,
        );
        const entry = thousandths * MOST_PUMPS + place;
        const last = rowOf(flows.to * up * MORE) - FIRST_ROW;
        for (let row = rowOf(flows.from * down * LESS) - FIRST_ROW; row <= last; row++) {
          const listed = (rows[row] ??= []);
          const before = listed.length - 1;
          if (before >= 0 && placeIn(listed[before]!) === place)
            listed[before] = Math.max(listed[before]!, entry);
          else listed.push(entry);
        }
      }
      down = 1 / up;
    }
  }
  const cells: Column = new Map();
  rows.forEach((listed, row) => cells.set(row + FIRST_ROW, cellOf(listed, headers)));
  return cells;
}
