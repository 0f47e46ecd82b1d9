import type { Problem } from '@pumpselect/input';
import type { JobKind } from './job.entity';

export const STATUSES = ['queued', 'running', 'completed', 'failed', 'cancelled'] as const;
export type Status = (typeof STATUSES)[number];

export function isFinished(status: Status): boolean {
  return status !== 'queued' && status !== 'running';
}

/** Why work failed. */
export interface Failure {
  /** `invalid`: the input must be mended. `crashed`: the service's fault, and worth trying again. */
  code: 'invalid' | 'crashed';
  message: string;
  errors?: Problem[];
}

export interface NewJob<Payload = null> {
  kind: JobKind;
  team: string;
  subjectId: string;
  /** Of the request that asked for the work. It follows the job into the worker's log. */
  requestId: string;
  payload?: Payload;
  turn?: number;
}

/** A job that a worker has claimed. */
export interface Job<Payload = null> extends Required<NewJob<Payload>> {
  id: string;
  /** Counted from 1, including this one. */
  attempts: number;
  lastError: string | null;
}

/** Does one kind of job. Both methods store their outcome through `Jobs.finish`. */
export interface JobHandler<Payload = null> {
  readonly kind: JobKind;
  /** How many such jobs one worker runs at a time. */
  readonly concurrency: number;
  /** An InputError fails the job at once; any other error is retried. */
  run(job: Job<Payload>): Promise<void>;
  fail(job: Job<Payload>, failure: Failure): Promise<void>;
}
