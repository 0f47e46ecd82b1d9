import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { decodeText, formatOf, readYaml } from '@pumpselect/tables';
import { readJson } from './json';

/** `tag: 010` and `tag: 1.10` are names, not the numbers 10 and 1.1. */
const TEXT_FIELDS = new Set(['tag', 'name', 'ruleSet']);

export function namedYaml(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

export function namedJson(name: string): boolean {
  return /\.(json|ndjson|jsonl)$/i.test(name);
}

/** The documents of a JSON or YAML file. One that cannot be read is an InputError in the list. */
export function readDocuments(file: InputFile, limits: Limits): unknown[] {
  const format = formatOf(file);
  if (format !== 'json' && format !== 'text') {
    throw InputError.at(file.name, 'this is a workbook or an archive; send JSON or YAML');
  }
  const text = decodeText(file.bytes);
  if (namedJson(file.name) || (format === 'json' && !namedYaml(file.name)))
    return [readJson(text, file.name, limits)];
  return readYaml(text, file.name, limits, { textFields: TEXT_FIELDS });
}

/** The one document of a JSON or YAML file. Throws an InputError. */
export function readDocument(file: InputFile, limits: Limits): unknown {
  const documents = readDocuments(file, limits);
  const [document] = documents;
  if (document instanceof InputError) throw document;
  if (documents.length === 1) return document;
  const message = documents.length === 0 ? 'this is empty' : `this holds ${documents.length} documents`;
  throw InputError.at(file.name, `${message}; send one, as JSON or YAML`);
}
