// Has the catalog's reader read what is left of an offer's tables: its curves, and the pump's data.
import type { TableRow } from '@pumpselect/tables';
import { reported } from '../files/read-files';
import { optionsFor, optionsForSheet } from '../options/file-options';
import { withProposalAccepted } from '../proposals/accept';
import { captionsOf } from '../reading/captions';
import { looksLikeData } from '../reading/heading-rows';
import { readTable } from '../reading/read-table';
import { addFacts } from '../reading/rivals';
import type { Reading, Source } from '../reading/source';
import type { TableReading } from '../report/import-report';
import { shortened } from '../report/wording';
import type { Facts } from '../vocabulary/roles';
import { namesAnotherPart } from '../vocabulary/unrelated';
import type { BidOptions } from './bid-options';
import { groupBy } from './group-by';
import type { Part } from './part';

export interface OfferTables {
  tables: TableReading[];
  /** What the tables with no curve say of the pump. */
  cover: Facts;
}

type SheetPart = Part & Required<Pick<Part, 'sheet'>>;

const MENTIONS_TAG = /(?:^|[\s_-])[PQ][- _]?\d/i;

/** Sheets of terms are read first, since they hold for the curves wherever they stand. */
export async function readOfferTables(
  parts: Part[],
  options: BidOptions,
  reading: Reading,
): Promise<OfferTables> {
  const inTables = parts.filter((part): part is SheetPart => part.sheet !== undefined);
  const hasCurves = (same: Part[]): boolean => same.some((part) => part.hasCurves);
  const sheets = [...groupBy(inTables, ({ sheet }) => sheet.table).values()];
  const read: OfferTables = { tables: [], cover: {} };
  for (const same of sheets.toSorted((a, b) => Number(hasCurves(a)) - Number(hasCurves(b)))) {
    const { table, about, isNamedByTag } = same[0]!.sheet;
    const { file, sheet } = table;
    if (!hasCurves(same) && !isNamedByTag && sheet && namesAnotherPart(sheet)) continue;
    const place = { file, ...(sheet !== undefined && { sheet }) };
    const own = optionsForSheet(sheet, optionsFor(file, options));
    const firstRowOf = (part: SheetPart): number => part.sheet.rows[0]?.number ?? 0;
    const rows = same
      .toSorted((a, b) => firstRowOf(a) - firstRowOf(b))
      .flatMap((part) => (part.hasCurves ? part.sheet.rows : withoutFigures(part, place, reading)));
    const source: Source = {
      ...about,
      // In `P-101.csv`, the P is no power and the 101 no impeller.
      names: about.names.map((name) => (MENTIONS_TAG.test(name) ? '' : name)),
      table: { ...table, rows },
      place,
      options: hasCurves(same) ? own : { ...own, mapping: undefined },
      cover: read.cover,
      isNamedByTag,
      hasTerms: same.some(({ tag, statements }) => tag ?? statements.length > 0),
    };
    await reported(file, reading, () => {
      const accepts = own.acceptProposals && !own.mapping;
      const { table: result, cover } = readTable(
        accepts ? withProposalAccepted(source, reading) : source,
        reading,
      );
      if (cover) read.cover = addFacts(read.cover, cover);
      read.tables.push(cover ? { ...result, layout: 'terms' } : result);
    });
  }
  return read;
}

/** Among terms, a line such as `Warranty | 24` is no point of a curve. */
function withoutFigures({ sheet }: SheetPart, place: Source['place'], { findings }: Reading): TableRow[] {
  return sheet.rows.filter((row) => {
    if (!looksLikeData(row)) return true;
    const message = `the line "${shortened(row.cells.join(' ').trim())}" is left out`;
    findings.note('line-left-out', message, { ...place, row: row.number });
    return false;
  });
}

/**
 * A lone `Impeller` line names the impeller that is offered, even above a family of curves. It is taken out, so that
 * it does not claim a curve that holds for the whole family.
 */
export function withoutImpellerLine(parts: Part[]): {
  parts: Part[];
  impeller?: Facts['impeller'];
  place?: Source['place'];
} {
  const lines = parts.flatMap(({ sheet }) =>
    (sheet?.rows ?? []).flatMap((row) => {
      const { impeller, ...others } = captionsOf(row)?.facts ?? {};
      return impeller
        ? { row, impeller, isAlone: Object.keys(others).length === 0, table: sheet!.table }
        : [];
    }),
  );
  const [line] = lines;
  if (
    !line ||
    lines.some(({ impeller }) => impeller.cell !== line.impeller.cell) ||
    /^all$/i.test(String(line.impeller.cell))
  )
    return { parts };
  const taken = new Set(lines.flatMap(({ row, isAlone }) => (isAlone ? row : [])));
  const kept = (rows: TableRow[]): TableRow[] => rows.filter((row) => !taken.has(row));
  return {
    parts: parts.map((part) => ({
      ...part,
      sheet: part.sheet && { ...part.sheet, rows: kept(part.sheet.rows) },
    })),
    impeller: { ...line.impeller, at: { row: line.row.number } },
    place: { file: line.table.file, sheet: line.table.sheet },
  };
}
