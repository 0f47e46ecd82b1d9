import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import type { CatalogReader, PackedIndex, StoredRevision } from '@pumpselect/selection';
import { LRUCache } from 'lru-cache';
import { listedAt, LISTINGS } from './listing-sql';
import { readIndex } from './sketches/read-index';
import { SketchesRepository } from './sketches/sketches.repository';

/** Today's, and that of a batch which began before the last import. */
const KEPT_INDEXES = 2;

/** The queries of the engine's search. */
@Injectable()
export class SearchRepository implements CatalogReader {
  /** Sketches to a query: under 1 MB, which holds up neither this thread nor the embedded database for long. */
  indexPageSize = 1000;
  private readonly indexes = new LRUCache<number, PackedIndex>({ max: KEPT_INDEXES });
  private readonly loading = new Map<number, Promise<PackedIndex>>();

  constructor(
    private readonly database: Database,
    private readonly sketches: SketchesRepository,
  ) {}

  /** One load serves all who ask meanwhile, and all threads share its memory. After a failure, the next call tries again. */
  async index(version: number): Promise<PackedIndex> {
    const known = this.indexes.get(version) ?? this.loading.get(version);
    if (known) return known;
    const load = this.loadIndex(version).finally(() => this.loading.delete(version));
    this.loading.set(version, load);
    return load;
  }

  revisions(seqs: number[]): Promise<StoredRevision[]> {
    return this.database.query(
      'SELECT seq, pump_id AS "pumpId", id AS "revisionId", data::text FROM pump_revision WHERE seq = ANY($1)',
      [seqs],
    );
  }

  doubted(version: number): Promise<{ seq: number; doubts: string[] }[]> {
    return this.database.query(
      `SELECT l.revision_seq AS seq, l.doubts FROM catalog_listing l WHERE l.doubts IS NOT NULL AND ${listedAt('$1')}`,
      [version],
    );
  }

  async vendors(version: number): Promise<string[]> {
    const rows = await this.database.query<{ vendor: string }>(
      `SELECT DISTINCT r.vendor FROM ${LISTINGS} WHERE ${listedAt('$1')}`,
      [version],
    );
    return rows.map(({ vendor }) => vendor).sort();
  }

  models(version: number, vendors: string[]): Promise<{ seq: number; vendor: string; model: string }[]> {
    return this.database.query(
      `SELECT r.seq, r.vendor, r.model FROM ${LISTINGS} WHERE r.vendor = ANY($2) AND ${listedAt('$1')}`,
      [version, vendors],
    );
  }

  /** Its methods as plain functions, for a thread to call. */
  forThread(): CatalogReader {
    return {
      index: (version) => this.index(version),
      revisions: (seqs) => this.revisions(seqs),
      doubted: (version) => this.doubted(version),
      models: (version, vendors) => this.models(version, vendors),
    };
  }

  private async loadIndex(version: number): Promise<PackedIndex> {
    const { seqs, doubted } = await this.database.one<Record<'seqs' | 'doubted', Buffer | null>>(
      `SELECT string_agg(int4send(l.revision_seq), '') AS seqs,
              string_agg(int4send(l.revision_seq), '') FILTER (WHERE l.doubts IS NOT NULL) AS doubted
       FROM catalog_listing l WHERE ${listedAt('$1')}`,
      [version],
    );
    const listed = { seqs: integersOf(seqs).sort(), doubted: new Set(integersOf(doubted)) };
    const index = await readIndex(this.sketches, listed, this.indexPageSize);
    this.indexes.set(version, index);
    return index;
  }
}

function integersOf(bytes: Buffer | null): Int32Array {
  const integers = new Int32Array((bytes?.length ?? 0) / 4);
  for (let i = 0; bytes && i < integers.length; i++) integers[i] = bytes.readInt32BE(4 * i);
  return integers;
}
