import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

const KEY = { primaryKeyConstraintName: 'idempotency_key_key' };

/** Kept for as long as the resource that it made. */
@Entity('idempotency_key')
export class IdempotencyRow {
  @PrimaryColumn('text', KEY) team!: string;
  @PrimaryColumn('text', KEY) route!: string;
  @PrimaryColumn('text', KEY) key!: string;
  @Column('text') bodyHash!: string;
  @Column('uuid') @Index('idempotency_key_resource') resourceId!: string;
}
