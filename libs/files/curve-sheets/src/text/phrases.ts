import type { Rule, Text } from '../drawing';
import { type Box, unionOf } from '../geometry';

/** As parts of the font's size. */
const [WIDEST_SPACE, NARROWEST_SPACE, LARGEST_SHIFT] = [0.85, 0.12, 0.5];

/** A text's box as if the page were turned to read it. */
export function readingBox({ box, runs }: Text): Box {
  if (runs === 'right') return box;
  return runs === 'up'
    ? { left: -box.bottom, right: -box.top, top: box.left, bottom: box.right }
    : { left: box.top, right: box.bottom, top: -box.right, bottom: -box.left };
}

/** Joins the words that follow one another on a line, raised and lowered ones too: `m`, `3` and `/h]`. */
export function phrasesOf(words: readonly Text[], rules: readonly Rule[] = []): Text[] {
  const phrases: Text[] = [];
  let open: Text[] = [];
  for (const word of words.toSorted((a, b) => readingBox(a).left - readingBox(b).left)) {
    const box = readingBox(word);
    open = open.filter((phrase) => box.left - readingBox(phrase).right < 3 * phrase.size);
    const phrase = open.find((one) => {
      const [before, size] = [readingBox(one), Math.max(one.size, word.size)];
      const gap = box.left - before.right;
      const shift = Math.abs(box.bottom - before.bottom);
      return (
        one.runs === word.runs &&
        gap > -size / 2 &&
        gap < WIDEST_SPACE * size &&
        shift < LARGEST_SHIFT * size &&
        !(gap > size / 2 && isParted(one, word, rules))
      );
    });
    if (!phrase) {
      phrases.push({ ...word });
      open.push(phrases.at(-1)!);
      continue;
    }
    const isSpaced = box.left - readingBox(phrase).right > NARROWEST_SPACE * word.size;
    phrase.text += (isSpaced ? ' ' : '') + word.text;
    phrase.box = unionOf([phrase.box, word.box]);
    phrase.size = Math.max(phrase.size, word.size);
  }
  return phrases;
}

/** By the side of a table's cell, or of a plot. */
function isParted(before: Text, { box, runs }: Text, rules: readonly Rule[]): boolean {
  return (
    runs === 'right' &&
    rules.some(
      ({ isUpright, at, from, to }) =>
        isUpright && at > before.box.right && at < box.left && from < box.top + 1 && to > box.bottom,
    )
  );
}

/** In lower case, with no accents, and with `³` as `3`. */
export function plain(text: string): string {
  return text
    .replace(/(?<=\d)(?=[¼-¾⅛-⅞])/g, ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[−–—]/g, '-')
    .replaceAll('ß', 'ss')
    .toLowerCase()
    .trim();
}
