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
