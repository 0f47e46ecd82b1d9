import { Column, Entity, ForeignKey, Generated, Index, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { Role } from './principal';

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

/** A browser's cookie, or the one-time token of a sign-in link. */
@Entity('session')
export class SessionRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'session_key' }) hash!: string;
  @Column('text') kind!: 'cookie' | 'link';
  @Column('uuid') @ForeignKey(() => KeyRow, { name: 'session_of_key' }) keyId!: string;
  @Column('timestamptz') expiresAt!: Date;
}

@Entity('audit')
export class AuditRow {
  @PrimaryGeneratedColumn('increment', { primaryKeyConstraintName: 'audit_key' }) seq!: number;
  @Column('timestamptz', { default: () => 'now()' }) at!: Date;
  @Column('text') actor!: string;
  @Column('text') action!: string;
  @Column('text') detail!: string;
}
