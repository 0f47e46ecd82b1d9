import { UploadRow } from '@pumpselect/imports';
import type { Failure, Status } from '@pumpselect/jobs';
import type { BidOptions, ImportReport, SheetProgress } from '@pumpselect/vendor-files';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { EnquiryRow } from '../enquiry.entity';

@Entity('bid_upload')
export class BidUploadRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'bid_upload_key' }) id!: string;

  @Column('uuid')
  @Index('bid_upload_enquiry')
  @ForeignKey(() => EnquiryRow, { name: 'bid_upload_of_enquiry', onDelete: 'CASCADE' })
  enquiryId!: string;

  /** Null where the bid is typed in. */
  @Column('uuid', { nullable: true })
  @Index('bid_upload_files')
  @ForeignKey(() => UploadRow, { name: 'bid_upload_of_files' })
  filesId!: string | null;

  @Column('text') status!: Status;
  @Column('boolean') dryRun!: boolean;
  @Column('json') options!: BidOptions;
  @Column('uuid', { nullable: true }) revises!: string | null;
  @Column('uuid', { nullable: true }) pumpId!: string | null;
  /** The preview that it commits. */
  @Column('uuid', { nullable: true }) previewId!: string | null;
  @Column('text') actor!: string;
  @Column('json', { nullable: true }) report!: ImportReport | null;
  @Column('json', { nullable: true }) error!: Failure | null;
  @Column('json', { nullable: true }) progress!: SheetProgress | null;
  @Column('json') bidIds!: string[];
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
