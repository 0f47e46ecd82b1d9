// A grid over ln Q and ln k, where H = kQ² on water. A trim and a drive keep to one parabola, and so to one column.
import { Cell, entryOf, npshrSteps, ONLY_IF_VISCOUS, placeIn } from './cell';
import { HEADER, HEADER_WORDS, IMPELLER, IMPELLER_WORDS, LESS, MORE } from './format';
import type { PackedIndex } from './packed-index';
import type { Flows, SketchReader } from './sketch-reader';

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

/** An impeller within a column, with the flows of its trims. */
interface Passage extends Flows {
  at: number;
  efficiency: number;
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

/** Fills the rows of one column, pump by pump. */
class ColumnBuilder {
  readonly rows: Row[] = [];
  private readonly leastK: number;
  private readonly mostK: number;
  /** Those of the pump in hand. They are used again, since a column has thousands of pumps. */
  private readonly passages: Passage[] = [];
  /** The flows at which that pump can run in a thin liquid. */
  private readonly thin = { from: 0.5, to: 0.5 };

  constructor(
    column: number,
    private readonly packed: PackedIndex,
    private readonly reader: SketchReader,
  ) {
    this.leastK = leastKOf(column) * LESS;
    this.mostK = leastKOf(column + 1) * MORE;
  }

  /**
   * Each impeller stands in the rows of its own flows, and of every trim next to it. A trim's efficiency lies between
   * those of its two impellers on its parabola, so the better of the two bounds it. Its NPSHr is at least that of either
   * at the trim's own flow.
   *
   * In a thin liquid both impellers pass through the trim's column, and its flow lies between theirs. A viscous liquid
   * moves them by different factors, perhaps to different columns, so then only their diameters bound the flow.
   */
  add(place: number): void {
    const { passages, reader, rows, thin } = this;
    const leastNpshr = this.packed.headers[place * HEADER_WORDS + HEADER.leastNpshr]!;
    for (let i = 0, count = this.findPassages(place); i < count; i++) {
      const { at, efficiency, from, to } = passages[i]!;
      const entry = entryOf(place, efficiency);
      for (let number = rowOf(from), last = rowOf(to); number <= last; number++) {
        const row = (rows[number - FIRST_ROW] ??= emptyRow(number));
        const npshr =
          row.to < thin.from || row.from > thin.to
            ? ONLY_IF_VISCOUS
            : npshrSteps(Math.max(reader.leastNpshr(at, row.from, row.to), leastNpshr));
        list(row, entry, npshr);
      }
    }
  }

  /** Gives their number. */
  private findPassages(place: number): number {
    const { passages, reader, thin } = this;
    const { headers, starts } = this.packed;
    const start = starts[place]!;
    const end = start + IMPELLER_WORDS * headers[place * HEADER_WORDS + HEADER.impellers]!;
    let down = headers[place * HEADER_WORDS + HEADER.smallestCut]!;
    let count = 0;
    thin.from = Infinity;
    thin.to = 0;
    for (let at = start; at < end; at += IMPELLER_WORDS) {
      const up = reader.floats[at + IMPELLER.mostTrim]!;
      const passage = (passages[count] ??= { at, efficiency: 0.5, from: 0.5, to: 0.5 });
      passage.from = 0;
      passage.to = Infinity;
      if (reader.narrow(at, passage, 0, 0, this.leastK, this.mostK)) {
        count++;
        thin.from = Math.min(thin.from, passage.from * (at === start ? down : 1));
        thin.to = Math.max(thin.to, passage.to);
        passage.at = at;
        passage.efficiency = reader.mostEfficiency(at, passage.from, passage.to);
        passage.from *= down * LESS;
        passage.to *= up * MORE;
      }
      down = 1 / up;
    }
    return count;
  }
}

export function buildColumn(column: number, packed: PackedIndex, reader: SketchReader): Column {
  const builder = new ColumnBuilder(column, packed, reader);
  for (let place = 0; place < packed.ids.length; place++) builder.add(place);
  const cells: Column = new Map();
  builder.rows.forEach(({ entries, npshrs }, i) => {
    const pumps = { entries: new Uint32Array(entries), npshrs: new Uint16Array(npshrs) };
    cells.set(i + FIRST_ROW, new Cell(pumps, packed.headers));
  });
  return cells;
}
