import { InputError, type InputFile, type Limits, type Problem } from '@pumpselect/input';
import { type ListColumn, listColumns, type ListOptions } from '@pumpselect/plants';
import { findUnit } from '@pumpselect/units';
import { printable } from './files';

function shellWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function describeProposals(columns: ListColumn[]): string[] {
  const lines = columns.flatMap(({ name, proposal }) => {
    if (!proposal) return [];
    const { field, unit, reason } = proposal;
    return `  --column ${shellWord(`${name}=${field}${unit ? `:${unit}` : ''}`)}  # ${reason}`;
  });
  return lines.length > 0 ? ['Proposed, and not used until you add them:', ...lines] : [];
}

function columnLine({ letter, header, field, unit, cells }: ListColumn): string {
  const values = cells.map(({ text, readAs, problem }) => (problem ? `${text} (refused)` : (readAs ?? text)));
  const role = field ? field + (unit ? `, ${unit}` : '') : 'not read';
  return `${letter.padEnd(3)} ${header.padEnd(20)} ${role.padEnd(26)} ${values.join(' | ')}`.trimEnd();
}

/** Each column with its field, its unit and its first cells as they are read. */
export async function describeColumns(
  file: InputFile,
  limits: Limits,
  options: ListOptions,
): Promise<string> {
  const { sheets } = await listColumns(file, limits, options);
  if (sheets.length === 0)
    throw InputError.at(file.name, 'this holds no table of figures; send a pump list as CSV or XLSX');
  const lines = sheets.flatMap(({ sheet, headerRow, problems, columns }) => [
    `${file.name}${sheet ? `, sheet "${sheet}"` : ''}: ${headerRow ? `the header is row ${headerRow}` : 'no header'}`,
    ...columns.map(columnLine),
    ...problems.map(({ message }) => `It cannot be read yet: ${message}.`),
    '',
  ]);
  return `${printable([...lines, ...describeProposals(sheets.flatMap(({ columns }) => columns))].join('\n').trimEnd())}\n`;
}

/** How to go on with a pump list that was refused, wholly or in part: lines to follow its faults. */
export async function adviceOn(file: InputFile, limits: Limits, options: ListOptions): Promise<Problem[]> {
  const found = await listColumns(file, limits, options).catch((error: unknown) => {
    // It is among the faults already.
    if (!(error instanceof InputError)) throw error;
  });
  if (!found?.sheets.length) return [];
  const columns = found.sheets.flatMap((sheet) => sheet.columns);
  const wouldChange = ({ field, proposal }: ListColumn): boolean => {
    const bareUnit = found.fields.find(({ name }) => name === field)?.bareUnit;
    return !bareUnit || findUnit(bareUnit) !== findUnit(proposal?.unit ?? '');
  };
  const hasPlants = columns.some(({ field }) => field === 'plant');
  const lines = [
    ...describeProposals(columns.filter(wouldChange)),
    ...(hasPlants ? ['A wrong row refuses its whole plant, unless batch is given --keep-good-rows.'] : []),
    '--show-columns shows how each column is read, and --column changes it.',
  ];
  return lines.map((message) => ({ path: '', message }));
}
