// Lays the text of a PDF's page out as the rows of a table.
import type { Phrase, TextLine } from '@pumpselect/curve-sheets';
import type { Cell, TableRow } from '@pumpselect/tables';
import { termLabelOf } from './term-labels';
import { isLabel } from './term-lines';

/** In sizes of the font. A value stands no farther from its label. */
const FARTHEST_VALUE = 35;
const FEWEST_HEADERS = 3;
const LONGEST_LABEL = 5;
/** More than a line of terms skips. */
const APART = ['', '', '', ''];

export function rowsOfPage(lines: TextLine[]): TableRow[] {
  let number = 0;
  let header: Phrase[] | undefined;
  return lines.map(({ phrases, afterGap }) => {
    number += afterGap ? 2 : 1;
    if (phrases.filter(({ text }) => isLabel(text)).length >= Math.max(FEWEST_HEADERS, phrases.length * 0.6))
      header = phrases;
    const cells = header && underHeader(phrases, header);
    if (!cells) header = undefined;
    return { number, cells: cells ?? phrases.flatMap((phrase, at) => cellsOf(phrase, phrases[at - 1])) };
  });
}

/** Undefined unless each phrase stands in a column of its own. */
function underHeader(phrases: Phrase[], header: Phrase[]): Cell[] | undefined {
  const cells = header.map(() => '');
  for (const { text, left, right } of phrases) {
    const overlaps = header.map((column) => Math.min(right, column.right) - Math.max(left, column.left));
    const at = overlaps.indexOf(Math.max(...overlaps));
    if (cells[at] !== '') return undefined;
    cells[at] = text;
  }
  return phrases.length > 1 ? cells : undefined;
}

function cellsOf({ text, left, size }: Phrase, before: Phrase | undefined): Cell[] {
  const gap = before && left - before.right > FARTHEST_VALUE * size ? APART : [];
  return [...gap, ...withLabelApart(text.replace(/^[:=]\s*/, '')).filter(Boolean)];
}

/** `Rated flow 220 m3/h` as two cells. */
function withLabelApart(text: string): string[] {
  if (text.includes(':') || termLabelOf(text)) return [text];
  const words = text.split(' ');
  for (let count = Math.min(LONGEST_LABEL, words.length - 1); count > 0; count--) {
    const [label, value] = [words.slice(0, count).join(' '), words.slice(count).join(' ')];
    if (termLabelOf(label)?.rank && /^(?:[A-Z]{3} |\p{Sc} ?)?[^\s([]*\d/u.test(value)) return [label, value];
  }
  return [text];
}
