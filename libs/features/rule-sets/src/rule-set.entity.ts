import type { RulesSpec } from '@pumpselect/plants';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('rule_set')
export class RuleSetRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'rule_set_key' }) team!: string;
  @PrimaryColumn('text', { primaryKeyConstraintName: 'rule_set_key' }) name!: string;
  @Column('json') rules!: RulesSpec;
}
