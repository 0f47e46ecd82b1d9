import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { UploadedFile } from '../import.dto';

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
