import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { KeyRow } from '../keys/key.entity';

/** A browser's cookie, or the one-time token of a sign-in link. */
@Entity('session')
export class SessionRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'session_key' }) hash!: string;
  @Column('text') kind!: 'cookie' | 'link';
  @Column('uuid') @ForeignKey(() => KeyRow, { name: 'session_of_key' }) keyId!: string;
  @Column('timestamptz') expiresAt!: Date;
}
