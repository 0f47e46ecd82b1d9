import type { Failure, Status } from '@pumpselect/jobs';
import type { StandardisationRequest, StandardisationResult } from '@pumpselect/standardisation';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity('standardisation')
export class StandardisationRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'standardisation_key' }) id!: string;
  @Column('text') team!: string;
  /** An evaluation or a batch, with which it is deleted. */
  @Column('uuid') @Index('standardisation_subject') subjectId!: string;
  @Column('text') subject!: 'evaluation' | 'batch';
  @Column('text') status!: Status;
  @Column('integer') catalogVersion!: number;
  @Column('json') request!: StandardisationRequest;
  @Column('json', { nullable: true, select: false }) result!: StandardisationResult | null;
  @Column('json', { nullable: true }) error!: Failure | null;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
