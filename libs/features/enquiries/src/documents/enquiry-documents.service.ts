import { Injectable } from '@nestjs/common';
import { nameKey } from '@pumpselect/curves';
import type { WrittenDocument } from '@pumpselect/documents';
import { InputError } from '@pumpselect/input';
import type { Caller } from '@pumpselect/requests';
import { Lane, taskFile, Threads } from '@pumpselect/threads';
import { AwardsRepository } from '../awards/awards.repository';
import { type AwardPlace, AwardsService } from '../awards/awards.service';
import { EnquiryStore } from '../enquiry-store.service';
import type * as DocumentTasks from './documents.thread';

const DOCUMENTS = taskFile<typeof DocumentTasks>(__dirname, 'documents.thread');

type Options = DocumentTasks.DocumentOptions;

/** The papers of an enquiry. */
@Injectable()
export class EnquiryDocumentsService {
  constructor(
    private readonly store: EnquiryStore,
    private readonly awardRows: AwardsRepository,
    private readonly awards: AwardsService,
    private readonly threads: Threads,
  ) {}

  /** What is sent to the vendors. */
  async request(id: string, options: Options, owner: Caller): Promise<WrittenDocument> {
    const enquiry = await this.store.getWithSpec(id, owner.scope);
    const content = this.threads.stream(
      DOCUMENTS('request'),
      { ...options, enquiry },
      { lane: Lane.Documents, owner },
    );
    return { title: `Enquiry ${enquiry.name}`, content };
  }

  async report(id: string, options: Options, owner: Caller): Promise<WrittenDocument> {
    const snapshot = await this.store.snapshot(id, owner.scope);
    const input = { ...options, snapshot, awards: await this.awardRows.list(id) };
    const content = this.threads.stream(DOCUMENTS('report'), input, { lane: Lane.Documents, owner });
    return { title: `Bid evaluation ${snapshot.enquiry.name}`, content };
  }

  async questions(
    id: string,
    options: Options & { vendor?: string },
    owner: Caller,
  ): Promise<WrittenDocument> {
    const snapshot = await this.store.snapshot(id, owner.scope);
    const vendor = bidder(
      snapshot.bids.map((bid) => bid.vendor),
      options.vendor,
    );
    const input = { ...options, vendor, snapshot, awards: [] };
    const content = this.threads.stream(DOCUMENTS('report'), input, { lane: Lane.Documents, owner });
    return { title: `Questions ${vendor} ${snapshot.enquiry.name}`, content };
  }

  async award(place: AwardPlace, options: Options, owner: Caller): Promise<WrittenDocument> {
    const { award, basis } = await this.awards.getWithBasis(place, owner.scope);
    const awards = await this.awardRows.list(place.enquiryId);
    const content = this.threads.stream(
      DOCUMENTS('decision'),
      { ...options, award, awards, basis },
      { lane: Lane.Documents, owner },
    );
    return { title: `Award ${award.tag} ${award.vendor}`, content };
  }
}

/** The one among `vendors` that is meant. Where there is only one, it need not be named. */
function bidder(vendors: string[], asked: string | undefined): string {
  const byKey = new Map(vendors.map((vendor) => [nameKey(vendor), vendor]));
  const found = asked === undefined && byKey.size === 1 ? vendors[0] : byKey.get(nameKey(asked ?? ''));
  if (found !== undefined) return found;
  const names = [...byKey.values()].sort().map((vendor) => `"${vendor}"`);
  throw InputError.at(
    'vendor',
    names.length > 0 ? `name one that has bid: ${names.join(', ')}` : 'none has bid yet; add a bid first',
  );
}
