import { materialOf } from '@pumpselect/curves';
import { LRUCache } from 'lru-cache';
import type { RatedPump } from '../rules/rule';
import { HEADER, HEADER_WORDS, IMPELLER_WORDS, LESS } from './format';
import type { PackedIndex } from './packed-index';
import { SketchReader } from './sketch-reader';

/** Columns divide the parabolas H = kQ², at so many to each unit of ln k. A trim and a drive keep to one parabola. */
const COLUMNS_PER_LOG = 3;
/** Enough for duties from 1 to 10,000 m³/h. */
const CACHED_COLUMNS = 80;

/** For each pump, where its impellers cross a column's parabolas on water, and their best efficiency there. */
export const CELL = { leastFlow: 0, mostFlow: 1, efficiency: 2 } as const;
export const CELL_FLOATS = 3;

export function columnOf(logK: number): number {
  return Math.floor(logK * COLUMNS_PER_LOG);
}

/** A packed index as one thread reads it. Columns are worked out when they are first asked for. */
export class SketchIndex {
  readonly size: number;
  readonly reader: SketchReader;
  /** Each kind, as the rules' vetoes see it. */
  readonly rated: RatedPump[];
  /** Room for a sifting to note each pump's number among its hits. It holds what earlier ones left. */
  readonly hitAt: Int32Array;
  private readonly columns = new LRUCache<number, Float32Array>({ max: CACHED_COLUMNS });

  constructor(readonly packed: PackedIndex) {
    this.size = packed.ids.length;
    this.reader = new SketchReader(packed.records);
    this.rated = packed.kinds.map(({ traits, isInDoubt }) => ({
      data: traits,
      material: materialOf(traits),
      hasNpshr: traits.hasNpshr,
      doubts: isInDoubt ? [] : undefined,
    }));
    this.hitAt = new Int32Array(this.size);
  }

  /** The place of the first pump whose curves reach a flow. All after it do too. */
  firstReaching(flow: number): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.packed.headers[middle * HEADER_WORDS + HEADER.topFlow]! < flow * LESS) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  column(number: number): Float32Array {
    let cells = this.columns.get(number);
    if (!cells) this.columns.set(number, (cells = this.cellsOf(number)));
    return cells;
  }

  private cellsOf(number: number): Float32Array {
    const { reader, size } = this;
    const { headers, starts } = this.packed;
    const [leastK, mostK] = [Math.exp(number / COLUMNS_PER_LOG), Math.exp((number + 1) / COLUMNS_PER_LOG)];
    const cells = new Float32Array(size * CELL_FLOATS);
    const flows = { from: 0, to: 0 };
    for (let place = 0; place < size; place++) {
      const header = place * HEADER_WORDS;
      const topFlow = headers[header + HEADER.topFlow]!;
      const isAbove =
        headers[header + HEADER.lowestHead]! * LESS - 0.01 * headers[header + HEADER.highestHead]! >
        mostK * topFlow * topFlow;
      const count = isAbove ? 0 : headers[header + HEADER.impellers]!;
      let leastFlow = Infinity;
      let mostFlow = 0;
      let efficiency = 0;
      for (let i = 0, at = starts[place]!; i < count; i++, at += IMPELLER_WORDS) {
        flows.from = 0;
        flows.to = Infinity;
        if (!reader.narrow(at, flows, 0, 0, leastK, mostK)) continue;
        leastFlow = Math.min(leastFlow, flows.from * (i === 0 ? headers[header + HEADER.smallestCut]! : 1));
        mostFlow = Math.max(mostFlow, flows.to);
        efficiency = Math.max(efficiency, reader.mostEfficiency(at, flows.from, flows.to));
      }
      cells[place * CELL_FLOATS + CELL.leastFlow] = leastFlow;
      cells[place * CELL_FLOATS + CELL.mostFlow] = mostFlow;
      cells[place * CELL_FLOATS + CELL.efficiency] = efficiency;
    }
    return cells;
  }
}
