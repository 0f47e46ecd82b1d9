import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { Log } from '@pumpselect/logging';
import { Settings } from '@pumpselect/settings';
import type { Job, JobPart, NewJob } from './job';
import { type JobKind, shareOf } from './job-kind';
import { JobsRepository, type Backlog } from './jobs.repository';
import { QueuesService } from './queues/queues.service';

type Store = () => Promise<unknown>;

/** Unfinished work. Postgres is the truth; the queue only says what to do next. */
@Injectable()
export class JobsService {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobsRepository,
    private readonly queues: QueuesService,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  /** Records a job, or one for each part, within the caller's transaction, and queues them after it. */
  async add(job: NewJob, parts: JobPart<unknown>[] = [{ payload: null, turn: 0 }]): Promise<void> {
    await this.jobs.insert(job, parts);
    this.database.afterCommit(() => this.queueSoon(job));
  }

  /**
   * Stores a job's result and deletes the job, in one transaction. If the job is gone, because another attempt
   * finished it or it was cancelled, nothing is stored.
   */
  finish(job: Job<unknown>, store: Store): Promise<void> {
    return this.storeIf(job, () => this.jobs.delete(job.id), store);
  }

  /** As `finish`, for a job that has done a part of its work: it goes to the back of `turn`, for the rest. */
  continueLater(job: Job<unknown>, store: Store, turn = job.turn): Promise<void> {
    return this.storeIf(job, () => this.jobs.restart(job.id, turn), store);
  }

  /** Gives a job to the queue and the processor of another kind. */
  handOver(job: Job<unknown>, kind: JobKind): Promise<void> {
    return this.database.transaction(async () => {
      await this.jobs.restart(job.id, job.turn, kind);
      this.database.afterCommit(() => this.queueSoon(job));
      this.database.afterCommit(() => this.queueSoon({ ...job, kind }));
    });
  }

  /** Waits for any of the subjects' jobs that is just being finished. Workers stop the others within a second or two. */
  cancel(subjectIds: string[]): Promise<void> {
    return this.jobs.deleteOfSubjects(subjectIds);
  }

  /** The turn that a team's jobs have reached. New parts that start there advance beside the older ones. */
  currentTurn(kind: JobKind, team: string): Promise<number> {
    return this.jobs.lowestTurn(kind, team);
  }

  /** Queues whatever is due: jobs that never reached the queue or were lost by it, retries, and lapsed leases. */
  async reconcile(): Promise<void> {
    for (const backlog of await this.jobs.backlogsWithDueJobs()) await this.queueHead(backlog);
  }

  private storeIf(job: Job<unknown>, take: () => Promise<boolean>, store: Store): Promise<void> {
    return this.database.transaction(async () => {
      if (await take()) await store();
      this.database.afterCommit(() => this.queueSoon(job));
    });
  }

  private queueSoon(backlog: Backlog): Promise<void> {
    return this.queueHead(backlog).catch((error: unknown) =>
      this.log.warnSeldom('the next jobs are left to the reconciler', error),
    );
  }

  /** Only the head of a team's backlog is queued, so no team starves another. */
  private async queueHead(backlog: Backlog): Promise<void> {
    const { perTeam } = shareOf(backlog.kind, this.settings);
    await this.queues.add(backlog.kind, await this.jobs.dueAmongFirst(backlog, perTeam));
  }
}
