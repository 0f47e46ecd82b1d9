import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import type { Award } from '@pumpselect/bids';
import { SubmissionsService } from '@pumpselect/jobs';
import { placeOfTag } from '@pumpselect/records';
import {
  type Caller,
  ConflictError,
  ForbiddenError,
  type JsonText,
  jsonWith,
  NotFoundError,
  type Scope,
  type Submission,
} from '@pumpselect/requests';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { MOST_AWARDS_PER_SERVICE } from '../bounds';
import type { StoredEnquiry } from '../enquiries.repository';
import { EnquiryStore } from '../enquiry-store.service';
import type { Snapshot } from '../snapshot';
import type { AwardProposal } from './award.dto';
import { awardOf, AwardsRepository, type ProposalFilter, type StoredAward } from './awards.repository';
import type * as BasisTasks from './basis.thread';
import { checkJustified, lapseOf } from './standing';

const JUDGE = taskFile<typeof BasisTasks>(__dirname, 'basis.thread')('judge');

/** One award of an enquiry. */
export interface AwardPlace {
  enquiryId: string;
  awardId: string;
}

/** One key proposes an award, and another approves it. */
@Injectable()
export class AwardsService {
  constructor(
    private readonly store: EnquiryStore,
    private readonly awards: AwardsRepository,
    private readonly submissions: SubmissionsService,
    private readonly threads: Threads,
  ) {}

  async propose(
    enquiryId: string,
    proposal: AwardProposal,
    submission: Submission,
    key: Principal,
  ): Promise<Award> {
    placeOfTag((await this.store.get(enquiryId, submission.scope)).tags, proposal.tag);
    const awardId =
      (await this.submissions.earlierId(submission)) ??
      (await this.store.retrying(() => this.tryProposal(enquiryId, proposal, submission, key)));
    return awardOf(await this.row({ enquiryId, awardId }));
  }

  /** Freezes it with all that it rests on. A proposal that no longer fits the bids is withdrawn instead. */
  async approve(place: AwardPlace, caller: Caller, key: Principal): Promise<Award> {
    await this.store.getOfOwnTeam(place.enquiryId, caller, 'approve its awards');
    const { proposerKeyId } = await this.row(place);
    if (proposerKeyId === key.keyId)
      throw new ForbiddenError('This key proposed the award. Another key of the team must approve it.');
    await this.store.retrying(() => this.tryApproval(place, caller, key));
    const row = await this.row(place);
    if (row.status === 'withdrawn') throw notProposed(row);
    return awardOf(row);
  }

  /** Takes a proposal back. One that is withdrawn already is left as it is. */
  async withdraw(place: AwardPlace, caller: Caller): Promise<Award> {
    const enquiry = await this.store.get(place.enquiryId, caller.scope);
    return this.store.change(enquiry.id, async () => {
      if ((await this.row(place)).approvedAt)
        throw new ConflictError(
          'An approved award is never withdrawn. Propose another, which supersedes it once approved.',
        );
      await this.withdrawProposals(
        enquiry,
        { id: place.awardId },
        `${caller.name} took it back`,
        caller.name,
      );
      return awardOf(await this.row(place));
    });
  }

  /** Call it within a change of the enquiry. */
  async withdrawProposals(
    enquiry: StoredEnquiry,
    filter: ProposalFilter,
    because: string,
    actor: string,
  ): Promise<void> {
    for (const proposal of await this.awards.proposals(enquiry.id, filter)) {
      await this.awards.withdraw(proposal.id, because);
      await this.store.record(
        enquiry,
        actor,
        'award.withdraw',
        `Withdrew ${describe(proposal)}, since ${because}`,
      );
    }
  }

  /** `basis` is the JSON of an AwardBasis. */
  async getWithBasis(place: AwardPlace, scope: Scope): Promise<{ award: Award; basis: string }> {
    await this.store.get(place.enquiryId, scope);
    // In this order, so that an approved award never comes with the basis of its proposal.
    const [row, basis] = [await this.row(place), await this.awards.basisOf(place.awardId)];
    if (basis === undefined) throw missing(place);
    return { award: awardOf(row), basis };
  }

  /** The JSON of an AwardWithBasis. */
  async jsonOf(place: AwardPlace, scope: Scope): Promise<JsonText> {
    const { award, basis } = await this.getWithBasis(place, scope);
    return jsonWith(award, 'basis', basis);
  }

  private async tryProposal(
    enquiryId: string,
    proposal: AwardProposal,
    submission: Submission,
    key: Principal,
  ): Promise<string> {
    const { tag, reason = null, waiver = null } = proposal;
    const bidId = proposal.bidId.toLowerCase();
    const snapshot = await this.store.snapshot(enquiryId, submission.scope);
    const { standing, basis } = await this.judge(snapshot, { tag, bidId }, submission);
    const id = randomUUID();
    return this.submissions.accept(submission, id, () =>
      this.store.changeAsRead(snapshot.enquiry, async () => {
        if ((await this.awards.countFor(enquiryId, tag)) >= MOST_AWARDS_PER_SERVICE)
          throw new ConflictError(
            `${tag} has had ${MOST_AWARDS_PER_SERVICE} proposals, which is the most. Make a new enquiry.`,
          );
        const supersedes = (await this.awards.approvedFor(enquiryId, tag))?.id ?? null;
        const award = { id, enquiryId, tag, bidId, reason, waiver, supersedes, standing };
        checkJustified(award, standing);
        await this.awards.insert(award, basis, key);
        await this.store.record(
          snapshot.enquiry,
          key.name,
          'award.propose',
          `Proposed ${describe(award)}${statementsOf(award)}`,
        );
      }),
    );
  }

  private async tryApproval(place: AwardPlace, caller: Caller, key: Principal): Promise<void> {
    const snapshot = await this.store.snapshot(place.enquiryId, caller.scope);
    const { enquiry } = snapshot;
    // A proposal is withdrawn when its bid is revised or withdrawn, or another is approved.
    const proposal = await this.row(place);
    if (proposal.status !== 'proposed') throw notProposed(proposal);
    const { id, tag, supersedes } = proposal;
    const { standing, basis } = await this.judge(snapshot, proposal, caller);
    await this.store.changeAsRead(enquiry, async () => {
      const lapse = lapseOf(proposal.standing, standing);
      if (lapse) return this.withdrawProposals(enquiry, { id }, lapse, key.name);
      if (supersedes) {
        await this.awards.supersede(supersedes, id);
        const earlier = await this.row({ ...place, awardId: supersedes });
        await this.store.record(
          enquiry,
          key.name,
          'award.supersede',
          `Superseded ${describe(earlier)}, by award ${id}`,
        );
      }
      await this.awards.approve(id, basis, key);
      await this.store.record(
        enquiry,
        key.name,
        'award.approve',
        `Approved ${describe(proposal)}, which ${proposal.proposedBy} proposed`,
      );
      await this.withdrawProposals(enquiry, { tag }, `another award for ${tag} was approved`, key.name);
    });
  }

  private judge(
    snapshot: Snapshot,
    { tag, bidId }: Pick<Award, 'tag' | 'bidId'>,
    owner: Caller,
  ): Promise<BasisTasks.Judged> {
    return this.threads.run(JUDGE, { snapshot, tag, bidId }, { lane: Lane.Inspection, owner });
  }

  private async row(place: AwardPlace): Promise<StoredAward> {
    const row = await this.awards.find(place.enquiryId, place.awardId);
    if (!row) throw missing(place);
    return row;
  }
}

function describe({ id, tag, standing }: Pick<StoredAward, 'id' | 'tag' | 'standing'>): string {
  return `${standing.vendor} ${standing.model} for ${tag}, award ${id}`;
}

function statementsOf({ reason, waiver }: Pick<Award, 'reason' | 'waiver'>): string {
  return (
    (reason ? `; reason: ${JSON.stringify(reason)}` : '') +
    (waiver ? `; waiver: ${JSON.stringify(waiver)}` : '')
  );
}

function notProposed({ status, withdrawnBecause, approvedBy }: StoredAward): ConflictError {
  return new ConflictError(
    status === 'withdrawn'
      ? `This proposal is withdrawn, since ${withdrawnBecause}. Look at the bids as they stand, and propose again.`
      : `This award has been approved already, by ${approvedBy}.`,
  );
}

function missing({ awardId }: AwardPlace): NotFoundError {
  return new NotFoundError(`The enquiry has no award ${awardId}.`);
}
