// A page as lines and words, whether they came from a PDF's own paths and text or were found in a picture.
import type { Box, Point } from './geometry';

export interface Pen {
  width: number;
  /** `#rrggbb`. */
  colour: string;
  /** The lengths of its dashes and gaps. Empty for a solid line. */
  dash: number[];
}

export interface Stroke extends Pen {
  points: Point[];
  /** Its place in the order of painting. */
  order: number;
}

/** A level or upright straight line: of a grid, a frame, an axis or a tick. */
export interface Rule {
  isUpright: boolean;
  /** Its x if it is upright, else its y. */
  at: number;
  from: number;
  to: number;
  /** In a picture, its darkness times its thickness. A grid's main lines are heavier than the others. */
  weight?: number;
}

/** A word, or several that are read together. */
export interface Text {
  text: string;
  /** From the baseline to the top of the capitals. */
  box: Box;
  /** Of the font. */
  size: number;
  /** Which way it reads. */
  runs: 'right' | 'up' | 'down';
  colour?: string;
  /** It was read by OCR, and so may be misspelt. */
  isGuessed?: boolean;
}

/** A filled shape that hides what was painted before it. */
export interface Cover {
  box: Box;
  order: number;
}

export interface Drawing {
  width: number;
  height: number;
  strokes: Stroke[];
  words: Text[];
  covers: Cover[];
  /** Where pictures are placed. */
  pictures: Box[];
  /** How many filled shapes are as small as a letter. Many mean that its text was turned into outlines. */
  smallShapes: number;
}

/** A pen's `dash`, from the measured lengths of a line's dashes and gaps by turns. The last dash may be cut short. */
export function patternOf(lengths: number[]): number[] {
  const sorted = (parity: number): number[] =>
    lengths
      .slice(0, -1)
      .filter((_, at) => at % 2 === parity)
      .sort((a, b) => a - b);
  const [dashes, gaps] = [sorted(0), sorted(1)];
  const [short, long] = [dashes[Math.floor(dashes.length / 4)]!, dashes[Math.floor(dashes.length * 0.75)]!];
  const gap = gaps[gaps.length >> 1]!;
  return long > 2 * short ? [long, gap, short, gap] : [dashes[dashes.length >> 1]!, gap];
}

/** From 0 for the same colour to 255. */
export function colourGap(a: string, b: string): number {
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return Math.max(...[1, 3, 5].map((at) => Math.abs(channel(a, at) - channel(b, at))));
}
