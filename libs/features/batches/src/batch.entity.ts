import type { Problem } from '@pumpselect/input';
import type { Status } from '@pumpselect/jobs';
import type { FileWarning, OutcomeRange, RowAccount } from '@pumpselect/plants';
import { Column, Entity, Generated, Index, PrimaryColumn } from 'typeorm';

@Entity('batch')
export class BatchRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'batch_key' }) id!: string;
  @Column('bigint') @Generated('increment') @Index('batch_order') seq!: string;
  @Column('text') team!: string;
  @Column('text') name!: string;
  /** The `searchKey` of its name. */
  @Column('text') search!: string;
  /** Nobody sees a batch while its plants are being stored, or while they are being deleted. */
  @Column('text') status!: Exclude<Status, 'failed'> | 'receiving' | 'discarded';
  @Column('integer') catalogVersion!: number;
  @Column('integer', { default: 0 }) total!: number;
  @Column('integer', { default: 0 }) completed!: number;
  @Column('integer', { default: 0 }) failed!: number;
  /** Of those that failed. */
  @Column('integer', { default: 0 }) crashed!: number;
  /** Plants that were accepted without some of their rows. */
  @Column('integer', { default: 0 }) incomplete!: number;
  /** Of the plants that were accepted. */
  @Column('integer', { default: 0 }) services!: number;
  @Column('integer', { default: 0 }) servicesDone!: number;
  /** `servicesDone` at `startedAt`, which a retry moves. */
  @Column('integer', { default: 0 }) servicesAtStart!: number;
  @Column('integer', { default: 0 }) unmatched!: number;
  /** What was left out of its file. */
  @Column('json', { nullable: true }) warnings!: FileWarning[] | null;
  /** Why plants of its file were refused. */
  @Column('json', { nullable: true }) faults!: Problem[] | null;
  @Column('json', { nullable: true }) rowAccount!: RowAccount | null;
  /** Every row of a pump list. It may be long, and only the workbook needs it. */
  @Column('json', { nullable: true, select: false }) rowRanges?: OutcomeRange[] | null;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
  @Column('timestamptz', { nullable: true }) startedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;
}
