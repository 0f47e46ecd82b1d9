import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ImportRow } from '../import.entity';

/** The page that a curve came from. It goes by the curve's points, so it holds in every revision that has them. */
@Entity('curve_source')
export class SourceRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'curve_source_key' }) pumpId!: string;
  @PrimaryColumn('text', { primaryKeyConstraintName: 'curve_source_key' }) curveHash!: string;

  @Column('uuid')
  @Index('curve_source_import')
  @ForeignKey(() => ImportRow, { name: 'curve_source_of_import' })
  importId!: string;

  @Column('text') file!: string;
  @Column('integer') page!: number;
}
