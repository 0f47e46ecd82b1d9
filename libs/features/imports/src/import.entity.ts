import type { AffectedShortlists } from '@pumpselect/evaluations';
import type { Failure, Status } from '@pumpselect/platform';
import type { ImportOptions, ImportReport, Mapping } from '@pumpselect/vendor-files';
import { Column, Entity, ForeignKey, Generated, Index, PrimaryColumn } from 'typeorm';
import type { UploadedFile } from './import-resource';

/** The files of one request. A preview and its commit share them. */
@Entity('upload')
export class UploadRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'upload_key' }) id!: string;
  @Column('json') files!: UploadedFile[];
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}

/** A slice of a file, compressed with Brotli. */
@Entity('upload_part')
export class UploadPartRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'upload_part_key' })
  @ForeignKey(() => UploadRow, { name: 'upload_part_of_upload', onDelete: 'CASCADE' })
  uploadId!: string;

  @PrimaryColumn('integer', { primaryKeyConstraintName: 'upload_part_key' }) file!: number;
  @PrimaryColumn('integer', { primaryKeyConstraintName: 'upload_part_key' }) part!: number;
  @Column('bytea') bytes!: Buffer;
}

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
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}

@Entity('saved_mapping')
export class MappingRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'saved_mapping_key' }) name!: string;
  @Column('json') mapping!: Mapping;
}
