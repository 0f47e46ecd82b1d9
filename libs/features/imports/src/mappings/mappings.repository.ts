import { Injectable } from '@nestjs/common';
import { Database } from '@pumpselect/database';
import { MappingRow } from './mapping.entity';

@Injectable()
export class MappingsRepository {
  constructor(private readonly database: Database) {}

  list(): Promise<MappingRow[]> {
    return this.database.repository(MappingRow).find({ order: { name: 'ASC' } });
  }

  find(name: string): Promise<MappingRow | null> {
    return this.database.repository(MappingRow).findOneBy({ name });
  }

  async save(row: MappingRow): Promise<void> {
    await this.database.repository(MappingRow).upsert(row, ['name']);
  }

  /** Whether there was one. */
  async delete(name: string): Promise<boolean> {
    return Boolean((await this.database.repository(MappingRow).delete({ name })).affected);
  }
}
