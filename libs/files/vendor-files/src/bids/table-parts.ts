// Cuts a table into the parts of its offers, and takes the terms out of it so that none is read as a curve.
import { type Cell, decimalMarkOf, isBlank, type Table, type TableRow } from '@pumpselect/tables';
import type { Place } from '../pumps/drafts';
import { captionsOf } from '../reading/captions';
import { looksLikeData, namesFlow } from '../reading/heading-rows';
import type { AboutFile } from '../reading/source';
import type { Findings } from '../report/findings';
import { quoted } from '../report/wording';
import { isFigure } from '../vocabulary/figures';
import { formulaTerms } from '../vocabulary/polynomials';
import { spellingKey } from '../vocabulary/spelling';
import { namesAnotherPart } from '../vocabulary/unrelated';
import { isOfOnePump } from './offers';
import type { Part } from './part';
import { plainFiguresIn, warnOfUnreadTerm } from './plain-figures';
import { plainRows } from './plain-rows';
import { tagInName, tagKey } from './tags';
import { termLabelOf } from './term-labels';
import { takeLines, withCells } from './term-lines';
import { type RowGroup, termTableAt } from './term-tables';
import { LOOSE, type Statement } from './terms';

/** A row without its terms. */
interface Line {
  row: TableRow;
  statements: Statement[];
  /** The terms and the pump's data that it gives. */
  names: string[];
  model?: string;
  vendor?: string;
  isData: boolean;
  afterGap: boolean;
  /** The offers of a table of terms that starts here. */
  groups: RowGroup[];
}

const FEWEST_POINTS = 3;
/** What a sheet's name keeps of a tag, when the sheet is copied. */
const NAME_LENGTH = 25;
const MOST_LINES_ABOVE = 60;

/** What is known of a table from outside. */
export interface TableKind {
  /** A mapping says that it holds curves. */
  isMapped?: boolean;
  /** It is a sheet of the reply workbook, which is named after a tag of any form. */
  isOfForm?: boolean;
  /** It is the text of this page of a PDF. */
  page?: number;
}

export function partsOfTable(
  table: Table,
  about: AboutFile,
  { isMapped = false, isOfForm, page }: TableKind,
  findings: Findings,
): Part[] {
  const place = {
    file: table.file,
    ...(table.sheet !== undefined && { sheet: table.sheet }),
    ...(page && { page }),
  };
  const warnOfRemark = (remark: Cell, row: number): void =>
    findings.warn(
      'remark-left-out',
      `the remark ${quoted(remark)} is not read; check that it changes no term`,
      { ...place, row },
    );
  const rows = isMapped ? [...table.rows] : plainRows([...table.rows], page ? undefined : warnOfRemark);
  const mark = decimalMarkOf([{ ...table, rows }]);
  const lines = linesOf(rows, place, isMapped || holdsCurves(rows), findings);
  const tagOfSheet = tagInName(table.sheet ?? (about.oneOfSeveral ? about.names[0] : undefined));
  const partOf = ({ statements, rows: own, model, vendor, hasCurves }: RowGroup, block?: Part): Part => {
    const [stated] = statements.filter(({ name }) => name === 'tag').toSorted((a, b) => b.rank - a.rank);
    const isModel = tagOfSheet && tagKey(tagOfSheet) === tagKey(model ?? '');
    const tag = stated ? String(stated.cell) : (block?.tag ?? (isModel ? undefined : tagOfSheet));
    const startsName =
      !!tag && spellingKey(table.sheet ?? '').startsWith(spellingKey(tag.slice(0, NAME_LENGTH)));
    const isNamedByTag = !!tagOfSheet || !!isOfForm || startsName;
    const sheet = { table, about, rows: own, isNamedByTag };
    return {
      tag,
      isOneTag: isOfForm && startsName,
      model: model ?? block?.model,
      vendor,
      statements,
      hasCurves,
      mark,
      sheet,
    };
  };
  return blocksOf(lines).flatMap((block) => {
    const own = block.map(({ row }) => row).filter(({ cells }) => cells.length > 0);
    const part = partOf({
      statements: block.flatMap(({ statements }) => statements),
      rows: own,
      model: block.find(({ model }) => model)?.model,
      vendor: block.find(({ vendor }) => vendor)?.vendor,
      hasCurves: (isMapped && own.some(looksLikeData)) || holdsCurves(own),
    });
    return [part, ...block.flatMap(({ groups }) => groups).map((group) => partOf(group, part))];
  });
}

/** Rows of numbers, or a polynomial. A few numbers count only under a header of flow. */
function holdsCurves(rows: TableRow[]): boolean {
  let [points, hasFlow] = [0, false];
  for (const row of rows) {
    const { cells } = row;
    if (cells.some((cell) => typeof cell === 'string' && (formulaTerms(cell) || /^coeffic/i.test(cell))))
      return true;
    hasFlow ||= cells.some((cell) => namesFlow(cell) && !termLabelOf(cell)?.rank);
    if (cells.filter(isFigure).length > 1 && ++points >= (hasFlow ? 1 : FEWEST_POINTS)) return true;
  }
  return false;
}

function linesOf(rows: TableRow[], place: Place, hasCurves: boolean, findings: Findings): Line[] {
  // A service may be called `Seal water`.
  const hasTag = rows.some(
    ({ cells }) => termLabelOf(cells[0])?.name === 'tag' && termLabelOf(cells[0])?.rank,
  );
  const ofSheet =
    place.sheet && namesAnotherPart(place.sheet) && !hasCurves && !hasTag ? place.sheet : undefined;
  let otherPart = ofSheet;
  let table = { end: 0, columns: new Set<number>() };
  return rows.map((whole, at): Line => {
    const afterGap = whole.number > (rows[at - 1]?.number ?? 0) + 1;
    const title = titleIn(whole);
    const followsTitle = at > 0 && titleIn(rows[at - 1]!) !== undefined;
    if (title !== undefined || (afterGap && !followsTitle))
      otherPart = title && namesAnotherPart(title) ? title : ofSheet;
    const started = at >= table.end && !otherPart ? termTableAt(rows, at, place, findings) : undefined;
    if (started) table = { end: at + started.length, columns: started.columns };
    const isInTable = at < table.end;
    const beside = isInTable
      ? withCells(
          whole,
          whole.cells.map((cell, column) => (table.columns.has(column) ? '' : cell)),
        )
      : whole;
    const { statements, rest } = takeLines(beside, { place, hasCurves, otherPart });
    if (!place.page && !otherPart) {
      const plain = hasCurves ? plainFiguresIn(rest, place) : [];
      if (plain.length === 0) warnOfUnreadTerm(rest, place, findings);
      statements.push(...plain);
    }
    if (statements.some(({ name }) => name === 'tag')) otherPart = ofSheet;
    // An empty row would end the motor's section, and give its other lines to the pump.
    const row = otherPart ? beside : rest;
    const facts = otherPart ? {} : (captionsOf(row)?.facts ?? {});
    return {
      row,
      statements,
      names: [
        ...statements.map(({ name, rank }) => (rank === LOOSE ? `loose ${name}` : name)),
        ...Object.keys(facts),
      ],
      model: facts.model && String(facts.model.cell),
      vendor: facts.vendor && String(facts.vendor.cell),
      isData: isInTable || row.cells.filter(isFigure).length > 1,
      afterGap,
      groups: started?.groups ?? [],
    };
  });
}

/** Words alone in their row, other than the label of a term that was left empty. */
function titleIn({ cells }: TableRow): string | undefined {
  const [text, ...others] = cells.filter((cell) => !isBlank(cell));
  const isTitle = typeof text === 'string' && others.length === 0 && !/[:=]\s*\S|^\d/.test(text);
  return isTitle && !termLabelOf(text)?.rank ? text : undefined;
}

/** A block ends where its tag or its model is named again. What stands apart above the first holds for all. */
function blocksOf(lines: Line[]): Line[][] {
  const keys = ['tag', 'loose tag', 'model'];
  const namesOffer = ({ names }: Line): boolean => names.some((name) => keys.includes(name));
  const starts = [0];
  let seen = new Set<string>();
  for (const [at, { names }] of lines.entries()) {
    if (names.some((name) => keys.includes(name) && seen.has(name))) {
      starts.push(startOfBlock(lines, starts.at(-1)!, at));
      seen = new Set(lines.slice(starts.at(-1), at).flatMap((line) => line.names));
    }
    for (const name of names) seen.add(name);
  }
  const first = lines.findIndex(namesOffer);
  const firstTag = lines.findIndex(({ names }) => names.includes('tag'));
  // A model that is named once, above the first tag, is that of all.
  const isOneModel =
    firstTag > first &&
    firstTag < (starts[1] ?? 0) &&
    !lines.slice(firstTag).some(({ model }) => model) &&
    !lines.slice(0, firstTag).some(({ statements }) => statements.some(isOfOnePump));
  const opening = isOneModel ? firstTag : lines.findLastIndex(({ afterGap }, at) => afterGap && at <= first);
  if (starts.length > 1 && opening > 0 && !lines.slice(0, opening).some(({ isData }) => isData))
    starts.splice(1, 0, opening);
  return starts.map((start, at) => lines.slice(start, starts[at + 1]));
}

/** The line `repeat` names the next offer. Its block starts at the gap above it, or at the first line that repeats. */
function startOfBlock(lines: Line[], previous: number, repeat: number): number {
  const isKey = (name: string): boolean => lines[repeat]!.names.includes(name);
  let earliest = repeat;
  const highest = Math.max(previous + 1, repeat - MOST_LINES_ABOVE);
  while (earliest > highest && !lines[earliest - 1]!.isData && !lines[earliest - 1]!.names.some(isKey))
    earliest--;
  for (let at = earliest; at < repeat; at++) {
    const given = new Set(lines.slice(previous, at).flatMap(({ names }) => names));
    const isLastGap =
      lines[at]!.afterGap && !lines.slice(at + 1, repeat + 1).some(({ afterGap }) => afterGap);
    if (isLastGap || lines[at]!.names.some((name) => given.has(name))) return at;
  }
  return repeat;
}
