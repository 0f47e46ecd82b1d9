// A grid over ln Q and ln k, where H = kQ² on water. A trim and a drive keep to one parabola, and so to one column.
import { Cell, entryOf, npshrSteps, ONLY_IF_VISCOUS } from './cell';
import { ColumnEntries } from './column-entries';
import { ColumnStore, rowsOfColumn } from './column-store';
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

/** An impeller within a column, with the flows of its trims. */
interface Passage extends Flows {
  at: number;
  efficiency: number;
}

const gathered = new ColumnEntries();

/** Fills the rows of one column, pump by pump. */
class ColumnBuilder {
  /** The least flow of each row, from the first. */
  private readonly edges: number[] = [];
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
    const { passages, reader, thin } = this;
    const leastNpshr = this.packed.headers[place * HEADER_WORDS + HEADER.leastNpshr]!;
    for (let i = 0, count = this.findPassages(place); i < count; i++) {
      const { at, efficiency, from, to } = passages[i]!;
      const entry = entryOf(place, efficiency);
      for (let row = rowOf(from) - FIRST_ROW, last = rowOf(to) - FIRST_ROW; row <= last; row++) {
        const least = this.edgeOf(row) * LESS;
        const most = this.edgeOf(row + 1) * MORE;
        const npshr =
          most < thin.from || least > thin.to
            ? ONLY_IF_VISCOUS
            : npshrSteps(Math.max(reader.leastNpshr(at, least, most), leastNpshr));
        gathered.add(row, entry, npshr);
      }
    }
  }

  private edgeOf(row: number): number {
    const { edges } = this;
    while (edges.length <= row) edges.push(leastFlowOf(edges.length + FIRST_ROW));
    return edges[row]!;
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

/** From the index's store, or else built. */
export function columnIn(packed: PackedIndex, reader: SketchReader, column: number): Column {
  const store = new ColumnStore(packed.columns);
  const build = (): Uint32Array => {
    const builder = new ColumnBuilder(column, packed, reader);
    gathered.clear();
    for (let place = 0; place < packed.ids.length; place++) builder.add(place);
    // Another thread may have been quicker.
    return store.find(column) ?? store.add(column, gathered.length, (words) => gathered.writeTo(words));
  };
  const cells: Column = new Map();
  rowsOfColumn(store.find(column) ?? build()).forEach((pumps, row) => {
    if (pumps.entries.length > 0) cells.set(row + FIRST_ROW, new Cell(pumps, packed.headers));
  });
  return cells;
}
