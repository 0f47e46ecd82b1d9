import { materialOf } from '@pumpselect/curves';
import { LRUCache } from 'lru-cache';
import type { RatedPump } from '../rules/rule';
import { MOST_PUMPS } from './cell';
import { HEADER, HEADER_WORDS, IMPELLER, IMPELLER_WORDS, MORE } from './format';
import { type Column, columnIn } from './grid';
import type { PackedIndex } from './packed-index';
import { SketchReader } from './sketch-reader';

/** Enough for all duties from 1 to 10,000 m³/h. */
const CACHED_COLUMNS = 120;

/** A packed index as one thread reads it. The columns of its grid are worked out when they are first asked for. */
export class SketchIndex {
  readonly size: number;
  readonly reader: SketchReader;
  /** Each kind, as the rules' vetoes see it. */
  readonly rated: RatedPump[];
  readonly speedsRpm: number[];
  /** Of the pumps that have a price. */
  readonly currencies = new Set<string | undefined>();
  /** No pump stands in the grid beyond it. */
  readonly topFlow: number;
  /** Where searches note each pump's last hit, to spare repeats. They share it, so each must check what it reads. */
  readonly lastHitAt: Int32Array;
  private readonly columns = new LRUCache<number, Column>({ max: CACHED_COLUMNS });

  constructor(readonly packed: PackedIndex) {
    this.size = packed.ids.length;
    if (this.size > MOST_PUMPS) throw new RangeError(`A catalog can be searched up to ${MOST_PUMPS} pumps.`);
    this.lastHitAt = new Int32Array(this.size);
    this.reader = new SketchReader(packed.records);
    this.rated = packed.kinds.map(({ traits, isInDoubt }) => ({
      data: traits,
      material: materialOf(traits),
      hasNpshr: traits.hasNpshr,
      doubts: isInDoubt ? [] : undefined,
    }));
    this.speedsRpm = [...new Set(packed.kinds.map(({ traits }) => traits.speedRpm))];
    packed.kindOf.forEach((kind, place) => {
      if (packed.headers[place * HEADER_WORDS + HEADER.price]! > 0)
        this.currencies.add(packed.kinds[kind]!.traits.currency);
    });
    const { floats } = this.reader;
    let topFlow = 0;
    for (let at = 0; at < floats.length; at += IMPELLER_WORDS)
      topFlow = Math.max(topFlow, floats[at + IMPELLER.maxFlow]! * floats[at + IMPELLER.mostTrim]!);
    this.topFlow = topFlow * MORE * MORE;
  }

  column(number: number): Column {
    let column = this.columns.get(number);
    if (!column) this.columns.set(number, (column = columnIn(this.packed, this.reader, number)));
    return column;
  }
}
