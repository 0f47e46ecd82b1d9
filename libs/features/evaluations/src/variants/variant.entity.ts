import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { VariantChanges, VariantKind } from './variant.dto';

/**
 * One step in a plant's history. A plant that was never run again or edited has none. The row outlives its evaluation
 * for as long as a variant that descends from it is stored, since its changes still hold there.
 */
@Entity('variant')
@Index('variant_in_history', ['originalId', 'number'], { unique: true })
export class VariantRow {
  /** Its evaluation's. */
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'variant_key' }) id!: string;
  /** The first of its history. That one's row is locked for every change to the history. */
  @Column('uuid') originalId!: string;
  @Column('integer') number!: number;
  @Column('uuid', { nullable: true }) parentId!: string | null;
  @Column('text') kind!: VariantKind;
  @Column('json', { nullable: true }) changes!: VariantChanges | null;
  /** Null where it was deleted before histories were kept. */
  @Column('timestamptz', { nullable: true }) createdAt!: Date | null;
}
