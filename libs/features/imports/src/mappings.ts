import { Injectable } from '@nestjs/common';
import { InputError } from '@pumpselect/input';
import { Database, NAME, NotFoundError } from '@pumpselect/platform';
import { type Mapping, parseMapping } from '@pumpselect/vendor-files';
import { MappingRow } from './import.entity';

export interface SavedMapping {
  name: string;
  mapping: Mapping;
}

/** Layouts of vendors' files, saved under a name. */
@Injectable()
export class Mappings {
  constructor(private readonly database: Database) {}

  list(): Promise<SavedMapping[]> {
    return this.database.repository(MappingRow).find({ order: { name: 'ASC' } });
  }

  async save(name: string, document: unknown): Promise<SavedMapping> {
    const saved = { name, mapping: parseMapping(document) };
    await this.database.repository(MappingRow).upsert(saved, ['name']);
    return saved;
  }

  async delete(name: string): Promise<void> {
    const { affected } = await this.database.repository(MappingRow).delete({ name });
    if (!affected) throw new NotFoundError(`No mapping is saved as "${name}".`);
  }

  /** An import's fields, with the mapping that `mappingName` names in its place. */
  async resolve({ mappingName: name, ...fields }: Record<string, unknown>): Promise<Record<string, unknown>> {
    if (name === undefined || name === '') return fields;
    if (fields.mapping) throw InputError.at('mappingName', 'give either mapping or mappingName');
    const saved =
      typeof name === 'string' &&
      NAME.test(name) &&
      (await this.database.repository(MappingRow).findOneBy({ name }));
    if (saved) return { ...fields, mapping: saved.mapping };
    const names = (await this.list()).map((each) => `"${each.name}"`).join(', ');
    throw InputError.at(
      'mappingName',
      `no mapping is saved under this name; ${names ? `use ${names}` : 'save one first'}`,
    );
  }
}
