import { Injectable } from '@nestjs/common';
import { InputError } from '@pumpselect/input';
import { NAME, NotFoundError } from '@pumpselect/requests';
import { parseMapping } from '@pumpselect/vendor-files';
import type { SavedMapping } from '../import.dto';
import { MappingsRepository } from './mappings.repository';

/** Layouts of vendors' files, saved under a name. */
@Injectable()
export class MappingsService {
  constructor(private readonly mappings: MappingsRepository) {}

  list(): Promise<SavedMapping[]> {
    return this.mappings.list();
  }

  async save(name: string, document: unknown): Promise<SavedMapping> {
    const saved = { name, mapping: parseMapping(document) };
    await this.mappings.save(saved);
    return saved;
  }

  async delete(name: string): Promise<void> {
    if (!(await this.mappings.delete(name))) throw new NotFoundError(`No mapping is saved as "${name}".`);
  }

  /** An import's fields, with the mapping that `mappingName` names in its place. */
  async resolve({ mappingName: name, ...fields }: Record<string, unknown>): Promise<Record<string, unknown>> {
    if (name === undefined || name === '') return fields;
    if (fields.mapping) throw InputError.at('mappingName', 'give either mapping or mappingName');
    const saved = typeof name === 'string' && NAME.test(name) && (await this.mappings.find(name));
    if (saved) return { ...fields, mapping: saved.mapping };
    const names = (await this.list()).map((each) => `"${each.name}"`).join(', ');
    throw InputError.at(
      'mappingName',
      `no mapping is saved under this name; ${names ? `use ${names}` : 'save one first'}`,
    );
  }
}
