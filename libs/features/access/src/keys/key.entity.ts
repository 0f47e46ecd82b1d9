import { Column, Entity, Generated, Index, PrimaryColumn } from 'typeorm';
import type { Role } from '../principal';

@Entity('api_key')
export class KeyRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'api_key_key' }) id!: string;
  @Column('integer') @Generated('increment') seq!: number;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('text') team!: string;
  @Column('text') @Index('api_key_hash', { unique: true }) hash!: string;
  /** It is the value of PUMPSELECT_ADMIN_KEY. */
  @Column('boolean', { default: false }) fromSettings!: boolean;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
  @Column('timestamptz', { nullable: true }) revokedAt!: Date | null;
}
