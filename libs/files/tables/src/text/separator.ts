import { InputError } from '@pumpselect/input';
import { readNumber } from '../number';
import { csvRows } from './csv-rows';

/** In the order in which they win a tie: a comma is the likeliest to stand inside a cell. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_ROWS = 300;
const NUMBER_AND_UNIT = /^([-+]?\d[\d.,]{0,30}(?:e[-+]?\d+)?)(?: ?[\p{L}°%][^,;|\t]{0,12})?$/iu;

interface Trial {
  separator: string;
  /** Rows of more than one cell. */
  split: number;
  /** The digits of the numbers that come out whole: a wrong separator cuts them, or leaves them joined. */
  digits: number;
  /** Rows of the commonest length. */
  even: number;
}

/** The separator of a text file's cells. A space stands for any run of spaces. */
export function separatorOf(text: string): string {
  const trials = SEPARATORS.map((separator) => tryOn(text.slice(0, SAMPLE_CHARACTERS), separator));
  const spaces = trials.pop()!;
  const most = Math.max(...trials.map(({ split }) => split));
  const [best] = trials
    .filter(({ split }) => split > 0 && split >= most / 2)
    .sort((a, b) => b.digits - a.digits || b.even - a.even);
  if (spaces.split > 0 && spaces.digits > 1.5 * (best?.digits ?? 0) && spaces.even >= (best?.even ?? 0))
    return ' ';
  return best?.separator ?? ',';
}

function tryOn(sample: string, separator: string): Trial {
  const trial = { separator, split: 0, digits: 0, even: 0 };
  let headerRows = 0;
  const lengths = new Map<number, number>();
  try {
    for (const { cells } of csvRows(sample, separator, '')) {
      if (cells.length < 2) continue;
      const count = (lengths.get(cells.length) ?? 0) + 1;
      lengths.set(cells.length, count);
      trial.even = Math.max(trial.even, count);
      for (const cell of cells) trial.digits += digitsOf(String(cell));
      if (trial.digits === 0) headerRows++;
      if (++trial.split === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The sample may end inside a quote; a real fault is met again when the rows are read.
    if (!(error instanceof InputError)) throw error;
  }
  trial.digits /= Math.max(trial.split - headerRows, 1);
  return trial;
}

function digitsOf(cell: string): number {
  const number = NUMBER_AND_UNIT.exec(cell)?.[1] ?? cell;
  return readNumber(number, '.').kind === 'number' ? number.replace(/\D/g, '').length : 0;
}
