import { Injectable } from '@nestjs/common';
import { Counter, Gauge, type Metric, Registry } from 'prom-client';
import { JobKind } from '../job-kind';
import { JobMetricsRepository } from './job-metrics.repository';
import type { JobTallyRow } from './job-tally.entity';

const OUTCOMES = ['completed', 'retried', 'failed'] as const;
export type AttemptEnd = (typeof OUTCOMES)[number];

const BUCKETS_SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 120, Infinity];
const DURATION = 'pumpselect_job_duration_seconds';

/** Figures on jobs. They pass through Postgres, so any API process reports on all workers. */
@Injectable()
export class JobMetricsService {
  private unstored: JobTallyRow[] = [];

  constructor(private readonly repository: JobMetricsRepository) {}

  record(kind: JobKind, outcome: AttemptEnd, seconds: number): void {
    const upToSeconds = BUCKETS_SECONDS.find((bound) => seconds <= bound) ?? Infinity;
    this.unstored.push({ kind, outcome, upToSeconds, count: 1, seconds });
  }

  async flush(): Promise<void> {
    const rows = this.unstored.splice(0);
    if (rows.length > 0) await this.repository.addTallies(rows);
  }

  async read(): Promise<Registry> {
    const registry = new Registry();
    await this.addBacklog(registry);
    const tallies = await this.repository.tallies();
    const attempts = new Counter({
      name: 'pumpselect_job_attempts_total',
      help: 'Attempts at jobs, by how they ended.',
      labelNames: ['kind', 'outcome'],
      registers: [registry],
    });
    for (const kind of Object.values(JobKind))
      for (const outcome of OUTCOMES) attempts.inc({ kind, outcome }, 0);
    for (const { kind, outcome, count } of tallies) attempts.inc({ kind, outcome }, count);
    registry.registerMetric(durationHistogram(tallies));
    return registry;
  }

  private async addBacklog(registry: Registry): Promise<void> {
    const rows = await this.repository.backlog();
    for (const [name, help, field] of [
      ['pumpselect_queue_depth', 'Jobs that wait for a worker.', 'waiting'],
      ['pumpselect_jobs_running', 'Jobs that a worker has in hand.', 'running'],
      ['pumpselect_oldest_job_age_seconds', 'The age of the oldest unfinished job.', 'oldest'],
    ] as const) {
      const gauge = new Gauge({ name, help, labelNames: ['kind'], registers: [registry] });
      for (const kind of Object.values(JobKind)) {
        gauge.set({ kind }, rows.find((row) => row.kind === kind)?.[field] ?? 0);
      }
    }
  }
}

/** prom-client's Histogram can only observe single values, but its registry takes anything that reports like one. */
function durationHistogram(tallies: JobTallyRow[]): Metric {
  const values = Object.values(JobKind).flatMap((kind) => {
    const sum = (field: 'count' | 'seconds', bound = Infinity): number =>
      tallies.reduce(
        (all, row) => (row.kind === kind && row.upToSeconds <= bound ? all + row[field] : all),
        0,
      );
    return [
      ...BUCKETS_SECONDS.map((bound) => ({
        metricName: `${DURATION}_bucket`,
        labels: { kind, le: bound === Infinity ? '+Inf' : bound },
        value: sum('count', bound),
      })),
      { metricName: `${DURATION}_sum`, labels: { kind }, value: sum('seconds') },
      { metricName: `${DURATION}_count`, labels: { kind }, value: sum('count') },
    ];
  });
  const report = { name: DURATION, help: 'How long an attempt at a job took.', type: 'histogram', values };
  return { name: DURATION, get: () => report } as unknown as Metric;
}
