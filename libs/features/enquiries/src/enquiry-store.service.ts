import { Injectable } from '@nestjs/common';
import { AuditService } from '@pumpselect/access';
import { RevisionsService } from '@pumpselect/catalog';
import { Database, storable } from '@pumpselect/database';
import { type Caller, ConflictError, ForbiddenError, NotFoundError, type Scope } from '@pumpselect/requests';
import { BidsRepository } from './bids/bids.repository';
import { EnquiriesRepository, type EnquiryWithSpec, type StoredEnquiry } from './enquiries.repository';
import type { Snapshot } from './snapshot';

const MOST_TRIES = 10;

class ChangedMeanwhileError extends ConflictError {
  constructor() {
    super('The enquiry keeps changing while this is worked out. Try again shortly.');
  }
}

/** Reads an enquiry with its bids, and lets changes to it take turns. One outside the scope is not found. */
@Injectable()
export class EnquiryStore {
  constructor(
    private readonly database: Database,
    private readonly enquiries: EnquiriesRepository,
    private readonly bids: BidsRepository,
    private readonly revisions: RevisionsService,
    private readonly audit: AuditService,
  ) {}

  async get(id: string, scope: Scope): Promise<StoredEnquiry> {
    const row = await this.enquiries.find(id, scope);
    if (!row) throw missing(id);
    return row;
  }

  /** For what an admin of another team may not do. `deed` is such as "approve its awards". */
  async getOfOwnTeam(id: string, { scope, keyTeam }: Caller, deed: string): Promise<StoredEnquiry> {
    const row = await this.get(id, scope);
    if (row.team !== keyTeam)
      throw new ForbiddenError(`Only a key of the enquiry's own team, "${row.team}", may ${deed}.`);
    return row;
  }

  async getWithSpec(id: string, scope: Scope): Promise<EnquiryWithSpec> {
    const [row, spec] = [await this.get(id, scope), await this.enquiries.specOf(id)];
    if (spec === undefined) throw missing(id);
    return { ...row, spec };
  }

  /** The version is read first, so that a change to the bids shows in it. */
  async snapshot(id: string, scope: Scope): Promise<Snapshot> {
    const enquiry = await this.getWithSpec(id, scope);
    const bids = await this.bids.current(id);
    const catalogPumps = await this.revisions.ofModels(bids);
    return {
      enquiry,
      bids: bids.map((bid, at) => ({ ...bid, catalogPumps: catalogPumps[at]! })),
    };
  }

  /** Runs `work` in a transaction, while no other change is made to the enquiry. */
  change<T>(id: string, work: (version: number) => Promise<T>): Promise<T> {
    return this.database.transaction(async () => {
      const version = await this.enquiries.beginChange(id);
      if (version === undefined) throw missing(id);
      return work(version);
    });
  }

  /** As `change`, for work that rests on the enquiry as it was read. Call it within `retrying`. */
  changeAsRead<T>({ id, version }: StoredEnquiry, work: () => Promise<T>): Promise<T> {
    return this.change(id, (current) => {
      if (current !== version) throw new ChangedMeanwhileError();
      return work();
    });
  }

  /** Bids are judged in a thread, with no lock held. So `work` starts again if another change gets there first. */
  async retrying<T>(work: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof ChangedMeanwhileError) || tries === MOST_TRIES) throw error;
      }
    }
  }

  /** Writes to the audit trail. Call it within the change. */
  record(
    enquiry: Pick<StoredEnquiry, 'id' | 'name' | 'team'>,
    actor: string,
    action: string,
    detail: string,
  ): Promise<void> {
    const { id, name, team } = enquiry;
    return this.audit.record(actor, action, storable(`${detail} (enquiry "${name}" of ${team}, ${id})`));
  }
}

function missing(id: string): NotFoundError {
  return new NotFoundError(`There is no enquiry ${id}.`);
}
