import { nameKey, readMaterial } from '@pumpselect/curves';
import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import type { FileOptions } from '../options/import-options';
import { isFigure } from '../vocabulary/figures';
import { labelOf } from '../vocabulary/label';
import { isSameSeries, looksLikeModel } from '../vocabulary/names';
import { isKnownRemark } from '../vocabulary/remarks';
import { isAboutThePump, isOfAnyPart, namesAPump, namesMaterials } from '../vocabulary/subjects';
import { isOnlyUnrelated, namesAnotherPart } from '../vocabulary/unrelated';
import { captionsOf, isColumnName } from './captions';
import { headingOf } from './heading';
import { looksLikeData, namesColumns, type Position } from './heading-rows';
import { titleOf } from './titles';

/** A longer line is a sentence, and heads nothing. */
const MOST_TITLE_WORDS = 4;
const LINES_BACK = 30;
/** These say which curves follow, and a file's own title often stands above them. */
const OF_THE_CURVES = ['vendor', 'speed', 'impeller', 'type'];
const NUMBER_OR_BRACKETS = /^\d\d?(?:\.\d\d?)?[.)]? (?=\p{Lu}\p{Ll}|\p{Lu}{4})| ?\([^()]*\):?$/gu;
/** `Motor WEG W22`. */
const NAME_AND_CODE = /^[^\d:=]+ (?:[A-Z]+[ -]?\d|\d[A-Z]{2,}\d)[A-Z\d-]*$/;
const BARE_DIAMETER = /^(?:(?:dia|durchm)\p{L}*|[Øø⌀])[\s.:=(\d]/iu;

interface Section {
  title: string;
  /** `leading` is a title that is not known, above all that is said of the pump. */
  subject: 'materials' | 'impeller' | 'part' | 'unknown' | 'leading';
  /** The row of its title. */
  row: number;
  /** An empty row follows its title. */
  isApart?: boolean;
}

/** Follows the lines under a lone title, to tell which are not the pump's: `Speed: 1450` under `Motor`. */
export class Sections {
  private section?: Section;
  private last?: TableRow;
  /** The last that a line states. */
  private model?: string;

  constructor(private readonly options: FileOptions) {}

  /** Takes in each row. True if it is not known to be the pump's, and so is left out. */
  excludes(row: TableRow, position: Position): boolean {
    const { last, section } = this;
    this.last = row;
    const afterGap = row.number > (last?.number ?? 0) + 1;
    if (section && afterGap) {
      // A title may stand apart from its lines, but is then less surely theirs.
      if (last?.number !== section.row) this.section = undefined;
      else
        this.section = {
          ...section,
          subject: section.subject === 'part' ? 'unknown' : section.subject,
          isApart: true,
        };
    }
    const filled = filledCells(row);
    if (filled.length === 1 && isFigure(filled[0]))
      return !afterGap && last?.number === section?.row && isOnlyUnrelated(section?.title ?? '');
    const roles = rolesOf(row);
    if (roles.length === 0) {
      const title = partWithItsName(filled) ?? (filled.length === 1 ? String(filled[0]) : undefined);
      if (title !== undefined) this.enter(title, row.number, position.above, row.number - 1 === section?.row);
      else if (this.section && endsHeading(row)) this.section = undefined;
      return false;
    }
    if (this.isMaterial(row, last, position)) return true;
    if (this.section && this.holds(this.section, row, roles, position)) return true;
    if (roles.includes('model')) this.model = String(captionsOf(row)!.facts.model!.cell);
    return false;
  }

  /** At a row of data. */
  end(): void {
    this.section = undefined;
  }

  private enter(text: string, row: number, above: TableRow[], isSubtitle: boolean): void {
    const title = text.replace(NUMBER_OR_BRACKETS, '');
    const subject = this.subjectOf(title, above);
    const isInOtherSection = ['part', 'unknown'].includes(this.section?.subject ?? '');
    if (subject === undefined) return;
    // `General data` directly under `Motor` is still the motor's.
    if (isInOtherSection && isSubtitle && subject !== 'part' && !namesAPump(title)) return;
    if (this.section?.subject === 'part' && subject !== 'pump' && subject !== 'part') return;
    this.section = subject === 'pump' ? undefined : { title, subject, row };
  }

  /** Undefined for a line that heads nothing, such as `Motor 15 kW` or a sentence. */
  private subjectOf(title: string, above: TableRow[]): Section['subject'] | 'pump' | undefined {
    if (namesAnotherPart(title)) {
      if (isBareTitle(title)) return 'part';
      return NAME_AND_CODE.test(title) ? 'unknown' : undefined;
    }
    if (!isBareTitle(title)) {
      if (!isModelTitle(title)) return undefined;
      return this.namesAnotherThing(title) ? 'unknown' : 'pump';
    }
    if (namesMaterials(title)) return 'materials';
    if (labelOf(title).role === 'impeller') return 'impeller';
    if (isAboutThePump(title) || this.isGiven(title)) return 'pump';
    const { facts, titleModel } = headingOf(above.slice(-LINES_BACK), undefined);
    return Object.keys(facts).length > 0 || looksLikeModel(String(titleModel?.cell ?? ''))
      ? 'unknown'
      : 'leading';
  }

  /** `Actuator SA07`, under `Model: NX 32`. */
  private namesAnotherThing(title: string): boolean {
    const { model } = this;
    if (model === undefined || this.isGiven(title) || namesAPump(title)) return false;
    return !isSameSeries(model, title) && !nameKey(title).includes(nameKey(model));
  }

  private isGiven(title: string): boolean {
    const { vendor, model } = this.options;
    return [vendor, model].some((name) => name !== undefined && nameKey(title).startsWith(nameKey(name)));
  }

  private holds(
    { subject, title, isApart }: Section,
    row: TableRow,
    roles: string[],
    { ahead }: Position,
  ): boolean {
    if (subject === 'materials') return false;
    if (subject === 'impeller') return roles.includes('material') && !roles.includes('model');
    if (subject === 'part') {
      if (roles.includes('impeller') && isOnlyOfAPump(row)) this.section = undefined;
      return !isOnlyOfAPump(row);
    }
    const vendor = captionsOf(row)?.facts.vendor?.cell;
    if (namesThePump(row) || (vendor && nameKey(title).startsWith(nameKey(String(vendor))))) {
      this.section = undefined;
      return false;
    }
    const heading = upTo(ahead(), endsHeading);
    if (roles.every((role) => OF_THE_CURVES.includes(role))) {
      const unbroken = upTo(heading, ({ number }, at) => number > row.number + at + 1);
      const mayBeOther = subject === 'unknown' || (!isApart && heading.some(statesModel));
      return mayBeOther && !unbroken.some(namesThePump);
    }
    // Where nothing else names the model, the first title does.
    const isNamed = (this.model ?? this.options.model) !== undefined || heading.some(statesModel);
    return subject === 'unknown' || isNamed;
  }

  /** `Impeller | 316` is a steel among materials, and where the option gives another diameter. */
  private isMaterial(row: TableRow, last: TableRow | undefined, { ahead }: Position): boolean {
    const grade = gradeIn(row);
    if (grade === undefined) return false;
    if (this.options.impeller !== undefined) return this.options.impeller !== grade;
    return this.section?.subject === 'materials' || [last, ahead()[0]].some(givesMaterialOfAPart);
  }
}

function filledCells({ cells }: TableRow): Cell[] {
  return cells.filter((cell) => !isBlank(cell));
}

/** `Motor | WEG W22` and `Motor: WEG W22` head the lines below them, as `Motor WEG W22` does. */
function partWithItsName(filled: Cell[]): string | undefined {
  const [label = '', name = '', ...more] = filled.flatMap((cell) =>
    String(cell).split(/:\s*/).filter(Boolean),
  );
  const title = `${label} ${name}`;
  const isMake = /^\p{L}+ /u.test(name) && !isKnownRemark(name) && !readMaterial(name);
  return more.length === 0 && isMake && namesAnotherPart(label) && NAME_AND_CODE.test(title)
    ? title
    : undefined;
}

function rolesOf(row: TableRow): string[] {
  return Object.keys(captionsOf(row)?.facts ?? {});
}

function upTo(rows: TableRow[], isEnd: (row: TableRow, at: number) => boolean): TableRow[] {
  const end = rows.findIndex(isEnd);
  return end < 0 ? rows : rows.slice(0, end);
}

function endsHeading(row: TableRow): boolean {
  if (captionsOf(row)) return false;
  return isFigure(filledCells(row)[0])
    ? looksLikeData(row)
    : row.cells.filter(isColumnName).length > 1 && namesColumns(row.cells);
}

function isBareTitle(text: string): boolean {
  return !/\d|[:=]\s*\S|[.!]$/.test(text) && text.split(/\s+/).length <= MOST_TITLE_WORDS;
}

function statesModel(row: TableRow): boolean {
  return captionsOf(row) !== undefined && headingOf([row], undefined).facts.model !== undefined;
}

/** A seal has a `Diameter` too. */
function isOnlyOfAPump(row: TableRow): boolean {
  return rolesOf(row).some((role) => !isOfAnyPart(role)) && !BARE_DIAMETER.test(filledCells(row).join(' '));
}

function namesThePump(row: TableRow): boolean {
  const [first, ...others] = filledCells(row);
  return statesModel(row) || isOnlyOfAPump(row) || (others.length === 0 && isModelTitle(String(first)));
}

function isModelTitle(text: string): boolean {
  return looksLikeModel(titleOf({ number: 0, cells: [text] }).name);
}

/** The figure of `Impeller | 316`, with neither a unit nor a word such as `diameter`. */
export function gradeIn(row: TableRow): number | undefined {
  const [, label = '', grade = ''] = /^(\p{L}+)[\s:=]+(\d+)$/u.exec(filledCells(row).join(' ')) ?? [];
  const isImpeller = labelOf(label).role === 'impeller' && !/dia|durchm|trim|ø/i.test(label);
  return isImpeller && readMaterial(grade) ? Number(grade) : undefined;
}

/** `Casing | Cast iron` or `Shaft: 420`. */
function givesMaterialOfAPart(row: TableRow | undefined): boolean {
  if (!row) return false;
  const [label, value, ...more] = filledCells(row).flatMap((cell) =>
    String(cell).split(/:\s*/).filter(Boolean),
  );
  if (!label || !value || more.length > 0 || !readMaterial(value)) return false;
  return !isFigure(value) || namesAnotherPart(label) || /casing|gehäuse|material/i.test(label);
}
