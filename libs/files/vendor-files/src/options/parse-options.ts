import { InputError } from '@pumpselect/input';
import { type Dimension, unitNames } from '../vocabulary/units';
import { impossibleAnswers } from './answer-ranges';
import { readFields } from './fields';
import { ImportOptions } from './import-options';

const units = (dimension: Dimension): string => unitNames(dimension).join(', ');

/** Every option with a line of help, for flags and forms. `takes` is absent for a switch. */
export const IMPORT_OPTIONS: { name: keyof ImportOptions; takes?: string; description: string }[] = [
  { name: 'vendor', takes: 'name', description: 'The vendor, where a file does not say' },
  { name: 'model', takes: 'name', description: 'The model, where a file does not say' },
  { name: 'speed', takes: 'rpm', description: 'The speed of the curves' },
  { name: 'impeller', takes: 'diameter', description: "The impeller's diameter, in mm or the diameter unit" },
  { name: 'stages', takes: 'count', description: 'The number of stages (default 1)' },
  {
    name: 'quantity',
    takes: 'name',
    description: 'What an unnamed curve shows: head, efficiency, power or npshr',
  },
  { name: 'flowUnit', takes: 'unit', description: `The unit of flow: ${units('flow')}` },
  { name: 'headUnit', takes: 'unit', description: `The unit of head: ${units('head')}` },
  { name: 'powerUnit', takes: 'unit', description: `The unit of power: ${units('power')}` },
  { name: 'npshUnit', takes: 'unit', description: 'The unit of NPSHr, where it is not the head unit' },
  { name: 'efficiencyUnit', takes: 'unit', description: `The unit of efficiency: ${units('share')}` },
  { name: 'diameterUnit', takes: 'unit', description: `The unit of diameters: ${units('diameter')}` },
  {
    name: 'decimalMark',
    takes: 'mark',
    description: 'The decimal mark, "." or ",", for numbers such as 1,450',
  },
  {
    name: 'flowColumn',
    takes: 'letters',
    description: 'The flows to read, of several pairs of flow and head',
  },
  {
    name: 'flowRange',
    takes: 'from-to',
    description: 'The flows over which a polynomial holds, such as 0-80',
  },
  {
    name: 'coefficientOrder',
    takes: 'order',
    description: 'Where the constant stands: first (ascending) or last (descending)',
  },
  { name: 'acceptProposals', description: 'Read unknown columns as the report proposes' },
  {
    name: 'mapping',
    takes: 'document',
    description: 'Describes a layout that is not recognised, in JSON or YAML',
  },
  {
    name: 'files',
    takes: 'document',
    description: 'Options for some files, such as {"NPSH*":{"flowUnit":"l/s"}}',
  },
  {
    name: 'worksheets',
    takes: 'document',
    description: 'Options for some sheets of a workbook, such as {"Notes":{"skip":true}}',
  },
  { name: 'pages', takes: 'list', description: 'The pages of a PDF to read, such as 3-5,9' },
  { name: 'tracings', takes: 'document', description: 'Corrected pages of a PDF or a picture, in JSON' },
  { name: 'readSheets', description: 'Read the PDFs and pictures that stand beside tables in a zip' },
  { name: 'replace', description: 'Replace whole pumps, not only the curves and data that the files bring' },
  { name: 'skipFaulty', description: 'Import the sound pumps although others have errors' },
  { name: 'confirm', description: 'Confirm the curves of pumps in doubt, so that they can be shortlisted' },
];

/** Values may be text, as flags and form fields give them; `mapping` and `files` JSON or YAML text. */
export function parseImportOptions(raw: Record<string, unknown>): ImportOptions {
  const options = readFields(ImportOptions, raw, '');
  const problems = impossibleAnswers(options);
  if (problems.length > 0) throw new InputError(problems);
  return options;
}
