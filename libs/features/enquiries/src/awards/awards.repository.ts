import { Injectable } from '@nestjs/common';
import type { Principal } from '@pumpselect/access';
import type { Award } from '@pumpselect/bids';
import { Database } from '@pumpselect/database';
import { IsNull, type Repository } from 'typeorm';
import { AwardRow } from './award.entity';

export type StoredAward = Omit<AwardRow, 'basis'>;
export type ProposalFilter = Partial<Pick<AwardRow, 'id' | 'bidId' | 'tag'>>;

type NewAward = Pick<
  AwardRow,
  'id' | 'enquiryId' | 'tag' | 'bidId' | 'reason' | 'waiver' | 'supersedes' | 'standing'
>;

export function awardOf(row: StoredAward): Award {
  const {
    id,
    enquiryId,
    tag,
    bidId,
    status,
    reason,
    waiver,
    proposedBy,
    approvedBy,
    supersedes,
    supersededBy,
  } = row;
  const { vendor, model, price, currency } = row.standing;
  return {
    ...{ id, enquiryId, tag, bidId, vendor, model, price, currency, status, reason, waiver },
    ...{ proposedBy, proposedAt: row.proposedAt.toISOString() },
    ...{ approvedBy, approvedAt: row.approvedAt?.toISOString() ?? null, supersedes, supersededBy },
  };
}

/** A basis is JSON, which may be megabytes long. No statement changes an approved award, but to supersede it. */
@Injectable()
export class AwardsRepository {
  constructor(private readonly database: Database) {}

  async insert(award: NewAward, basis: string, { name, keyId }: Principal): Promise<void> {
    const { id, enquiryId, tag, bidId, reason, waiver, supersedes, standing } = award;
    await this.database.query(
      `INSERT INTO award (id, enquiry_id, tag, bid_id, reason, waiver, supersedes, standing, basis, proposed_by,
                          proposer_key_id, status)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8::text::json, $9::text::json, $10, $11, 'proposed')`,
      [id, enquiryId, tag, bidId, reason, waiver, supersedes, JSON.stringify(standing), basis, name, keyId],
    );
  }

  find(enquiryId: string, id: string): Promise<StoredAward | null> {
    return this.rows.findOneBy({ enquiryId, id });
  }

  approvedFor(enquiryId: string, tag: string): Promise<StoredAward | null> {
    return this.rows.findOneBy({ enquiryId, tag, status: 'approved' });
  }

  proposals(enquiryId: string, filter: ProposalFilter): Promise<StoredAward[]> {
    return this.rows.find({ where: { ...filter, enquiryId, status: 'proposed' }, order: { seq: 'ASC' } });
  }

  countFor(enquiryId: string, tag: string): Promise<number> {
    return this.rows.countBy({ enquiryId, tag });
  }

  /** Newest first. */
  async list(enquiryId: string): Promise<Award[]> {
    return (await this.rows.find({ where: { enquiryId }, order: { seq: 'DESC' } })).map(awardOf);
  }

  async basisOf(id: string): Promise<string | undefined> {
    const sql = 'SELECT basis::text FROM award WHERE id = $1';
    return (await this.database.query<{ basis: string }>(sql, [id]))[0]?.basis;
  }

  async approve(id: string, basis: string, { name, keyId }: Principal): Promise<void> {
    await this.database.one(
      `UPDATE award SET status = 'approved', basis = $2::text::json, approved_by = $3, approver_key_id = $4,
                        approved_at = now()
       WHERE id = $1 AND status = 'proposed' RETURNING id`,
      [id, basis, name, keyId],
    );
  }

  async supersede(id: string, supersededBy: string): Promise<void> {
    await this.rows.update({ id, status: 'approved' }, { status: 'superseded', supersededBy });
  }

  async withdraw(id: string, withdrawnBecause: string): Promise<void> {
    await this.rows.update({ id, status: 'proposed' }, { status: 'withdrawn', withdrawnBecause });
  }

  async deleteUnapproved(enquiryId: string): Promise<void> {
    await this.rows.delete({ enquiryId, approvedAt: IsNull() });
  }

  private get rows(): Repository<AwardRow> {
    return this.database.repository(AwardRow);
  }
}
