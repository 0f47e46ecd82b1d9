import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('audit')
export class AuditRow {
  @PrimaryGeneratedColumn('increment', { primaryKeyConstraintName: 'audit_key' }) seq!: number;
  @Column('timestamptz', { default: () => 'now()' }) at!: Date;
  @Column('text') actor!: string;
  @Column('text') action!: string;
  @Column('text') detail!: string;
}
