import { Injectable } from '@nestjs/common';
import { type Caller, ConflictError, NotFoundError, type Scope } from '@pumpselect/requests';
import { AwardsRepository } from '../awards/awards.repository';
import { AwardsService } from '../awards/awards.service';
import type { StoredEnquiry } from '../enquiries.repository';
import { EnquiryStore } from '../enquiry-store.service';
import { describeBid, revisionOf } from './bid-revision';
import type { BidRevision } from './bid.dto';
import { BidsRepository, type NewQuote, type PlacedQuote, type StoredBid } from './bids.repository';
import { placed } from './placement';

/** Keeps an enquiry's bids, with all their revisions. Nothing of them goes to the catalog. */
@Injectable()
export class BidsService {
  constructor(
    private readonly store: EnquiryStore,
    private readonly bids: BidsRepository,
    private readonly awardRows: AwardsRepository,
    private readonly awards: AwardsService,
  ) {}

  /** Undefined where the enquiry has no such bid. */
  find(enquiryId: string, id: string): Promise<StoredBid | undefined> {
    return this.bids.latest(enquiryId, id);
  }

  /** What `add` would store. Throws an InputError. */
  async place(enquiryId: string, quotes: NewQuote[], revises: string | null): Promise<PlacedQuote[]> {
    return placed(quotes, await this.bids.current(enquiryId), revises);
  }

  /** Call it within a change of the enquiry. */
  async add(enquiry: StoredEnquiry, quotes: PlacedQuote[], actor: string): Promise<void> {
    for (const quote of quotes) {
      const { id, revision, isConfirmedNow } = quote;
      await this.bids.save(enquiry.id, quote, actor);
      const detail = `Revision ${revision} of ${describeBid(quote)}`;
      await this.store.record(enquiry, actor, revision === 1 ? 'bid.create' : 'bid.revise', detail);
      if (isConfirmedNow) await this.recordConfirmation(enquiry, quote, actor);
      if (revision > 1)
        await this.awards.withdrawProposals(enquiry, { bidId: id }, 'its bid was revised', actor);
    }
  }

  /** Newest first; of a withdrawn bid too. */
  async revisions(enquiryId: string, id: string, scope: Scope): Promise<BidRevision[]> {
    await this.store.get(enquiryId, scope);
    const revisions = await this.bids.revisions(enquiryId, id);
    if (revisions.length === 0) throw missing(id);
    return revisions.map(revisionOf);
  }

  /** Of its latest revision. One that is not in doubt is left as it is. */
  async confirm(enquiryId: string, id: string, caller: Caller): Promise<BidRevision> {
    const enquiry = await this.store.getOfOwnTeam(enquiryId, caller, "confirm a bid's curves");
    return this.store.change(enquiryId, async () => {
      const bid = await this.get(enquiryId, id);
      if (bid.isWithdrawn) throw new ConflictError('This bid has been withdrawn.');
      if (!bid.inDoubt) return revisionOf(bid);
      await this.bids.confirm(bid, caller.name);
      await this.recordConfirmation(enquiry, bid, caller.name);
      return revisionOf(await this.get(enquiryId, id));
    });
  }

  /** It leaves the evaluation. Its revisions and files are kept. */
  async withdraw(enquiryId: string, id: string, caller: Caller): Promise<void> {
    const enquiry = await this.store.get(enquiryId, caller.scope);
    await this.store.change(enquiryId, async () => {
      const bid = await this.get(enquiryId, id);
      if (bid.isWithdrawn) return;
      if ((await this.awardRows.approvedFor(enquiryId, bid.tag))?.bidId === id)
        throw new ConflictError('This bid has been awarded. Have another award approved in its place first.');
      await this.bids.withdraw(id);
      await this.store.record(enquiry, caller.name, 'bid.withdraw', `Withdrew ${describeBid(bid)}`);
      await this.awards.withdrawProposals(enquiry, { bidId: id }, 'its bid was withdrawn', caller.name);
    });
  }

  private recordConfirmation(
    enquiry: StoredEnquiry,
    bid: PlacedQuote | StoredBid,
    actor: string,
  ): Promise<void> {
    const detail = `Confirmed the curves of revision ${bid.revision} of ${describeBid(bid)}`;
    return this.store.record(enquiry, actor, 'bid.confirm', detail);
  }

  private async get(enquiryId: string, id: string): Promise<StoredBid> {
    const bid = await this.find(enquiryId, id);
    if (!bid) throw missing(id);
    return bid;
  }
}

function missing(id: string): NotFoundError {
  return new NotFoundError(`The enquiry has no bid ${id}.`);
}
