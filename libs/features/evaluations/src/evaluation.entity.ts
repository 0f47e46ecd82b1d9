import type { Failure, Status } from '@pumpselect/jobs';
import type { PlantSpec, RuleSets } from '@pumpselect/plants';
import type { RefusedPart } from '@pumpselect/records';
import { Column, Entity, ForeignKey, Generated, Index, PrimaryColumn } from 'typeorm';

/** One plant, alone or in a batch. */
@Entity('evaluation')
@Index('evaluation_in_batch', ['batchId', 'position'], { unique: true, where: 'batch_id IS NOT NULL' })
@Index('evaluation_alone', ['seq'], { where: 'batch_id IS NULL' })
export class EvaluationRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'evaluation_key' }) id!: string;
  @Column('bigint') @Generated('increment') seq!: string;
  @Column('text') team!: string;
  @Column('uuid', { nullable: true })
  @ForeignKey('batch', { name: 'evaluation_of_batch' })
  batchId!: string | null;
  @Column('integer', { nullable: true }) position!: number | null;
  @Column('text') name!: string;
  /** Where it stood in its batch's file. */
  @Column('text', { nullable: true }) origin!: string | null;
  /** It stays `queued` in a cancelled batch: see `STATUS` in evaluation-sql.ts. */
  @Column('text') status!: Status;
  /** As it was sent. Null where it was refused. */
  @Column('json', { nullable: true }) spec!: PlantSpec | null;
  /** Those that it names, as they stood when it was accepted. */
  @Column('json') ruleSets!: RuleSets;
  @Column('integer') catalogVersion!: number;
  @Column('integer') services!: number;
  /** Services with an empty shortlist. */
  @Column('integer', { nullable: true }) unmatched!: number | null;
  /** The engine that made its results. Null until the first of them is stored. */
  @Column('text', { nullable: true }) engineVersion!: string | null;
  @Column('json', { nullable: true }) error!: Failure | null;
  @Column('json', { nullable: true }) refusedPart!: RefusedPart | null;
  /** Of its services. Of those that were refused too, as far as they could be read. */
  @Column('text', { array: true }) tags!: string[];
  /** The `searchLines` of its name and then its tags. */
  @Column('text') search!: string;
  @Column('uuid', { nullable: true }) rerunOf!: string | null;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;
}
