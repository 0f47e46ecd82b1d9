import { join } from 'node:path';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { EnvelopeSearch } from '@pumpselect/catalog';
import { InputError } from '@pumpselect/input';
import { Settings } from '@pumpselect/settings';
import type { StandardisationResult } from '@pumpselect/standardisation';
import { ThreadPool } from '@pumpselect/threads';
import type { Outcome } from '../results/results';
import type { EngineHost, EngineInput } from './engine-input';
import type { StandardiseInput } from './standardise.thread';

/** More than this would keep other people's single evaluations waiting. */
const FOREGROUND = { services: 50, secondsPerService: 10 };

class TooSlow extends InputError {
  constructor(
    readonly id: string,
    tag: string,
    seconds: number,
  ) {
    const message =
      `the search took more than the limit of ${seconds} s; allow fewer controls, arrangements, cases or ranges, ` +
      'or raise PUMPSELECT_MAX_SECONDS_PER_SERVICE';
    super([{ path: `service "${tag}"`, message }]);
  }
}

/** Runs the selection in threads. Single evaluations have threads of their own, which batches give way to. */
@Injectable()
export class Engine implements OnModuleDestroy {
  private readonly foreground: ThreadPool<EngineInput, EngineHost, Outcome[]>;
  private readonly background: ThreadPool<EngineInput, EngineHost, Outcome[]>;
  private readonly solver: ThreadPool<StandardiseInput, EngineHost, StandardisationResult>;

  constructor(
    private readonly search: EnvelopeSearch,
    private readonly settings: Settings,
  ) {
    const { threads, cachedPumps } = settings;
    const options = { filename: join(__dirname, 'evaluate.thread.js'), workerData: { cachedPumps } };
    this.foreground = new ThreadPool({ ...options, threads: Math.ceil(threads / 4) });
    this.background = new ThreadPool({ ...options, threads, background: true });
    const filename = join(__dirname, 'standardise.thread.js');
    this.solver = new ThreadPool({ ...options, filename, threads: 1, background: true });
  }

  async evaluateAlone(input: EngineInput): Promise<Outcome[]> {
    if (input.plants.every(({ spec }) => spec.services.length <= FOREGROUND.services)) {
      try {
        return await this.watched(this.foreground, input, FOREGROUND.secondsPerService);
      } catch (error) {
        if (!(error instanceof TooSlow)) throw error;
      }
    }
    return this.evaluateChunk(input);
  }

  /** A plant that takes too long fails alone. */
  async evaluateChunk(input: EngineInput): Promise<Outcome[]> {
    try {
      return await this.watched(this.background, input);
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      const { id, message, problems: errors } = error;
      const plants = input.plants.filter((plant) => plant.id !== id);
      const others = plants.length > 0 ? await this.evaluateChunk({ ...input, plants }) : [];
      return [...others, { id, error: { code: 'invalid', message, errors } }];
    }
  }

  standardise(input: StandardiseInput): Promise<StandardisationResult> {
    return this.watched(this.solver, input);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.foreground.close(), this.background.close(), this.solver.close()]);
  }

  /** Throws TooSlow, and ends the thread, if one service takes longer than it may. */
  private async watched<Input, Output>(
    pool: ThreadPool<Input, EngineHost, Output>,
    input: Input,
    most = Infinity,
  ): Promise<Output> {
    const seconds = Math.min(most, this.settings.secondsPerService);
    const stopping = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const host: EngineHost = {
      ...this.search.forThread(),
      began(service) {
        clearTimeout(timer);
        timer =
          service &&
          setTimeout(() => stopping.abort(new TooSlow(service.id, service.tag, seconds)), 1000 * seconds);
        return Promise.resolve();
      },
    };
    try {
      return await pool.run(input, host, stopping.signal);
    } catch (error) {
      throw stopping.signal.aborted ? stopping.signal.reason : error;
    } finally {
      clearTimeout(timer);
    }
  }
}
