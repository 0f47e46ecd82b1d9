import type { Mapping } from '@pumpselect/vendor-files';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('saved_mapping')
export class MappingRow {
  @PrimaryColumn('text', { primaryKeyConstraintName: 'saved_mapping_key' }) name!: string;
  @Column('json') mapping!: Mapping;
}
