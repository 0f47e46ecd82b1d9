import type { Options } from '../operation/options';
import { HEADER, HEADER_WORDS, IMPELLER_WORDS } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import { FitBounds, Sketched, type Target } from './fit';
import { around, sift } from './sift';
import { countOf, PumpVetoes, VETO } from './vetoes';
import { WayBounds } from './way-bounds';

/**
 * The figures that bound a pump. The first four are the highest merit of a configuration that fails at most so many
 * rules; the last is the highest net efficiency of one that may lack only NPSH. Each is −∞ where there is none.
 */
export const BOUND = { passing: 0, failingOne: 1, failingTwo: 2, any: 3, efficiencyButForNpsh: 4 } as const;
export type BoundName = keyof typeof BOUND;
export const BOUNDS_PER_PUMP = 5;

/** Where there are more ways than bits, some share one. */
export const bitOfWay = (i: number): number => 1 << (i % 30);

/** One sifting serves several ways of a set. The first way's bounds then hold for all of them. */
interface Sieve {
  way: WayBounds;
  target: Target;
}

/** The pumps that may meet a service's duty, with coarse bounds. */
export interface Hits {
  places: number[];
  merits: number[];
  /** Those that hold in every configuration. */
  vetoes: number[];
}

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

  /**
   * Every pump that has a configuration is among them, with at least the merit of its best. With `passingFrom`, that
   * holds only for the configurations that pass with that merit or more.
   */
  hits(passingFrom?: number): Hits {
    const { hitAt, packed } = this.index;
    const { places, merits, vetoes }: Hits = { places: [], merits: [], vetoes: [] };
    const fit = Object.assign(new FitBounds(), { npshr: 0, leastOfBep: 0, mostOfBep: Infinity });
    for (const { way, target } of this.sieves()) {
      fit.keeps = target.keeps;
      fit.slowest = way.slowest;
      sift(this.index, target, way.mesh(target, passingFrom), (place, efficiency) => {
        const kind = this.vetoes.kindAt(place);
        if (!way.hasDrive && !kind.suitsSupply) return;
        fit.efficiency = efficiency;
        way.judge(fit, packed.headers, place * HEADER_WORDS, kind);
        const vetoed = way.vetoes | this.vetoes.at(place);
        if (passingFrom !== undefined && (vetoed !== 0 || way.merit < passingFrom)) return;
        const hit = hitAt[place]!;
        if (hit < places.length && places[hit] === place) {
          merits[hit] = Math.max(merits[hit]!, way.merit);
          vetoes[hit]! &= vetoed;
        } else {
          hitAt[place] = places.push(place) - 1;
          merits.push(way.merit);
          vetoes.push(vetoed);
        }
      });
    }
    return { places, merits, vetoes };
  }

  /** Writes a pump's tight bounds into `bounds`, from `at` on, in the order of `BOUND`. Returns the ways in which it may pass with a merit of `passingFrom` or more. */
  bound(place: number, bounds: Float64Array, at: number, passingFrom = -Infinity): number {
    const { pump } = this;
    const { reader, packed } = this.index;
    const { headers } = packed;
    const header = place * HEADER_WORDS;
    const kind = this.vetoes.kindAt(place);
    const ofPump = this.vetoes.at(place);
    pump.start = packed.starts[place]!;
    pump.end = pump.start + IMPELLER_WORDS * headers[header + HEADER.impellers]!;
    pump.smallestCut = headers[header + HEADER.smallestCut]!;
    pump.isTrimmable = kind.isTrimmable;
    for (let i = 0; i < BOUNDS_PER_PUMP; i++) bounds[at + i] = -Infinity;
    let i = 0;
    let passing = 0;
    const found = (): void => {
      const way = this.ways[i]!;
      way.judge(pump.fit, headers, header, kind, reader);
      const vetoes = way.vetoes | ofPump;
      if (vetoes === 0 && way.merit >= passingFrom) passing |= bitOfWay(i);
      for (let fails = Math.min(countOf(vetoes), BOUND.any); fails <= BOUND.any; fails++)
        if (way.merit > bounds[at + fails]!) bounds[at + fails] = way.merit;
      if ((vetoes & ~VETO.npsh) === 0 && way.efficiency > bounds[at + BOUND.efficiencyButForNpsh]!)
        bounds[at + BOUND.efficiencyButForNpsh] = way.efficiency;
    };
    for (; i < this.ways.length; i++) {
      const { hasDrive, control } = this.ways[i]!;
      if (hasDrive || kind.suitsSupply) control.fits(pump, found);
    }
    return passing;
  }

  /** The controls with no drive have targets next to each other, and one around them is quicker to sift. */
  private sieves(): Sieve[] {
    const sieves: Sieve[] = [];
    const isNear = ({ way, target }: Sieve): boolean => !way.hasDrive && target.ks !== undefined;
    for (const way of this.ways) {
      for (const target of way.control.targets) {
        const joined = sieves.find(
          (each) => each.way.set === way.set && isNear(each) && isNear({ way, target }),
        );
        if (joined) joined.target = around(joined.target, target);
        else sieves.push({ way, target });
      }
    }
    return sieves;
  }
}
