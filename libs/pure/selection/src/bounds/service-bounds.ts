import { ROUNDING } from '@pumpselect/curves';
import type { Options, Way } from '../operation/options';
import type { RankBy } from '../service/service';
import type { Order } from '../sketch/cell';
import { HEADER, HEADER_WORDS, IMPELLER_WORDS } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import { type FitBounds, Sketched } from './fit';
import { Hits } from './hits';
import { countOf, type KindVerdict, PumpVetoes, VETO } from './vetoes';
import { WayBounds } from './way-bounds';

/**
 * The figures that bound a pump. The first four are the highest merit of a configuration that fails at most so many
 * rules; the last is the highest net efficiency of one that may lack only NPSH. Each is −∞ where there is none.
 */
export const BOUND = { passing: 0, failingOne: 1, failingTwo: 2, any: 3, efficiencyButForNpsh: 4 } as const;
export type BoundName = keyof typeof BOUND;

/** Energy is most of a life-cycle cost. */
const ORDERS: Record<RankBy, Order> = {
  efficiency: 'efficiency',
  'pump-efficiency': 'efficiency',
  'life-cycle-cost': 'efficiency',
  price: 'price',
  'npsh-margin': 'npshr',
};

/** Where there are more ways than bits, some share one. */
export const bitOfWay = (i: number): number => 1 << (i % 30);

/** Whether a control fits the same impellers to both, well within the padding of the bounds. */
function fitAlike(
  { set: { sizing: one }, control }: Way,
  { set: { sizing: other }, control: otherControl }: Way,
): boolean {
  const figures = ['flow', 'head', 'viscosityCst', 'mostFlow', 'headAtMostFlow'] as const;
  const limits = ['maxExcessHeadPct', 'minSpeedPct', 'maxSpeedPct'] as const;
  return (
    control === otherControl &&
    one.isFree === other.isFree &&
    figures.every((figure) => Math.abs(one[figure] - other[figure]) <= ROUNDING * Math.abs(one[figure])) &&
    limits.every((limit) => one.rules[limit] === other.rules[limit])
  );
}

/** Bounds on what the pumps of an index can do for one service. */
export class ServiceBounds {
  readonly vetoes: PumpVetoes;
  private readonly ways: WayBounds[];
  private readonly pump: Sketched;
  private readonly fits: Map<number, FitBounds[]>;

  /** Most remedies move no operating point, and then share the fits that were found `before`. */
  constructor(
    private readonly options: Options,
    private readonly index: SketchIndex,
    before?: ServiceBounds,
  ) {
    const [ways, earlier] = [options.ways(), before?.options.ways()];
    const isAlike = earlier?.length === ways.length && ways.every((way, i) => fitAlike(way, earlier[i]!));
    this.vetoes = new PumpVetoes(options, index);
    this.ways = ways.map(({ set, control }) => new WayBounds(set, control));
    this.pump = new Sketched(index.reader);
    this.fits = isAlike ? before!.fits : new Map<number, FitBounds[]>();
  }

  hits(passingFrom?: number): Hits {
    const order = ORDERS[this.options.service.rankBy];
    return new Hits(this.index, this.ways, order, this.vetoes, passingFrom);
  }

  /** Raises `bounds`, in the order of `BOUND`, to a pump's. Returns the ways in which it may pass with a merit of `passingFrom` or more. */
  bound(place: number, bounds: number[], passingFrom = -Infinity): number {
    const { reader, packed } = this.index;
    const kind = this.vetoes.kindAt(place);
    const ofPump = this.vetoes.at(place);
    let passing = 0;
    for (const fit of this.fitsOf(place, kind)) {
      const way = this.ways[fit.way]!;
      way.judge(fit, packed.headers, place * HEADER_WORDS, kind, reader);
      const { merit, efficiency } = way;
      const vetoes = way.vetoes | ofPump;
      if (vetoes === 0 && merit >= passingFrom) passing |= bitOfWay(fit.way);
      for (let fails = Math.min(countOf(vetoes), BOUND.any); fails <= BOUND.any; fails++)
        if (merit > bounds[fails]!) bounds[fails] = merit;
      if ((vetoes & ~VETO.npsh) === 0 && efficiency > bounds[BOUND.efficiencyButForNpsh]!)
        bounds[BOUND.efficiencyButForNpsh] = efficiency;
    }
    return passing;
  }

  private fitsOf(place: number, { suitsSupply }: KindVerdict): FitBounds[] {
    let fits = this.fits.get(place);
    if (fits) return fits;
    const { pump, ways } = this;
    const { headers, starts } = this.index.packed;
    pump.start = starts[place]!;
    pump.end = pump.start + IMPELLER_WORDS * headers[place * HEADER_WORDS + HEADER.impellers]!;
    pump.smallestCut = headers[place * HEADER_WORDS + HEADER.smallestCut]!;
    this.fits.set(place, (fits = []));
    for (let way = 0, fit = 0; way < ways.length; way++) {
      const { hasDrive, control } = ways[way]!;
      if (hasDrive || suitsSupply) control.fits(pump, fits);
      for (; fit < fits.length; fit++) fits[fit]!.way = way;
    }
    return fits;
  }
}
