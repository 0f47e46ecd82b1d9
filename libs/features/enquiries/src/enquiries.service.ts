import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { EvaluationsService, ResultsService } from '@pumpselect/evaluations';
import { SubmissionsService } from '@pumpselect/jobs';
import {
  type Caller,
  ConflictError,
  type JsonText,
  type Page,
  pageOf,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { AwardsRepository } from './awards/awards.repository';
import { EnquiriesRepository, type EnquirySettings } from './enquiries.repository';
import type { EnquiryChange, EnquiryQuery, NewEnquiry } from './enquiry-requests.dto';
import { EnquiryStore } from './enquiry-store.service';
import type { EnquirySummary } from './enquiry.dto';
import type * as EnquiryTasks from './enquiry.thread';
import { BidUploadsService } from './uploads/bid-uploads.service';

const TASKS = taskFile<typeof EnquiryTasks>(__dirname, 'enquiry.thread');

/** Makes, shows, changes and deletes enquiries. One outside the scope is not found. */
@Injectable()
export class EnquiriesService {
  constructor(
    private readonly database: Database,
    private readonly store: EnquiryStore,
    private readonly enquiries: EnquiriesRepository,
    private readonly awards: AwardsRepository,
    private readonly uploads: BidUploadsService,
    private readonly evaluations: EvaluationsService,
    private readonly results: ResultsService,
    private readonly submissions: SubmissionsService,
    private readonly threads: Threads,
  ) {}

  /** It belongs to its plant's team, whoever asks for it. Returns its id. */
  async create({ evaluationId, name, tags }: NewEnquiry, submission: Submission): Promise<string> {
    const earlier = await this.submissions.earlierId(submission);
    if (earlier) return earlier;
    const plant = await this.evaluations.getWithPlant(evaluationId, submission.scope);
    const input = { plant, tags, results: (await this.results.load(plant)).services };
    const frozen = await this.threads.run(TASKS('freeze'), input, {
      lane: Lane.Inspection,
      owner: submission,
    });
    const { team, ruleSets } = plant;
    const row = { ...frozen, id: randomUUID(), name, team, ruleSets, evaluationId, plant: plant.name };
    return this.submissions.accept(submission, row.id, async () => {
      await this.enquiries.insert({ ...row, createdBy: submission.name });
      await this.store.record(
        row,
        submission.name,
        'enquiry.create',
        `Made from "${plant.name}", for ${frozen.tags.join(', ')}`,
      );
    });
  }

  /** Throws unless the enquiry is there. */
  async check(id: string, scope: Scope): Promise<void> {
    await this.store.get(id, scope);
  }

  list(query: EnquiryQuery, scope: Scope): Promise<Page<EnquirySummary>> {
    return pageOf(
      query,
      (last, count) => this.enquiries.page(query, scope, last, count),
      ({ seq }) => seq,
      ({ summary }) => summary,
    );
  }

  /** The JSON of an Enquiry. Its bids are judged by today's engine, against today's catalog. */
  async jsonOf(id: string, caller: Caller, withCurves = false): Promise<JsonText> {
    const input = {
      snapshot: await this.store.snapshot(id, caller.scope),
      awards: await this.awards.list(id),
      withCurves,
    };
    return this.threads.run(TASKS('describe'), input, { lane: Lane.Inspection, owner: caller });
  }

  change(id: string, change: EnquiryChange, caller: Caller): Promise<void> {
    return this.store.retrying(async () => {
      const enquiry = await this.store.getWithSpec(id, caller.scope);
      const options = { lane: Lane.Inspection, owner: caller };
      const settings = await this.threads.run(TASKS('settingsAfter'), { enquiry, change }, options);
      const changes = (Object.keys(settings) as (keyof EnquirySettings)[])
        .filter((field) => JSON.stringify(settings[field]) !== JSON.stringify(enquiry[field]))
        .map((field) => `${field} to ${JSON.stringify(settings[field])}`);
      if (changes.length === 0) return;
      await this.store.changeAsRead(enquiry, async () => {
        await this.enquiries.update(id, settings);
        await this.store.record(enquiry, caller.name, 'enquiry.change', `Set ${changes.join(', ')}`);
      });
    });
  }

  /** With its bids, their files, and its proposals. */
  async delete(id: string, caller: Caller): Promise<void> {
    const enquiry = await this.store.get(id, caller.scope);
    await this.database.transaction(async () => {
      // Jobs are locked before the enquiry, as a job that is finishing does.
      await this.uploads.stopAll(id);
      await this.store.change(id, async () => {
        const awards = await this.awards.list(id);
        if (awards.some(({ approvedAt }) => approvedAt !== null))
          throw new ConflictError('This enquiry has an approved award, so it is kept for good.');
        await this.awards.deleteUnapproved(id);
        await this.uploads.deleteAll(id);
        await this.enquiries.delete(id);
        await this.submissions.freeKeysOf([id, ...awards.map((award) => award.id)]);
        await this.store.record(enquiry, caller.name, 'enquiry.delete', 'Deleted, with its bids');
      });
    });
  }
}
