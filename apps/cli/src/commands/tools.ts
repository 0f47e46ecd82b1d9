import { estimatePump, parseGeometry } from '@pumpselect/curves';
import { readDocument } from '@pumpselect/plants';
import { Settings } from '@pumpselect/settings';
import { ALL_TEMPLATES, writeTemplate } from '@pumpselect/templates';
import { exportCatalog } from '@pumpselect/vendor-files';
import type { Command } from 'commander';
import { asJson, formatFor, type OutputOptions, readInput, say, write } from '../files';
import { list } from '../listing';
import { SHEET_FORMATS, withOutput } from './options';

const ESTIMATE_FORMATS = ['csv', 'json'] as const;

async function template(name: string | undefined, options: OutputOptions<'csv' | 'xlsx'>): Promise<void> {
  if (name === undefined) return list(ALL_TEMPLATES, ['name', 'description'], {});
  return write(writeTemplate(name, formatFor(options, SHEET_FORMATS)), options.out);
}

async function estimate(path: string, options: OutputOptions): Promise<void> {
  const { limits } = new Settings(process.env);
  const pump = estimatePump(parseGeometry(readDocument(await readInput(path, limits), limits)));
  say('This curve is an estimate from geometry, and is never shortlisted.');
  await write(
    formatFor(options, ESTIMATE_FORMATS) === 'json' ? asJson(pump) : exportCatalog([pump], 'csv'),
    options.out,
  );
}

export function addTools(program: Command): void {
  withOutput(program.command('template [name]'), SHEET_FORMATS)
    .description('write a pump list or a curve file to fill in; with no name, list them')
    .action(template);
  withOutput(program.command('estimate <geometry>'), ESTIMATE_FORMATS)
    .description("estimate a pump's curves from its impeller's geometry, given as JSON or YAML")
    .action(estimate);
}
