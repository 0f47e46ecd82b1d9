import type { AwardStatus } from '@pumpselect/bids';
import { Check, Column, Entity, ForeignKey, Generated, Index, PrimaryColumn } from 'typeorm';
import { BidRow } from '../bids/bid.entity';
import { EnquiryRow } from '../enquiry.entity';
import type { AwardBasis } from './award.dto';
import type { Standing } from './standing';

/** Nothing cascades to it, so the database refuses to delete the enquiry or the bid of an award. */
@Entity('award')
@Index('award_approved', ['enquiryId', 'tag'], { unique: true, where: `status = 'approved'` })
@Check('award_two_keys', 'approver_key_id <> proposer_key_id')
export class AwardRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'award_key' }) id!: string;
  @Column('bigint') @Generated('increment') seq!: string;

  @Column('uuid')
  @Index('award_enquiry')
  @ForeignKey(() => EnquiryRow, { name: 'award_of_enquiry' })
  enquiryId!: string;

  @Column('text') tag!: string;
  @Column('uuid') @Index('award_bid') @ForeignKey(() => BidRow, { name: 'award_of_bid' }) bidId!: string;
  /** As it was proposed. */
  @Column('json') standing!: Standing;
  @Column('json', { select: false }) basis!: AwardBasis;
  @Column('text') status!: AwardStatus;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('text', { nullable: true }) waiver!: string | null;
  @Column('text') proposedBy!: string;
  @Column('text') proposerKeyId!: string;
  @Column('timestamptz', { default: () => 'now()' }) proposedAt!: Date;
  @Column('text', { nullable: true }) approvedBy!: string | null;
  @Column('text', { nullable: true }) approverKeyId!: string | null;
  @Column('timestamptz', { nullable: true }) approvedAt!: Date | null;
  @Column('uuid', { nullable: true }) supersedes!: string | null;
  @Column('uuid', { nullable: true }) supersededBy!: string | null;
  /** Such as "its bid was revised". */
  @Column('text', { nullable: true }) withdrawnBecause!: string | null;
}
