/** Spaces, dashes, strokes, invisible characters, and the accents of Latin, Greek and Cyrillic letters. */
const IGNORED = /[\u0300-\u036f]|[\s\p{Dash}/\p{Cc}\p{Cf}]/gu;

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/**
 * What a search compares: `P-101` and `p 101` give `p101`, and `Süd` gives `sud`. Postgres cannot do this without an
 * extension, so keys are stored beside their text. A change here needs a migration that makes them again.
 */
export function searchKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(NOT_PLAIN, (letter) => PLAIN[letter]!)
    .normalize('NFC');
}

/** The key of each text, on a line of its own. No key holds a line break, so no match runs from one into the next. */
export function searchLines(texts: string[]): string {
  return texts.map(searchKey).join('\n');
}
