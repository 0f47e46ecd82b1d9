import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { EvaluationRow } from '../evaluation.entity';

/**
 * A large plant's rows are stored a few at a time, and count only once its evaluation is `completed`. The body is
 * stored out of line, so the table stays narrow for those who ask which shortlists hold a pump.
 */
@Entity('service_result')
@Index('service_result_revisions', { synchronize: false })
export class ServiceResultRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'service_result_key' })
  @ForeignKey(() => EvaluationRow, { name: 'service_result_of_evaluation', onDelete: 'CASCADE' })
  evaluationId!: string;
  @PrimaryColumn('integer', { primaryKeyConstraintName: 'service_result_key' }) position!: number;
  @Column('text') tag!: string;
  /** Of the pumps on the shortlist. */
  @Column('uuid', { array: true }) revisions!: string[];
  @Column('smallint') format!: number;
  @Column('bytea') body!: Buffer;
}
