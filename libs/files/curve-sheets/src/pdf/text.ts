// Places the letters of a PDF's text (ISO 32000-1, 9.4.4), and gathers them into words.
import type { Text } from '../drawing';
import { boxAround, unionOf } from '../geometry';
import { applied, IDENTITY, type Matrix, product } from './matrix';

export interface TextState {
  matrix: Matrix;
  lineMatrix: Matrix;
  size: number;
  /** From a glyph's width to text space. */
  glyphScale: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  mode: number;
}

export interface Glyph {
  unicode: string;
  width: number;
  isSpace: boolean;
}

export const NEW_TEXT: TextState = {
  matrix: IDENTITY,
  lineMatrix: IDENTITY,
  size: 1,
  glyphScale: 0.001,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
};

/** As parts of the font's size. */
const [CAPITAL_HEIGHT, WIDEST_LETTER_GAP, WIDEST_TRACKING] = [0.72, 0.2, 0.35];
/** The Symbol font's letters, where a file gives them private codes. */
const SYMBOLS: Record<string, string> = {
  '\uf066': 'φ',
  '\uf046': 'Φ',
  '\uf068': 'η',
  '\uf0c6': '∅',
  '\uf044': 'Δ',
  '\uf0b0': '°',
};

export function moveLine(state: TextState, x: number, y: number): void {
  state.matrix = state.lineMatrix = product(state.lineMatrix, [1, 0, 0, 1, x, y]);
}

/** Each letter as a text of its own. It moves the state on past them. */
export function lettersOf(glyphs: (Glyph | number)[], state: TextState, page: Matrix): Text[] {
  const { size, stretch, rise, charSpacing, wordSpacing } = state;
  const m = product(page, state.matrix);
  const runs = Math.abs(m[0]) >= Math.abs(m[1]) ? 'right' : m[1] < 0 ? 'up' : 'down';
  const tracking = charSpacing < WIDEST_TRACKING * size ? charSpacing : 0;
  const letters: Text[] = [];
  let x = 0;
  for (const glyph of glyphs) {
    if (typeof glyph === 'number') {
      x -= (glyph / 1000) * size * stretch;
      continue;
    }
    const width = glyph.width * state.glyphScale * size;
    const box = boxAround([
      applied(m, x, rise),
      applied(m, x + (width + Math.max(0, tracking)) * stretch, rise + CAPITAL_HEIGHT * size),
    ]);
    const text = SYMBOLS[glyph.unicode] ?? glyph.unicode.replace(/[\p{Cc}\p{Co}\p{Cs}]/gu, '');
    letters.push({ text, box, runs, size: Math.abs(size) * Math.hypot(m[2], m[3]) });
    x += (width + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
  }
  state.matrix = product(state.matrix, [1, 0, 0, 1, x, 0]);
  return letters;
}

/** From letters in the order of painting. */
export function wordsOf<Letter extends Text>(letters: Letter[]): Letter[] {
  const words: Letter[] = [];
  let last: Letter | undefined;
  for (const letter of letters) {
    const isSpace = /^\s+$/.test(letter.text);
    if (!isSpace && last && follows(letter, last)) {
      const word = words.at(-1)!;
      // Set as it stands, `10²` would be a hundred and two.
      const isPower =
        /(?:^|[×x])10$/.test(word.text) && /[\d−-]/.test(letter.text) && letter.size < 0.85 * last.size;
      word.text += (isPower ? '^' : '') + letter.text;
      word.box = unionOf([word.box, letter.box]);
      word.size = Math.max(word.size, letter.size);
    } else if (!isSpace) words.push({ ...letter });
    last = isSpace ? undefined : letter;
  }
  return words
    .filter(({ text, size }) => text !== '' && size > 0)
    .map((word) => {
      const [, factor = '1', power] = /^(?:(\d)[×x])?10\^([−-]?\d)$/.exec(word.text) ?? [];
      return power ? { ...word, text: String(Number(`${factor}e${power.replace('−', '-')}`)) } : word;
    });
}

function follows({ box, runs, size }: Text, last: Text): boolean {
  if (runs !== last.runs) return false;
  const [gap, shift] =
    runs === 'right'
      ? [box.left - last.box.right, box.bottom - last.box.bottom]
      : runs === 'up'
        ? [last.box.top - box.bottom, box.right - last.box.right]
        : [box.top - last.box.bottom, box.left - last.box.left];
  const larger = Math.max(size, last.size);
  return gap > -0.4 * larger && gap < WIDEST_LETTER_GAP * larger && Math.abs(shift) < 0.6 * larger;
}
