import { HEADER_WORDS } from '../sketch/format';
import type { SketchIndex } from '../sketch/sketch-index';
import { FitBounds, type Target } from './fit';
import { around, type Sieve } from './sieve';
import type { PumpVetoes } from './vetoes';
import type { WayBounds } from './way-bounds';

/** The controls of a set that waste only head have their targets side by side, and the first one's bounds hold for all. */
function joinedTargets(ways: readonly WayBounds[]): { way: WayBounds; target: Target }[] {
  const joined: { way: WayBounds; target: Target }[] = [];
  const mayJoin = ({ wastes, runsElsewhere }: Target): boolean => wastes === 'head' && !runsElsewhere;
  for (const way of ways) {
    const { target } = way.control;
    const earlier = joined.find(
      (each) => each.way.set === way.set && mayJoin(each.target) && mayJoin(target),
    );
    if (earlier) earlier.target = around(earlier.target, target);
    else joined.push({ way, target });
  }
  return joined;
}

/**
 * The pumps that may meet a service's duty, read from the grid as far as they are asked for. For each configuration of a
 * pump there is, or will be, a hit with at least its merit and no veto that it lacks.
 */
export class Hits {
  readonly places: number[] = [];
  readonly merits: number[] = [];
  readonly vetoes: number[] = [];
  /** No hit that is unread has a higher merit. −∞ where none is unread. */
  unread = Infinity;
  private readonly sieves: { way: WayBounds; sieve: Sieve }[];
  private readonly fit = Object.assign(new FitBounds(), {
    npshr: 0,
    leastB: 0,
    leastOfBep: 0,
    mostOfBep: Infinity,
  });

  /** With `passingFrom`, configurations that cannot pass with that merit or more get no hit. */
  constructor(
    private readonly index: SketchIndex,
    ways: readonly WayBounds[],
    private readonly pumpVetoes: PumpVetoes,
    private readonly passingFrom: number | undefined,
  ) {
    this.sieves = joinedTargets(ways).map(({ way, target }) => ({ way, sieve: way.sieve(index, target) }));
  }

  /** Adds every hit of this merit or more. */
  readDownTo(merit: number): void {
    const { fit, pumpVetoes, passingFrom, places, merits } = this;
    const {
      lastHitAt,
      packed: { headers },
    } = this.index;
    this.unread = -Infinity;
    for (const { way, sieve } of this.sieves) {
      const { meritPerEfficiency } = way;
      fit.slowest = way.slowest;
      sieve.readDownTo(
        meritPerEfficiency < Infinity ? merit / meritPerEfficiency : -Infinity,
        (place, efficiency, keeps) => {
          const kind = pumpVetoes.kindAt(place);
          if (!way.hasDrive && !kind.suitsSupply) return;
          fit.efficiency = efficiency;
          fit.keeps = keeps;
          way.judge(fit, headers, place * HEADER_WORDS, kind);
          const vetoes = way.vetoes | pumpVetoes.at(place);
          if (passingFrom !== undefined && (vetoes !== 0 || way.merit < passingFrom)) return;
          const earlier = lastHitAt[place]!;
          const isKnown = earlier < places.length && places[earlier] === place;
          if (isKnown && merits[earlier]! >= way.merit && (this.vetoes[earlier]! & ~vetoes) === 0) return;
          lastHitAt[place] = places.push(place) - 1;
          merits.push(way.merit);
          this.vetoes.push(vetoes);
        },
      );
      const { bound } = sieve;
      if (bound > -Infinity) this.unread = Math.max(this.unread, bound * meritPerEfficiency);
    }
  }
}
