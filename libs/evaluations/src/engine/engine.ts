import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type CatalogReader, EnvelopeSearch } from '@pumpselect/catalog';
import { Settings } from '@pumpselect/settings';
import type { StandardisationResult } from '@pumpselect/standardisation';
import { ThreadPool } from '@pumpselect/threads';
import type { Outcome } from '../results/results';
import type { EngineInput } from './engine-input';
import type { StandardiseInput } from './standardise.thread';

/** A plant of more services than this would keep other people's single evaluations waiting. */
const MOST_IN_FOREGROUND = 50;

/** Runs the selection in threads. Single evaluations have threads of their own, which batches give way to. */
@Injectable()
export class Engine implements OnModuleDestroy {
  private readonly foreground: ThreadPool<EngineInput, CatalogReader, Outcome[]>;
  private readonly background: ThreadPool<EngineInput, CatalogReader, Outcome[]>;
  private readonly solver: ThreadPool<StandardiseInput, CatalogReader, StandardisationResult>;
  private readonly reader: CatalogReader;

  constructor(search: EnvelopeSearch, { threads, cachedPumps }: Settings) {
    const options = { filename: join(__dirname, 'evaluate.thread.js'), workerData: { cachedPumps } };
    this.foreground = new ThreadPool({ ...options, threads: Math.ceil(threads / 4) });
    this.background = new ThreadPool({ ...options, threads, background: true });
    const filename = join(__dirname, 'standardise.thread.js');
    this.solver = new ThreadPool({ ...options, filename, threads: 1, background: true });
    this.reader = {
      listed: (version) => search.listed(version),
      overlapping: (regions) => search.overlapping(regions),
      revisions: (seqs) => search.revisions(seqs),
    };
  }

  evaluateAlone(input: EngineInput): Promise<Outcome[]> {
    const small = input.plants.every(({ spec }) => spec.services.length <= MOST_IN_FOREGROUND);
    return (small ? this.foreground : this.background).run(input, this.reader);
  }

  evaluateChunk(input: EngineInput): Promise<Outcome[]> {
    return this.background.run(input, this.reader);
  }

  standardise(input: StandardiseInput): Promise<StandardisationResult> {
    return this.solver.run(input, this.reader);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.foreground.close(), this.background.close(), this.solver.close()]);
  }
}
