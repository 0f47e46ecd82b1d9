import {
  type Box,
  type Drawing,
  grown,
  isInside,
  type Operation,
  overlap,
  type Pen,
  type Point,
} from './drawing';
import { type Face, FONTS, widthOf } from './fonts';
import type { Style } from './style';
import { translate, type Word } from './words';

/** The height of a capital, in parts of the font's size. */
const CAPITAL = 0.72;

/** The page cannot be drawn so that an engineer would read it without guessing. */
export class Crowded extends Error {}

export interface TextOptions {
  /** The part of the text that lies before its point: 0.5 centres it. It is always centred on its other axis. */
  align?: number;
  size?: number;
  bold?: boolean;
  colour?: string;
  turned?: boolean;
  /** On a white box. */
  boxed?: boolean;
}

/** Collects operations, and refuses text that would collide or leave the page. */
export class Page implements Drawing {
  readonly width: number;
  readonly height: number;
  readonly operations: Operation[] = [];
  private readonly taken: Box[] = [];

  constructor(readonly style: Style) {
    const [short, long] = style.diameterUnit === 'in' ? [612, 792] : [595, 842];
    [this.width, this.height] = style.landscape ? [long, short] : [short, long];
  }

  word(word: Word): string {
    return translate(word, this.style.language);
  }

  line([start, ...segments]: Point[], pen: Pen): void {
    this.operations.push({ kind: 'path', start: start!, segments, pen });
  }

  box(box: Box, paint: { pen?: Pen; fill?: string }): void {
    this.operations.push({ kind: 'box', box, ...paint });
  }

  widthOf(text: string, { size = this.style.fontSize, bold }: TextOptions = {}): number {
    return widthOf(text, this.faceOf(bold), size);
  }

  boxOf(text: string, [x, y]: Point, options: TextOptions = {}): Box {
    const { align = 0, size = this.style.fontSize } = options;
    const length = this.widthOf(text, options);
    return options.turned
      ? { x: x - size / 2, y: y - length * (1 - align), width: size, height: length }
      : { x: x - length * align, y: y - size / 2, width: length, height: size };
  }

  isFree(box: Box): boolean {
    return !this.taken.some((other) => overlap(box, other));
  }

  text(text: string, at: Point, options: TextOptions = {}): void {
    const { size = this.style.fontSize, colour = '#000000', turned = false } = options;
    const box = this.boxOf(text, at, options);
    const paper = { x: 18, y: 18, width: this.width - 36, height: this.height - 36 };
    if (!this.isFree(grown(box, 0.5)) || !isInside(box, paper)) throw new Crowded(`no room for "${text}"`);
    this.taken.push(box);
    if (options.boxed) this.box(grown(box, 1), { fill: '#ffffff' });

    const face = this.faceOf(options.bold);
    const drop = (CAPITAL * size) / 2;
    if (turned) {
      this.operations.push({
        kind: 'text',
        text,
        at: [at[0] + drop, box.y + box.height],
        face,
        size,
        colour,
        turned,
      });
      return;
    }
    let x = box.x;
    for (const piece of this.style.raisedCube ? text.split(/(³)/) : [text]) {
      const part =
        piece === '³' ? { text: '3', size: 0.65 * size, rise: 0.35 * size } : { text: piece, size, rise: 0 };
      const start: Point = [x, at[1] + drop - part.rise];
      this.operations.push({
        kind: 'text',
        text: part.text,
        at: start,
        face,
        size: part.size,
        colour,
        turned,
      });
      x += widthOf(part.text, face, part.size);
    }
  }

  private faceOf(bold = false): Face {
    return FONTS[this.style.font][bold && this.style.usesBold ? 1 : 0];
  }
}
