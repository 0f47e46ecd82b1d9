// A best-first search. A pump is sifted, bounded from its sketch, fetched, solved and judged. Each step costs about ten
// times the one before and can only lower its bound, so each is taken only while the pump is the best that is left.
import type { Pump } from '@pumpselect/curves';
import {
  bitOfWay,
  BOUND,
  type BoundName,
  BOUNDS_PER_PUMP,
  type Hits,
  ServiceBounds,
} from '../bounds/service-bounds';
import { countOf, type KindVerdict, VETO } from '../bounds/vetoes';
import type { Options, Way } from '../operation/options';
import type { IndexedSource, PumpSource } from '../pump-source';
import { Heap } from './heap';
import { type Candidate, candidatesOf } from './ranking';

/** So many pumps are fetched at first, and twice as many each further time, up to the most. */
const FETCHED = { first: 24, most: 400 };

/** Which pumps a step of the search asks for. It may be given more. */
export interface Query {
  /** They come by this bound, highest first. */
  by: BoundName;
  /** None below it is wanted. It may rise while the pumps are visited. */
  floor(): number;
  /** Nor one whose merit must be below this. */
  leastMerit?: number;
  /** Nor one of a vendor or a type that the rules bar. */
  skipsBarred?: boolean;
  ofKind?(kind: KindVerdict): boolean;
}

export interface Prospects {
  /** Gives `visit` the configurations of each pump that a query asks for, unless it has been given them before. */
  visit(query: Query, visit: (candidates: readonly Candidate[]) => void): Promise<void>;
}

class IndexedProspects implements Prospects {
  private readonly bounds: ServiceBounds;
  private readonly hits: Hits;
  /** For each hit, from 1: the place of its figures in `tight`. 0 until it is bounded. */
  private readonly slots: Int32Array;
  private tight = new Float64Array(256 * BOUNDS_PER_PUMP);
  /** In the same order. */
  private readonly passingWays: number[] = [];
  private readonly fetched = new Map<number, Pump>();
  /** Null once a hit has been visited. */
  private readonly solved = new Map<number, Candidate[] | null>();
  private fetchCount = FETCHED.first;

  constructor(
    private readonly options: Options,
    private readonly source: IndexedSource,
    private readonly passingFrom: number | undefined,
  ) {
    this.bounds = new ServiceBounds(options, source.index);
    this.hits = this.bounds.hits(passingFrom);
    this.slots = new Int32Array(this.hits.places.length);
  }

  async visit(query: Query, visit: (candidates: readonly Candidate[]) => void): Promise<void> {
    const heap = this.heapFor(query);
    while (this.settleTop(heap, query)) {
      const hit = heap.top;
      const candidates = this.solved.get(hit);
      if (candidates) {
        heap.lowerTop(-Infinity);
        this.solved.set(hit, null);
        visit(candidates);
        continue;
      }
      const pump = this.pumpOf(hit);
      if (pump) this.solved.set(hit, candidatesOf(this.options, pump, this.waysOf(hit)));
      else await this.fetchAhead(heap, query);
    }
  }

  private waysOf(hit: number): readonly Way[] | undefined {
    if (this.passingFrom === undefined) return undefined;
    return this.options.ways().filter((_, i) => this.passingWays[this.slots[hit]! - 1]! & bitOfWay(i));
  }

  private pumpOf(hit: number): Pump | undefined {
    return this.source.pumpAt(this.hits.places[hit]!) ?? this.fetched.get(hit);
  }

  private heapFor(query: Query): Heap {
    const { places, merits, vetoes } = this.hits;
    const byMerit = query.by !== 'efficiencyButForNpsh';
    const leastMerit = Math.max(query.leastMerit ?? -Infinity, byMerit ? query.floor() : -Infinity);
    const mostFails = byMerit ? (query.by === 'any' ? Infinity : BOUND[query.by]) : 1;
    const [items, keys]: [number[], number[]] = [[], []];
    for (let hit = 0; hit < places.length; hit++) {
      if (merits[hit]! < leastMerit) continue;
      const vetoed = vetoes[hit]!;
      if (vetoed !== 0 && (countOf(vetoed) > mostFails || (query.skipsBarred && vetoed & VETO.barred)))
        continue;
      if (query.ofKind && !query.ofKind(this.bounds.vetoes.kindAt(places[hit]!))) continue;
      items.push(hit);
      keys.push(byMerit ? merits[hit]! : Number.MAX_VALUE);
    }
    return new Heap(items, keys);
  }

  /** Lowers the keys at the top until the first is all that is known of its pump. False if it is below the floor. */
  private settleTop(heap: Heap, query: Query): boolean {
    const floor = Math.max(query.floor(), -Number.MAX_VALUE);
    while (heap.topKey >= floor) {
      const key = this.keyOf(heap.top, query);
      if (key >= heap.topKey) return true;
      heap.lowerTop(key >= floor ? key : -Infinity);
    }
    return false;
  }

  private keyOf(hit: number, { by, leastMerit = -Infinity }: Query): number {
    const at = this.slots[hit] === 0 ? this.bound(hit) : (this.slots[hit]! - 1) * BOUNDS_PER_PUMP;
    const key = this.tight[at + BOUND.any]! < leastMerit ? -Infinity : this.tight[at + BOUND[by]]!;
    const candidates = key > -Infinity ? this.solved.get(hit) : undefined;
    if (candidates === undefined) return key;
    let best = -Infinity;
    for (const { meritBound } of candidates ?? []) best = Math.max(best, meritBound);
    return best === -Infinity || best < leastMerit
      ? -Infinity
      : by === 'efficiencyButForNpsh'
        ? key
        : Math.min(key, best);
  }

  private bound(hit: number): number {
    const at = this.passingWays.length * BOUNDS_PER_PUMP;
    if (at === this.tight.length) {
      const larger = new Float64Array(4 * at);
      larger.set(this.tight);
      this.tight = larger;
    }
    const ways = this.bounds.bound(this.hits.places[hit]!, this.tight, at, this.passingFrom);
    this.slots[hit] = this.passingWays.push(ways);
    return at;
  }

  /** One query fetches the pump at the top, and those among the next best that are not at hand either. */
  private async fetchAhead(heap: Heap, query: Query): Promise<void> {
    const ahead: { hit: number; key: number }[] = [];
    while (ahead.length < this.fetchCount && this.settleTop(heap, query)) {
      ahead.push({ hit: heap.top, key: heap.topKey });
      heap.lowerTop(-Infinity);
    }
    for (const { hit, key } of ahead) heap.push(hit, key);
    const missing = ahead.map(({ hit }) => hit).filter((hit) => !this.solved.has(hit) && !this.pumpOf(hit));
    const pumps = await this.source.fetch(missing.map((hit) => this.hits.places[hit]!));
    missing.forEach((hit, i) => this.fetched.set(hit, pumps[i]!));
    this.fetchCount = Math.min(2 * this.fetchCount, FETCHED.most);
  }
}

/** The first query visits every pump, whatever it asks for. */
function everyPump(options: Options, pumps: readonly Pump[]): Prospects {
  let left = pumps;
  return {
    visit(_query, visit) {
      for (const pump of left) visit(candidatesOf(options, pump));
      left = [];
      return Promise.resolve();
    },
  };
}

/** With `passingFrom`, only configurations that may pass with that merit or more need be given. */
export function prospectsOf(options: Options, source: PumpSource, passingFrom?: number): Prospects {
  return 'pumps' in source
    ? everyPump(options, source.pumps)
    : new IndexedProspects(options, source, passingFrom);
}
