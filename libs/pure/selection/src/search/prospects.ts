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
const FETCHED = { first: 16, most: 400 };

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
  /** In the order of `BOUND`. Solving it lowers `any`, which then bounds the other merits too. */
  bounds: number[];
  passingWays: number;
  pump: Pump | undefined;
  candidates: Candidate[] | undefined;
  isVisited: boolean;
}

/** A query's hits by falling bound, and how many of all the hits it has looked at. */
interface Queue {
  query: Query;
  /** Those of the query, as numbers. */
  by: number;
  leastMerit: number;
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
    const queue: Queue = {
      query,
      by: BOUND[query.by],
      leastMerit: query.leastMerit ?? -Infinity,
      heap: new Heap(),
      seen: 0,
    };
    for (let top; (top = this.topOf(queue));) {
      if (top.candidates) {
        visit(top.candidates);
        top.isVisited = true;
      } else if ((top.pump ??= this.source.pumpAt(top.place))) {
        top.candidates = candidatesOf(this.options, top.pump, this.waysOf(top));
        top.bounds[BOUND.any] = top.candidates.reduce(
          (best, each) => Math.max(best, each.meritBound),
          -Infinity,
        );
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
    const mustPass = query.by === 'passing';
    for (;;) {
      if (queue.seen < hits.places.length) this.takeHits(queue);
      const needed = isByMerit ? Math.max(floor, heap.topKey) : queue.leastMerit;
      const unread = hits.unread(mustPass);
      if (unread >= needed && unread > -Infinity) {
        hits.read(mustPass);
        continue;
      }
      if (heap.topKey < floor) return undefined;
      const prospect = this.prospectAt(heap.top);
      const key = keyOf(prospect, queue);
      if (key >= heap.topKey) return prospect;
      heap.pop();
      if (key >= floor) heap.push(prospect.place, key);
      // A search may solve thousands of pumps that it never needs again, and must not hold them all.
      else prospect.pump = prospect.candidates = undefined;
    }
  }

  private takeHits(queue: Queue): void {
    const { query, heap } = queue;
    const { places, merits, vetoes } = this.hits;
    const isByMerit = query.by !== 'efficiencyButForNpsh';
    const leastMerit = Math.max(queue.leastMerit, isByMerit ? query.floor() : -Infinity);
    const mostFails = isByMerit ? (queue.by === BOUND.any ? Infinity : queue.by) : 1;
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
    for (let top; ahead.size < this.fetchCount && (top = this.topOf(queue)); heap.pop()) {
      if (!ahead.has(top)) ahead.set(top, heap.topKey);
    }
    for (const [{ place }, key] of ahead) heap.push(place, key);
    const missing = [...ahead.keys()].filter((each) => !(each.pump ??= this.source.pumpAt(each.place)));
    const pumps = await this.source.fetch(missing.map(({ place }) => place));
    missing.forEach((each, i) => (each.pump = pumps[i]));
    this.fetchCount = Math.min(2 * this.fetchCount, FETCHED.most);
  }
}

function keyOf({ bounds, isVisited }: Prospect, { by, leastMerit }: Queue): number {
  const merit = bounds[BOUND.any]!;
  if (isVisited || merit === -Infinity || merit < leastMerit) return -Infinity;
  return by === BOUND.efficiencyButForNpsh ? bounds[by]! : Math.min(bounds[by]!, merit);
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
