import type { Options } from '../operation/options';
import { HEADER, HEADER_WORDS, IMPELLER_WORDS } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import { Sketched } from './fit';
import { Hits } from './hits';
import { countOf, PumpVetoes, VETO } from './vetoes';
import { WayBounds } from './way-bounds';

/**
 * The figures that bound a pump. The first four are the highest merit of a configuration that fails at most so many
 * rules; the last is the highest net efficiency of one that may lack only NPSH. Each is −∞ where there is none.
 */
export const BOUND = { passing: 0, failingOne: 1, failingTwo: 2, any: 3, efficiencyButForNpsh: 4 } as const;
export type BoundName = keyof typeof BOUND;

/** Where there are more ways than bits, some share one. */
export const bitOfWay = (i: number): number => 1 << (i % 30);

/** Bounds on what the pumps of an index can do for one service. */
export class ServiceBounds {
  readonly vetoes: PumpVetoes;
  private readonly ways: WayBounds[];
  private readonly pump: Sketched;

  constructor(
    options: Options,
    private readonly index: SketchIndex,
  ) {
    this.vetoes = new PumpVetoes(options, index);
    this.ways = options.ways().map(({ set, control }) => new WayBounds(set, control));
    this.pump = new Sketched(index.reader);
  }

  hits(passingFrom?: number): Hits {
    return new Hits(this.index, this.ways, this.vetoes, passingFrom);
  }

  /** Raises `bounds`, in the order of `BOUND`, to a pump's. Returns the ways in which it may pass with a merit of `passingFrom` or more. */
  bound(place: number, bounds: number[], passingFrom = -Infinity): number {
    const { pump } = this;
    const { reader, packed } = this.index;
    const { headers } = packed;
    const header = place * HEADER_WORDS;
    const kind = this.vetoes.kindAt(place);
    const ofPump = this.vetoes.at(place);
    pump.start = packed.starts[place]!;
    pump.end = pump.start + IMPELLER_WORDS * headers[header + HEADER.impellers]!;
    pump.smallestCut = headers[header + HEADER.smallestCut]!;
    let i = 0;
    let passing = 0;
    const found = (): void => {
      const way = this.ways[i]!;
      way.judge(pump.fit, headers, header, kind, reader);
      const vetoes = way.vetoes | ofPump;
      if (vetoes === 0 && way.merit >= passingFrom) passing |= bitOfWay(i);
      for (let fails = Math.min(countOf(vetoes), BOUND.any); fails <= BOUND.any; fails++)
        if (way.merit > bounds[fails]!) bounds[fails] = way.merit;
      if ((vetoes & ~VETO.npsh) === 0 && way.efficiency > bounds[BOUND.efficiencyButForNpsh]!)
        bounds[BOUND.efficiencyButForNpsh] = way.efficiency;
    };
    for (; i < this.ways.length; i++) {
      const { hasDrive, control } = this.ways[i]!;
      if (hasDrive || kind.suitsSupply) control.fits(pump, found);
    }
    return passing;
  }
}
