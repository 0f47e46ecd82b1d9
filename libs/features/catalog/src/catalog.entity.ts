import type { PumpData } from '@pumpselect/curves';
import { Column, Entity, ForeignKey, Index, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { PumpOutline } from './revisions/outline';
import type { CatalogAction } from './versions/version.dto';

/** Immutable, but for what can be rebuilt from `data`. It is unseen until a listing names it. */
@Entity('pump_revision')
export class RevisionRow {
  @PrimaryGeneratedColumn('increment', { primaryKeyConstraintName: 'pump_revision_key' }) seq!: number;
  @Column('uuid') @Index('pump_revision_id', { unique: true }) id!: string;
  @Column('uuid') pumpId!: string;
  @Column('text') vendor!: string;
  @Column('text') model!: string;
  @Column('text', { nullable: true }) type!: string | null;
  @Column('boolean') synthetic!: boolean;
  @Column('json') data!: PumpData;
  @Column('json') outline!: PumpOutline;
  /** The `searchKey` of its vendor and model together. */
  @Column('text') search!: string;
}

/** What the search reads of a revision. It is made from the revision's data, and can be made again. */
@Entity('pump_sketch')
export class SketchRow {
  @PrimaryColumn('integer', { primaryKeyConstraintName: 'pump_sketch_key' })
  @ForeignKey(() => RevisionRow, { name: 'pump_sketch_of_revision' })
  revisionSeq!: number;

  @PrimaryColumn('smallint', { primaryKeyConstraintName: 'pump_sketch_key' }) sketchVersion!: number;
  @Column('text') vendor!: string;
  /** JSON. */
  @Column('text') traits!: string;
  @Column('bytea') sketch!: Buffer;
}

/** Version 0 is the empty catalog, and has no row. */
@Entity('catalog_version')
export class VersionRow {
  @PrimaryColumn('integer', { primaryKeyConstraintName: 'catalog_version_key' }) version!: number;
  @Column('text') action!: CatalogAction;
  @Column('text') description!: string;
  @Column('text') actor!: string;
  @Column('uuid', { nullable: true }) importId!: string | null;
  @Column('integer') added!: number;
  @Column('integer') changed!: number;
  @Column('integer') retired!: number;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}

/** A revision stands in the catalog from `fromVersion` until just before `toVersion`. */
@Entity('catalog_listing')
@Index('catalog_listing_current', ['pumpId'], { unique: true, where: 'to_version IS NULL' })
export class ListingRow {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'catalog_listing_key' }) pumpId!: string;
  @PrimaryColumn('integer', { primaryKeyConstraintName: 'catalog_listing_key' }) fromVersion!: number;
  @Column('integer', { nullable: true }) toVersion!: number | null;
  @Column('integer')
  @ForeignKey(() => RevisionRow, { name: 'catalog_listing_of_revision' })
  revisionSeq!: number;
  /** Why its curves are in doubt. Null where they are not, or have been confirmed. */
  @Column('jsonb', { nullable: true }) doubts!: string[] | null;
}
