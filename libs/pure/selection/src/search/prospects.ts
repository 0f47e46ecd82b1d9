// A best-first search. A pump is sifted, bounded from its sketch, fetched, solved and judged. Each step costs about ten
// times the one before and can only lower its bound, so each is taken only while the pump is the best that is left.
import type { Pump } from '@pumpselect/curves';
import { bitOfWay, BOUND, type BoundName, ServiceBounds } from '../bounds/service-bounds';
import type { Hits } from '../bounds/hits';
import { countOf, type KindVerdict, VETO } from '../bounds/vetoes';
import type { Options, Way } from '../operation/options';
import type { IndexedSource, PumpSource } from '../pump-source';
import { Heap } from './heap';
import { type Candidate, candidatesOf } from './ranking';

/** So many pumps are fetched at first, and twice as many each further time, up to the most. */
const FETCHED = { first: 24, most: 400 };

/** The grid is read this much further than is needed, in efficiency, so that it is seldom asked. */
const READ_AHEAD = 0.01;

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
  /** For the same service after a change. Only configurations that may pass with this merit or more need be given. */
  passingAfter(changed: Options, leastMerit: number): Prospects;
}

/** What is known of a pump so far. */
interface Prospect {
  place: number;
  /** In the order of `BOUND`. */
  bounds: number[];
  passingWays: number;
  pump: Pump | undefined;
  candidates: Candidate[] | undefined;
  isVisited: boolean;
}

/** A query's hits by falling bound, and how many of all the hits it has looked at. */
interface Queue {
  query: Query;
  heap: Heap;
  seen: number;
}

class IndexedProspects implements Prospects {
  private readonly bounds: ServiceBounds;
  private readonly hits: Hits;
  private readonly prospects = new Map<number, Prospect>();
  private fetchCount = FETCHED.first;

  constructor(
    private readonly options: Options,
    private readonly source: IndexedSource,
    private readonly passingFrom?: number,
    before?: ServiceBounds,
  ) {
    this.bounds = new ServiceBounds(options, source.index, before);
    this.hits = this.bounds.hits(passingFrom);
  }

  async visit(query: Query, visit: (candidates: readonly Candidate[]) => void): Promise<void> {
    const queue: Queue = { query, heap: new Heap([], []), seen: 0 };
    for (let top; (top = this.topOf(queue));) {
      if (top.candidates) {
        top.isVisited = true;
        visit(top.candidates);
      } else if ((top.pump ??= this.source.pumpAt(top.place))) {
        top.candidates = candidatesOf(this.options, top.pump, this.waysOf(top));
      } else await this.fetchAhead(queue);
    }
  }

  passingAfter(changed: Options, leastMerit: number): Prospects {
    return new IndexedProspects(changed, this.source, leastMerit, this.bounds);
  }

  private waysOf({ passingWays }: Prospect): readonly Way[] | undefined {
    if (this.passingFrom === undefined) return undefined;
    return this.options.ways().filter((_, i) => passingWays & bitOfWay(i));
  }

  /** The best pump that is left, once its key in the heap is all that is known of it. Undefined below the floor. */
  private topOf(queue: Queue): Prospect | undefined {
    const { query, heap } = queue;
    const { hits } = this;
    const floor = Math.max(query.floor(), -Number.MAX_VALUE);
    const isByMerit = query.by !== 'efficiencyButForNpsh';
    for (;;) {
      if (queue.seen < hits.places.length) this.takeHits(queue);
      const needed = isByMerit ? Math.max(floor, heap.topKey) : (query.leastMerit ?? -Infinity);
      if (hits.unread >= needed && hits.unread > -Infinity) {
        hits.readDownTo(Math.min(hits.unread, 1) - READ_AHEAD);
        continue;
      }
      if (heap.topKey < floor) return undefined;
      const prospect = this.prospectAt(heap.top);
      const key = keyOf(prospect, query);
      if (key >= heap.topKey) return prospect;
      heap.lowerTop(key >= floor ? key : -Infinity);
    }
  }

  private takeHits(queue: Queue): void {
    const { query, heap } = queue;
    const { places, merits, vetoes } = this.hits;
    const isByMerit = query.by !== 'efficiencyButForNpsh';
    const leastMerit = Math.max(query.leastMerit ?? -Infinity, isByMerit ? query.floor() : -Infinity);
    const mostFails = isByMerit ? (query.by === 'any' ? Infinity : BOUND[query.by]) : 1;
    for (let hit = queue.seen; hit < places.length; hit++) {
      if (merits[hit]! < leastMerit) continue;
      const vetoed = vetoes[hit]!;
      if (vetoed !== 0 && (countOf(vetoed) > mostFails || (query.skipsBarred && vetoed & VETO.barred)))
        continue;
      if (query.ofKind && !query.ofKind(this.bounds.vetoes.kindAt(places[hit]!))) continue;
      heap.push(places[hit]!, isByMerit ? merits[hit]! : Number.MAX_VALUE);
    }
    queue.seen = places.length;
  }

  private prospectAt(place: number): Prospect {
    let prospect = this.prospects.get(place);
    if (prospect) return prospect;
    const bounds = [-Infinity, -Infinity, -Infinity, -Infinity, -Infinity];
    const passingWays = this.bounds.bound(place, bounds, this.passingFrom);
    prospect = { place, bounds, passingWays, pump: undefined, candidates: undefined, isVisited: false };
    this.prospects.set(place, prospect);
    return prospect;
  }

  /** One query fetches the pump at the top, and those among the next best that are not at hand either. */
  private async fetchAhead(queue: Queue): Promise<void> {
    const { heap } = queue;
    const ahead = new Map<Prospect, number>();
    for (let top; ahead.size < this.fetchCount && (top = this.topOf(queue)); heap.lowerTop(-Infinity)) {
      if (!ahead.has(top)) ahead.set(top, heap.topKey);
    }
    for (const [{ place }, key] of ahead) heap.push(place, key);
    const missing = [...ahead.keys()].filter((each) => !(each.pump ??= this.source.pumpAt(each.place)));
    const pumps = await this.source.fetch(missing.map(({ place }) => place));
    missing.forEach((each, i) => (each.pump = pumps[i]));
    this.fetchCount = Math.min(2 * this.fetchCount, FETCHED.most);
  }
}

function keyOf({ bounds, candidates, isVisited }: Prospect, { by, leastMerit = -Infinity }: Query): number {
  if (isVisited) return -Infinity;
  let merit = bounds[BOUND.any]!;
  if (candidates) merit = candidates.reduce((best, { meritBound }) => Math.max(best, meritBound), -Infinity);
  if (merit === -Infinity || merit < leastMerit) return -Infinity;
  return by === 'efficiencyButForNpsh' ? bounds[BOUND[by]]! : Math.min(bounds[BOUND[by]]!, merit);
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
    passingAfter: (changed) => everyPump(changed, pumps),
  };
}

export function prospectsOf(options: Options, source: PumpSource): Prospects {
  return 'pumps' in source ? everyPump(options, source.pumps) : new IndexedProspects(options, source);
}
