import { type Command, Option } from 'commander';

export const SHEET_FORMATS = ['csv', 'xlsx'] as const;

export function withOutput(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option('--format <format>', `default: that of --out, or ${formats[0]}`).choices(formats))
    .option('--out <file>', 'write to a file, not to the standard output');
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For a command that takes a pump list. */
export function withListOptions(command: Command): Command {
  return command
    .option(
      '--column <column=field:unit>',
      'assign a pump list\'s column, such as "T=temperature:°C", "Pv=bar(a)" or "Project=none"; may be repeated',
      repeated,
    )
    .option('--header-row <row>', "the row of a pump list's header, or 0 for none", repeated)
    .option('--show-columns', "only show how a pump list's columns are read, and what they may hold");
}
