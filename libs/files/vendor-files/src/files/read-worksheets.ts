import { InputError } from '@pumpselect/input';
import type { Table, TableRow } from '@pumpselect/tables';
import { optionsForSheet } from '../options/file-options';
import type { FileOptions, WorksheetOptions } from '../options/import-options';
import { withProposalAccepted } from '../proposals/accept';
import { namesFlow } from '../reading/heading-rows';
import { Lookahead } from '../reading/lookahead';
import { readTable } from '../reading/read-table';
import { addFacts } from '../reading/rivals';
import { sampleOf, SHOWN_ROWS } from '../reading/sample-rows';
import type { AboutFile, Reading, Source } from '../reading/source';
import type { Findings } from '../report/findings';
import type { TableReading } from '../report/import-report';
import { quoted } from '../report/wording';
import { namesAnOutline } from '../vocabulary/names';
import type { Facts } from '../vocabulary/roles';
import { namesAnotherPart } from '../vocabulary/unrelated';

type Skip = [reason: string, severity?: 'warning'];

/** Reads the tables of one file: the sheets of a workbook, or the one table of any other. */
export function* readWorksheets(
  tables: Table[],
  ofFile: FileOptions,
  about: AboutFile,
  reading: Reading,
): Generator<TableReading> {
  const { findings } = reading;
  for (const name of tables[0]?.sheet === undefined ? [] : (ofFile.mapping?.sheets ?? [])) {
    if (tables.some(({ sheet }) => sheet?.toLowerCase() === name.toLowerCase())) continue;
    const message = `it has no sheet ${quoted(name)}; correct the mapping's sheets`;
    findings.error('no-such-sheet', message, { file: tables[0]!.file });
  }
  let [cover, covers]: [Facts, Facts] = [{}, {}];
  for (const table of tables) {
    const { file, sheet } = table;
    const place = { file, ...(sheet !== undefined && { sheet }) };
    const options = optionsForSheet(sheet, ofFile);
    const source = { ...about, table, place, options, cover };
    const skip = reasonToSkip(source);
    if (skip) {
      const result = skipped(place, findings, ...skip);
      yield { ...result, ...sampleOf(firstRowsOf(table), [], result) };
      continue;
    }
    const accepts = options.acceptProposals && !options.mapping;
    const read = readTable(accepts ? withProposalAccepted(source, reading) : source, reading);
    // Cover sheets with no curves between them speak of the same pumps.
    covers = read.cover ? addFacts(covers, read.cover) : read.table.points > 0 ? {} : covers;
    cover = { ...cover, ...covers };
    yield read.table;
  }
}

export function skipped(
  place: Source['place'],
  findings: Findings,
  reason: string,
  severity: 'note' | 'warning' = 'note',
): TableReading {
  findings.add({ severity, code: 'table-skipped', message: `skipped: ${reason}`, ...place });
  return { ...place, layout: 'skipped', columns: [], points: 0 };
}

export function reasonToSkip(source: Source & { options: WorksheetOptions }): Skip | undefined {
  const { table, options, names, oneOfSeveral, oneOfSeveralSheets } = source;
  const { sheet, hidden } = table;
  const { mapping, skip } = options;
  if (skip !== undefined) return skip ? ['the options leave it out'] : undefined;
  const listed = sheet && mapping?.sheets?.some((name) => name.toLowerCase() === sheet.toLowerCase());
  if (listed !== undefined) return listed ? undefined : ['the mapping does not list it'];
  if (hidden) return ['it is hidden; to import it, show it', 'warning'];
  if (!mapping && (sheet ?? oneOfSeveral) && namesAnOutline(sheet ?? names[0]!))
    return ['by its name, it is the outline of a chart and no curve'];
  if (oneOfSeveralSheets && isAboutAnotherPart(table))
    return ['by its name, it is about another part than the pump'];
  return undefined;
}

/** On a sheet called `Motor`, the model, the speed and the price are the motor's. */
function isAboutAnotherPart({ sheet, rows }: Table): boolean {
  if (!sheet || !namesAnotherPart(sheet)) return false;
  for (const { cells } of rows) if (cells.some(namesFlow)) return false;
  return true;
}

/** A fault in a table that is not read refuses nothing. */
function firstRowsOf({ rows }: Table): TableRow[] {
  try {
    return new Lookahead(rows).peek(SHOWN_ROWS);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
