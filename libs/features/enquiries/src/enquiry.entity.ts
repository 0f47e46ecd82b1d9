import type { PlantSpec, RuleSets } from '@pumpselect/plants';
import type { Project } from '@pumpselect/selection';
import { Column, Entity, Generated, Index, PrimaryColumn } from 'typeorm';
import type { SuggestedBidder } from './enquiry.dto';

/** It holds copies of all that it needs from its plant, and so outlives it. */
@Entity('enquiry')
@Index('enquiry_of_team', ['team', 'seq'])
export class EnquiryRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'enquiry_key' }) id!: string;
  @Column('bigint') @Generated('increment') seq!: string;
  @Column('text') team!: string;
  @Column('text') name!: string;
  @Column('uuid') evaluationId!: string;
  @Column('text') plant!: string;
  @Column('json') tags!: string[];
  /** The plant, with the enquiry's services alone. */
  @Column('json', { select: false }) spec!: PlantSpec;
  @Column('json') ruleSets!: RuleSets;
  @Column('json') suggestedBidders!: SuggestedBidder[];
  @Column('json') project!: Project;
  @Column('text', { nullable: true }) currency!: string | null;
  @Column('json') exchangeRates!: Record<string, number>;
  /** Counts the changes to it, its bids and its awards. */
  @Column('integer') version!: number;
  @Column('text') createdBy!: string;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
