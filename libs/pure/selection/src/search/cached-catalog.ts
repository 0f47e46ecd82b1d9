import { compilePump, nameKey, type Pump, type PumpData } from '@pumpselect/curves';
import { LRUCache } from 'lru-cache';
import type { IndexedSource } from '../pump-source';
import { SketchIndex } from '../sketch/sketch-index';
import type { CatalogReader } from './catalog-reader';

/** Today's, and that of a batch which began before the last import. */
const CACHED_VERSIONS = 2;

/**
 * Unless a number is set, a catalog of up to `whole` pumps is kept whole, and `ofLarger` pumps of any other, whose index
 * needs the room. At about 18 KB a pump, two threads on 100,000 pumps then stay within 1 GB.
 */
const CACHED_PUMPS = { whole: 12_000, ofLarger: 3000 };

interface Version {
  index: SketchIndex;
  /** Doubt belongs to a version's listing, and not to the revisions that versions share. */
  doubts: Map<number, string[]>;
  vendors: string[];
  /** By the key of a vendor's name. */
  models: Map<string, Awaited<ReturnType<CatalogReader['models']>>>;
}

let ofThread: CachedCatalog | undefined;

/** A stored catalog as the engine reads it. All that it caches is immutable. */
export class CachedCatalog {
  private pumps: LRUCache<number, Pump>;
  private readonly versions = new LRUCache<number, Version>({ max: CACHED_VERSIONS });

  constructor(private readonly cachedPumps?: number) {
    this.pumps = new LRUCache({ max: cachedPumps ?? CACHED_PUMPS.whole });
  }

  /** The calling thread's own cache, which lasts from one task to the next. */
  static ofThisThread(cachedPumps?: number): CachedCatalog {
    return (ofThread ??= new CachedCatalog(cachedPumps));
  }

  async source(reader: CatalogReader, version: number): Promise<IndexedSource> {
    const { index, doubts, vendors, models } = await this.versionOf(reader, version);
    const { ids } = index.packed;
    const asListed = (seq: number, pump: Pump): Pump => {
      const { pumpId, revisionId, data } = pump;
      return doubts.has(seq) ? compilePump({ pumpId, revisionId, data, doubts: doubts.get(seq) }) : pump;
    };
    const fetch = async (seqs: number[]): Promise<Pump[]> =>
      (await this.fetch(reader, seqs)).map((pump, i) => asListed(seqs[i]!, pump));
    return {
      index,
      pumpAt: (place) => {
        const pump = this.pumps.get(ids[place]!);
        return pump && asListed(ids[place]!, pump);
      },
      fetch: (places) => fetch(places.map((place) => ids[place]!)),
      vendors: () => vendors,
      async pumpsOf(name) {
        const key = nameKey(name);
        const spellings = vendors.filter((vendor) => nameKey(vendor) === key);
        if (spellings.length === 0) return [];
        const named = models.get(key) ?? (await reader.models(version, spellings));
        models.set(key, named);
        return named.map(({ seq, vendor, model }) => ({
          vendor,
          model,
          fetch: async () => (await fetch([seq]))[0]!,
        }));
      },
    };
  }

  private async versionOf(reader: CatalogReader, version: number): Promise<Version> {
    let known = this.versions.get(version);
    if (known) return known;
    const [packed, doubted] = await Promise.all([reader.index(version), reader.doubted(version)]);
    known = {
      index: new SketchIndex(packed),
      doubts: new Map(doubted.map(({ seq, doubts }) => [seq, doubts])),
      vendors: packed.vendors.toSorted(),
      models: new Map(),
    };
    this.versions.set(version, known);
    const { whole, ofLarger } = CACHED_PUMPS;
    const max = this.cachedPumps ?? (packed.ids.length <= whole ? whole : ofLarger);
    if (max !== this.pumps.max) this.pumps = new LRUCache({ max });
    return known;
  }

  private async fetch(reader: CatalogReader, seqs: number[]): Promise<Pump[]> {
    const found = new Map(seqs.map((seq) => [seq, this.pumps.get(seq)]));
    const missing = seqs.filter((seq) => !found.get(seq));
    for (const { seq, pumpId, revisionId, data } of missing.length > 0
      ? await reader.revisions(missing)
      : []) {
      const pump = compilePump({ pumpId, revisionId, data: JSON.parse(data) as PumpData });
      found.set(seq, pump);
      this.pumps.set(seq, pump);
    }
    return seqs.map((seq) => {
      const pump = found.get(seq);
      if (!pump) throw new Error('A listed revision is missing from the catalog.');
      return pump;
    });
  }
}
