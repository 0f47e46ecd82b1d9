import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { JobKind } from '../job-kind';

/** How many attempts ended in a way, within a span of durations: the sum over all workers, for `/metrics`. */
@Entity('job_tally')
export class JobTallyRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'job_tally_key' }) kind!: JobKind;
  @PrimaryColumn('text', { primaryKeyConstraintName: 'job_tally_key' }) outcome!: string;
  @PrimaryColumn('double precision', { primaryKeyConstraintName: 'job_tally_key' }) upToSeconds!: number;
  @Column('double precision') count!: number;
  @Column('double precision') seconds!: number;
}
