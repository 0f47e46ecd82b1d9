import type { Quote } from '@pumpselect/bids';
import { Column, Entity, ForeignKey, Generated, Index, PrimaryColumn } from 'typeorm';
import { EnquiryRow } from '../enquiry.entity';
import type { BidCatalogPump, BidFile } from './bid.dto';

@Entity('bid')
export class BidRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'bid_key' }) id!: string;
  @Column('bigint') @Generated('increment') seq!: string;

  @Column('uuid')
  @Index('bid_enquiry')
  @ForeignKey(() => EnquiryRow, { name: 'bid_of_enquiry', onDelete: 'CASCADE' })
  enquiryId!: string;

  @Column('text') tag!: string;
  /** Its latest. */
  @Column('integer') revision!: number;
  @Column('timestamptz', { nullable: true }) withdrawnAt!: Date | null;
}

/** Immutable, but for its confirmation. */
@Entity('bid_revision')
export class BidRevisionRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'bid_revision_key' })
  @ForeignKey(() => BidRow, { name: 'bid_revision_of_bid', onDelete: 'CASCADE' })
  bidId!: string;

  @PrimaryColumn('integer', { primaryKeyConstraintName: 'bid_revision_key' }) revision!: number;
  @Column('text') vendor!: string;
  @Column('text') model!: string;
  @Column('json') quote!: Quote;
  @Column('json', { nullable: true }) file!: BidFile | null;
  @Column('json', { nullable: true }) catalogPump!: BidCatalogPump | null;
  @Column('boolean') inDoubt!: boolean;
  @Column('text', { nullable: true }) confirmedBy!: string | null;
  @Column('text') createdBy!: string;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
