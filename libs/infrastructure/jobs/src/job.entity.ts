import { Column, Entity, Generated, Index, PrimaryColumn } from 'typeorm';
import type { JobKind } from './job-kind';

/** Unfinished work. The row is deleted by the transaction that stores the work's outcome. */
@Entity('pending_job')
@Index('pending_job_line', ['kind', 'team', 'turn', 'seq'])
export class JobRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'pending_job_key' }) id!: string;
  @Column('bigint') @Generated('increment') seq!: string;
  @Column('text') kind!: JobKind;
  @Column('text') team!: string;
  /** The evaluation, batch, import or standardisation. */
  @Column('uuid') @Index('pending_job_subject') subjectId!: string;
  /** What a kind needs besides its subject. */
  @Column('json') payload!: unknown;
  /** A team's jobs are queued by turn, then by age; so its batches advance side by side. */
  @Column('integer') turn!: number;
  @Column('text') requestId!: string;
  @Column('integer', { default: 0 }) attempts!: number;
  @Column('text', { nullable: true }) lastError!: string | null;
  @Column('boolean', { default: false }) running!: boolean;
  /** When it may next be queued: the end of a back-off or, while it runs, of its lease. */
  @Column('timestamptz', { default: () => 'now()' }) dueAt!: Date;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
