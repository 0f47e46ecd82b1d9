import type { Limits } from '@pumpselect/input';
import { decodeText } from '@pumpselect/tables';
import { IMPORT_OPTIONS } from '@pumpselect/vendor-files';
import type { Command } from 'commander';
import { readInput } from '../files';

/** The options whose flag names a file that holds their value. */
const IN_A_FILE = ['mapping', 'files', 'worksheets', 'tracings'];

/** `flowUnit` is `--flow-unit`. */
export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function withImportOptions(command: Command, options = IMPORT_OPTIONS): Command {
  for (const { name, takes, description } of options)
    command.option(takes ? `${flagOf(name)} <${takes}>` : flagOf(name), description);
  return command;
}

/** The import's options among a command's flags, as the fields of a form. */
export async function fieldsOf(flags: object, limits: Limits): Promise<Record<string, string>> {
  const names = [...IMPORT_OPTIONS.map((option) => option.name), 'mappingName'];
  const fields: Record<string, string> = {};
  for (const [name, value] of Object.entries(flags)) {
    if (value === undefined || !names.includes(name)) continue;
    const text = String(value);
    fields[name] = IN_A_FILE.includes(name) ? decodeText((await readInput(text, limits)).bytes) : text;
  }
  return fields;
}
