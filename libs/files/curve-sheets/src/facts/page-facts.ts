// Reads a pump's data from a page: from lines of `label: value`, from lists, and from the cells of a title block.
import { ATTRIBUTES } from '@pumpselect/curves';
import type { Text } from '../drawing';
import { type Box, centreOf, contains, overlapOf } from '../geometry';
import { leastBy, medianOf } from '../text/numbers';
import { plain } from '../text/phrases';
import { type Facts, FIELDS, testGradeIn } from './fields';
import { modelIn } from './model-name';
import { diameterIn, speedIn, stagesIn } from './values';

/** One statement of one fact. Rank 0 is a guess from a heading. */
export interface Statement {
  name: keyof Facts;
  value: Facts[keyof Facts];
  rank: number;
}

/** The rank of a statement that must agree with the best of the others. */
const ANY_RANK = 1.5;
/** In sizes of the label's font. */
const [FARTHEST_BESIDE, FARTHEST_BELOW, FARTHEST_HEADING] = [30, 3, 25];
/** A dash before a figure is a range's. */
const SEPARATOR = /\s*[;|·•]\s*|,\s+|(?<=[\s)])[-–—]\s+(?![+-]?\d)/;
/** The headings of a data sheet's sections. A motor and a seal have a speed, a material and ratings too. */
const ANOTHER_PART = String.raw`(?:electric\w* )?mot(?:or|ore|eur)|electrical|elektrische|drive|antrieb|(?:mechanical |shaft )?seal|gleitringdichtung|tenuta|sello|coupling|bearings?`;
const OF_THE_PUMP = String.raw`pump\w*|pomp[ae]|bomba|technical|technische|hydraulic|liquid|fluid|installation|materials?|operating|performance|connections?|general|dimensions|others?`;
const sectionOf = (words: string): RegExp =>
  new RegExp(
    `^(?:(?:dati|datos|dados|donnees) (?:d\\w+ )?)?(?:${words})(?: ?(?:data|daten|details|specifications?|limits|conditions|information))?:?$`,
  );
const [SECTION, OTHER_SECTION] = [sectionOf(`${ANOTHER_PART}|${OF_THE_PUMP}`), sectionOf(ANOTHER_PART)];
/** A figure beside these words is a motor's, or a limit. */
const NOT_THE_CURVES =
  /\bmot(?:or|eur)|\bm(?:ax|in)(?:imum|\.|\b(?<![/\d ]min)|(?<=^min) )|up to|range|\bbis\b|fino a|hasta|jusqu|\bate\b/;
/** More texts than this are a price list or an index. */
const MOST_TEXTS = 3000;

export function statementsOn(allTexts: readonly Text[], frames: readonly Box[]): Statement[] {
  const texts = allTexts
    .filter(({ runs }) => runs === 'right')
    .slice(0, MOST_TEXTS)
    .map((text) => ({ ...text, text: text.text.replace(/^[:=]\s*/, '') }));
  const statements: Statement[] = [];
  const add = (facts: Facts | undefined, rank: number): void => {
    for (const [name, value] of Object.entries(facts ?? {}) as [keyof Facts, Statement['value']][])
      if (value !== undefined && isInRange(name, value)) statements.push({ name, value, rank });
  };
  const headings = texts.filter(
    (text) => SECTION.test(plain(text.text)) && !/\d/.test(besideOf(text, texts)?.text ?? ''),
  );
  const labelled = new Set<Text>();
  for (const text of texts) {
    for (const part of partsOf(text.text)) {
      for (const { field, unit, value } of labelsIn(part)) {
        const values = value
          ? [{ ...text, text: value }]
          : [besideOf(text, texts), belowOf(text, texts)].flatMap((one) => one ?? []);
        const given = values.find((one) => field.read(one.text, unit));
        if (!given) continue;
        if (!value) labelled.add(given);
        if (isUnderAnotherPart(text, headings)) continue;
        add(field.read(given.text, unit), field.rank ?? 2);
        if (value) continue;
        // A table has a value for each of several pumps, and so none that holds for the page.
        const [beside, below] = [besideOf(given, texts), belowOf(given, texts)];
        const next = isOnLine(given, text) ? beside : below;
        const isRange =
          next !== undefined && next === beside && next.box.left - given.box.right < 2 * given.size;
        if (next && (isRange || hasOneForm(next.text, given.text)))
          add(field.read(next.text, unit), field.rank ?? 2);
      }
    }
  }
  const isOfAnother = (text: Text): boolean => {
    const before = leastBy(
      texts.filter((other) => isOnLine(other, text)),
      ({ box }) => (box.right <= text.box.left ? text.box.left - box.right : Infinity),
      FARTHEST_BESIDE * text.size,
    );
    return (
      NOT_THE_CURVES.test(plain(text.text)) ||
      (before !== undefined && !/\d/.test(before.text) && NOT_THE_CURVES.test(plain(before.text))) ||
      (before?.text.endsWith(':') ?? false) ||
      isUnderAnotherPart(text, headings)
    );
  };
  for (const text of texts) {
    const words = plain(text.text);
    add({ testGrade: testGradeIn(words) }, 1);
    // `Curves corrected to 3540 rpm` is as good as any label, so that a speed which differs is asked about.
    for (const part of partsOf(text.text).map(plain))
      if (/curv|courbe|kennlinie|npsh/.test(part) && !NOT_THE_CURVES.test(part))
        add({ speedRpm: speedIn(part) }, ANY_RANK);
    const loose = {
      speedRpm: speedIn(words),
      stages: stagesIn(words),
      impellerMm: /[øφϕ∅⌀]/.test(words) && frames.length > 0 ? diameterIn(words) : undefined,
    };
    if (Object.values(loose).some(Boolean) && !labelled.has(text) && !isOfAnother(text)) add(loose, 1);
  }
  add({ model: headingModel(texts, frames) }, 0);
  return statements;
}

/** One line may hold several labels, each with its value. */
function partsOf(text: string): string[] {
  return text.split(SEPARATOR).flatMap((part) => {
    const pieces = part.split(/(?<=\d\S*(?: [\p{Ll}\d/]{1,8}| Hz)?)\s+(?=\p{Lu}\p{Ll}{2})/u);
    return pieces.slice(1).some((piece) => labelsIn(piece).length > 0 || speedIn(plain(piece)))
      ? pieces
      : part;
  });
}

function isUnderAnotherPart({ box, size }: Text, headings: readonly Text[]): boolean {
  const over = headings.filter(
    (heading) => heading.box.bottom < box.top && Math.abs(heading.box.left - box.left) < 4 * size,
  );
  const nearest = leastBy(over, (heading) => box.top - heading.box.bottom, FARTHEST_HEADING * size);
  return nearest !== undefined && OTHER_SECTION.test(plain(nearest.text));
}

function isInRange(name: keyof Facts, value: Statement['value']): boolean {
  const attribute = ATTRIBUTES.find(({ field }) => field === name);
  return (
    attribute?.is !== 'number' || (Number(value) >= attribute.range[0] && Number(value) <= attribute.range[1])
  );
}

/** Each way to read a text as a label, perhaps with a unit, and then its value. */
export function labelsIn(part: string): { field: (typeof FIELDS)[number]; unit?: string; value: string }[] {
  const cuts = [...part.slice(0, 80).matchAll(/\s*[:=≈]\s*|\s+|$/g)].filter(
    ({ index, 0: mark }) => mark || index === part.length,
  );
  return cuts.flatMap(({ index, 0: mark }) => {
    const [, label = '', inBrackets, bare] =
      /^(.*?)(?: ?[([]([^()[\]]+)[)\]]| (rpm|mm|bar))?$/.exec(plain(part.slice(0, index))) ?? [];
    const unit = inBrackets ?? bare;
    const value = part.slice(index + mark.length);
    if (/^[([:=]/.test(value)) return [];
    // `Pump NX 32 with motor` is a heading, and no label.
    const fields = FIELDS.filter(
      (field) => field.label.test(label) && (field.rank !== 1 || !value || mark.trim()),
    );
    return fields.map((field) => ({ field, unit, value }));
  });
}

export const isOnLine = (a: Text, b: Text): boolean =>
  a !== b && Math.abs(a.box.bottom - b.box.bottom) < 0.5 * Math.max(a.size, b.size);

/** Alike but for their figures. */
function hasOneForm(a: string, b: string): boolean {
  return a.replace(/[\d.,]+/g, '0') === b.replace(/[\d.,]+/g, '0');
}

function besideOf(label: Text, texts: readonly Text[]): Text | undefined {
  return leastBy(
    texts.filter(
      (text) => isOnLine(text, label) && text.box.left >= label.box.right - 1 && /[^:=\s]/.test(text.text),
    ),
    (text) => text.box.left - label.box.right,
    FARTHEST_BESIDE * label.size,
  );
}

function belowOf({ box, size }: Text, texts: readonly Text[]): Text | undefined {
  return leastBy(
    texts.filter(
      (text) =>
        text.box.top > box.bottom && overlapOf([text.box.left, text.box.right], [box.left, box.right]) > 0,
    ),
    (text) => text.box.top - box.bottom,
    FARTHEST_BELOW * size,
  );
}

/** From the largest text that holds a model's name. */
function headingModel(texts: readonly Text[], frames: readonly Box[]): string | undefined {
  const isInPlot = ({ box }: Text): boolean => frames.some((frame) => contains(frame, centreOf(box)));
  const usual = medianOf(texts.map(({ size }) => size));
  const standingOut = texts.filter((text) => frames.length > 0 || text.size > 1.15 * usual);
  const byWeight = standingOut.toSorted(
    (a, b) => +isInPlot(a) - +isInPlot(b) || Math.round(b.size) - Math.round(a.size) || a.box.top - b.box.top,
  );
  return byWeight.map(({ text }) => modelIn(text)).find(Boolean);
}

/** Each fact by its statements of the highest rank. Where those differ, it is left out, and named in `unsettled`. */
export function settled(statements: readonly Statement[]): { facts: Facts; unsettled: (keyof Facts)[] } {
  const facts: Facts = {};
  const unsettled: (keyof Facts)[] = [];
  for (const name of new Set(statements.map((statement) => statement.name))) {
    const own = statements.filter((statement) => statement.name === name);
    const rank = Math.max(...own.map((statement) => statement.rank));
    const values = new Set(
      own
        .filter((statement) => statement.rank === rank || statement.rank === ANY_RANK)
        .map(({ value }) => value),
    );
    if (values.size === 1) Object.assign(facts, { [name]: [...values][0] });
    else unsettled.push(name);
  }
  return { facts, unsettled };
}
