import type { AffectedShortlists } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/jobs';
import type { ImportOptions, ImportReport, SheetProgress } from '@pumpselect/vendor-files';
import { Column, Entity, ForeignKey, Generated, Index, PrimaryColumn } from 'typeorm';
import { UploadRow } from './uploads/upload.entity';

@Entity('catalog_import')
export class ImportRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'catalog_import_key' }) id!: string;
  @Column('integer') @Generated('increment') seq!: number;

  @Column('uuid')
  @Index('catalog_import_upload')
  @ForeignKey(() => UploadRow, { name: 'catalog_import_of_upload' })
  uploadId!: string;

  @Column('text') status!: Status;
  @Column('boolean') dryRun!: boolean;
  @Column('json') options!: ImportOptions;
  @Column('text') actor!: string;
  @Column('json', { nullable: true }) report!: ImportReport | null;
  @Column('json', { nullable: true }) affected!: AffectedShortlists | null;
  @Column('json', { nullable: true }) error!: Failure | null;
  @Column('integer', { nullable: true }) version!: number | null;
  @Column('json', { nullable: true }) progress!: SheetProgress | null;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
