import type { Problem } from '@pumpselect/input';
import type { JobKind } from './job-kind';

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
  /** How many errors there are, where `errors` has only the first. */
  errorCount?: number;
}

/** What tells the jobs of one subject apart. */
export interface JobPart<Payload = null> {
  payload: Payload;
  /** A team's jobs of one kind are queued by turn, then by age. */
  turn: number;
}

export interface NewJob {
  kind: JobKind;
  team: string;
  /** The evaluation, batch, import, standardisation or upload of bids. */
  subjectId: string;
  /** Of the request that asked for the work. It follows the job into the worker's log. */
  requestId: string;
}

/** A job that a worker has claimed. */
export interface Job<Payload = null> extends NewJob, JobPart<Payload> {
  id: string;
  /** Counted from 1, including this one. */
  attempts: number;
  lastError: string | null;
  /** Aborted when the job is cancelled or deleted, or the worker stops. */
  signal: AbortSignal;
}

/** All that a queue holds of a job. The rest is in Postgres. */
export interface Ticket {
  id: string;
  /** The attempts made before this one. */
  attempts: number;
  subjectId: string;
  requestId: string;
}

/** Does one kind of job. Both methods end the job through `JobsService`. */
export interface JobHandler<Payload = null> {
  /** An InputError fails the job at once; any other error is retried. */
  run(job: Job<Payload>): Promise<void>;
  /** Stores why the job has failed for good. */
  fail(job: Job<Payload>, failure: Failure): Promise<void>;
}
