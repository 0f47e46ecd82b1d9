// Follows a page's operators as a viewer would, and keeps the lines and words that can be seen.
import type { Drawing, Pen, Text } from '../drawing';
import { pdfPackage } from '../files/packages';
import { PageFault } from '../files/sheet-file';
import {
  areaOf,
  type Box,
  boxAround,
  centreOf,
  clipped,
  contains,
  cornersOf,
  encloses,
  gapBetween,
  grown,
  heightOf,
  intersectionOf,
  type Point,
  widthOf,
} from '../geometry';
import { applied, IDENTITY, type Matrix, product, scaleOf } from './matrix';
import { partsOf } from './path';
import { type Glyph, lettersOf, moveLine, NEW_TEXT, type TextState, wordsOf } from './text';

interface Operators {
  fnArray: number[];
  argsArray: unknown[];
}

interface Viewport {
  width: number;
  height: number;
  transform: number[];
}

interface Resources {
  glyphScaleOf(font: string): number | undefined;
  isVisible(layer: unknown): boolean;
}

interface State extends Pen {
  matrix: Matrix;
  /** The bounds of the clipping path. */
  clip: Box;
  fill: string;
  fillOpacity: number;
  strokeOpacity: number;
  text: TextState;
}

type Corners = [number, number, number, number];
type PaintedText = Text & { order: number };

const MOST_POINTS = 1_000_000;
/** A filled rectangle this thin is a line; a shape this small may be a letter. In points. */
const [THICKEST_RULE, LARGEST_LETTER] = [2.5, 14];
/** Text in these modes is not painted, as is the layer that a scanner's own OCR adds. */
const UNSEEN_MODES = [3, 7];

export function drawingOf(operators: Operators, viewport: Viewport, resources: Resources): Drawing {
  const painter = new Painter(viewport, resources);
  const { OPS } = pdfPackage();
  const names = new Map(Object.entries(OPS).map(([name, code]) => [code, name]));
  const steps = stepsOf(painter, (code) => names.get(code) ?? '');
  operators.fnArray.forEach((code, at) => {
    painter.order = at;
    steps[names.get(code) ?? '']?.(...((operators.argsArray[at] ?? []) as never[]));
  });
  return painter.finish();
}

/** By the names that pdf.js gives its operators. */
function stepsOf(
  p: Painter,
  nameOf: (code: number) => string,
): Record<string, (...args: never[]) => unknown> {
  const setDash = (dash: number[]): unknown => (p.state.dash = [...dash]);
  const picture = (): void => p.placePicture();
  return {
    save: () => p.save(),
    restore: () => p.restore(),
    transform: (...matrix: Matrix) => p.transform(matrix),
    setLineWidth: (width: number) => (p.state.width = width),
    setDash,
    setStrokeRGBColor: (colour: string) => (p.state.colour = colour),
    setFillRGBColor: (colour: string) => (p.state.fill = colour),
    setGState(settings: [string, never][]) {
      for (const [key, value] of settings) {
        if (key === 'LW') p.state.width = value;
        if (key === 'D') setDash(value[0]);
        if (key === 'ca') p.state.fillOpacity = value;
        if (key === 'CA') p.state.strokeOpacity = value;
        if (key === 'BM' && value !== 'source-over') p.state.fillOpacity = 0.5;
      }
    },
    clip: () => (p.isClipping = true),
    eoClip: () => (p.isClipping = true),
    constructPath: (code: number, [path]: [ArrayLike<number> | null]) =>
      p.paintPath(path ?? [], nameOf(code)),
    paintFormXObjectBegin(matrix: Matrix | null, bounds: Corners | null) {
      p.save();
      p.transform(matrix ?? IDENTITY);
      if (bounds) p.clipTo(p.onPage(bounds));
    },
    paintFormXObjectEnd: () => p.restore(),
    beginAnnotation(_id: string, bounds: Corners, placing: Matrix, matrix: Matrix) {
      p.reset();
      p.clipTo(p.onPage(bounds));
      p.transform(product(placing, matrix));
    },
    beginMarkedContent: () => p.layers.push(true),
    beginMarkedContentProps: (tag: string, layer: unknown) =>
      p.layers.push(tag !== 'OC' || p.resources.isVisible(layer)),
    endMarkedContent: () => p.layers.pop(),
    paintImageXObject: picture,
    paintInlineImageXObject: picture,
    paintImageMaskXObject: picture,
    beginText: () => Object.assign(p.state.text, { matrix: IDENTITY, lineMatrix: IDENTITY }),
    setTextMatrix: (matrix: Matrix) => Object.assign(p.state.text, { matrix, lineMatrix: matrix }),
    setFont: (font: string, size: number) =>
      Object.assign(p.state.text, {
        size,
        glyphScale: p.resources.glyphScaleOf(font) ?? NEW_TEXT.glyphScale,
      }),
    setCharSpacing: (spacing: number) => (p.state.text.charSpacing = spacing),
    setWordSpacing: (spacing: number) => (p.state.text.wordSpacing = spacing),
    setHScale: (percent: number) => (p.state.text.stretch = percent / 100),
    setLeading: (leading: number) => (p.state.text.leading = leading),
    setTextRise: (rise: number) => (p.state.text.rise = rise),
    setTextRenderingMode: (mode: number) => (p.state.text.mode = mode),
    moveText: (x: number, y: number) => moveLine(p.state.text, x, y),
    setLeadingMoveText(x: number, y: number) {
      p.state.text.leading = -y;
      moveLine(p.state.text, x, y);
    },
    nextLine: () => moveLine(p.state.text, 0, -p.state.text.leading),
    showText: (glyphs: (Glyph | number)[]) => p.paintText(glyphs),
  };
}

class Painter {
  state!: State;
  order = 0;
  isClipping = false;
  /** Whether each open section of marked content is shown. */
  readonly layers: boolean[] = [];
  private saved: State[] = [];
  private readonly letters: PaintedText[] = [];
  private readonly drawing: Drawing;
  private points = 0;

  constructor(
    private readonly viewport: Viewport,
    readonly resources: Resources,
  ) {
    const { width, height } = viewport;
    this.drawing = { width, height, strokes: [], words: [], covers: [], pictures: [], smallShapes: 0 };
    this.reset();
  }

  reset(): void {
    const { width, height, transform } = this.viewport;
    this.saved = [];
    this.state = {
      matrix: transform as unknown as Matrix,
      clip: { left: 0, top: 0, right: width, bottom: height },
      width: 1,
      colour: '#000000',
      dash: [],
      fill: '#000000',
      fillOpacity: 1,
      strokeOpacity: 1,
      text: { ...NEW_TEXT },
    };
  }

  save(): void {
    this.saved.push({ ...this.state, text: { ...this.state.text } });
  }

  restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    this.state.matrix = product(this.state.matrix, matrix);
  }

  onPage([left, top, right, bottom]: Corners): Box {
    return boxAround(
      cornersOf({ left, top, right, bottom }).map(({ x, y }) => applied(this.state.matrix, x, y)),
    );
  }

  clipTo(box: Box): void {
    this.state.clip = intersectionOf(this.state.clip, box);
  }

  placePicture(): void {
    const box = intersectionOf(this.onPage([0, 0, 1, 1]), this.state.clip);
    if (this.isShown && areaOf(box) > 0) this.drawing.pictures.push(box);
  }

  paintPath(path: ArrayLike<number>, operator: string): void {
    const { matrix, width, colour, dash, fillOpacity, strokeOpacity } = this.state;
    const parts = partsOf(path, matrix);
    this.points += parts.reduce((sum, { length }) => sum + length, 0);
    if (this.points > MOST_POINTS)
      throw new PageFault('it is drawn with more than a million points; send it as a picture');
    if (this.isShown && /fill/i.test(operator) && fillOpacity > 0)
      for (const part of parts) this.fill(part, parts.length);
    if (this.isShown && /stroke/i.test(operator) && strokeOpacity > 0) {
      const scale = scaleOf(matrix);
      const pen = { width: width * scale, colour, dash: dash.map((length) => length * scale) };
      for (const part of parts) this.stroke(operator.startsWith('close') ? [...part, part[0]!] : part, pen);
    }
    if (this.isClipping) this.clipTo(boxAround(parts.flat()));
    this.isClipping = false;
  }

  paintText(glyphs: (Glyph | number)[]): void {
    const { text, matrix, clip, fill, fillOpacity } = this.state;
    const letters = lettersOf(glyphs, text, matrix);
    if (!this.isShown || UNSEEN_MODES.includes(text.mode) || fillOpacity === 0) return;
    for (const letter of letters)
      if (contains(clip, centreOf(letter.box)))
        this.letters.push({ ...letter, colour: fill, order: this.order });
  }

  finish(): Drawing {
    const { covers } = this.drawing;
    const isCovered = ({ box, order, size }: PaintedText): boolean =>
      covers.some((cover) => cover.order > order && encloses(grown(cover.box, size / 3), box));
    const words: Text[] = [];
    // Bold type is sometimes made by painting the same word twice.
    const places = new Map<string, Box[]>();
    for (const word of wordsOf(this.letters)) {
      const same = places.get(word.text) ?? [];
      const { x, y } = centreOf(word.box);
      if (isCovered(word) || same.some((box) => gapBetween(box, word.box) === 0 && contains(box, { x, y })))
        continue;
      same.push(word.box);
      places.set(word.text, same);
      words.push(word);
    }
    return { ...this.drawing, words };
  }

  private get isShown(): boolean {
    return !this.layers.includes(false);
  }

  private stroke(part: Point[], pen: Pen): void {
    const room = grown(this.state.clip, pen.width / 2);
    for (const points of encloses(room, boxAround(part)) ? [part] : clipped(part, room))
      this.drawing.strokes.push({ ...pen, points, order: this.order });
  }

  private fill(part: Point[], partsInPath: number): void {
    const box = boxAround(part);
    const [width, height] = [widthOf(box), heightOf(box)];
    const isRectangle = part.length <= 6 && part.length >= 4 && part.every((point) => isCornerOf(box, point));
    const thickness = Math.min(width, height);
    if (isRectangle && thickness <= THICKEST_RULE && Math.max(width, height) > 2 * thickness) {
      const { x, y } = centreOf(box);
      const line =
        width > height
          ? [
              { x: box.left, y },
              { x: box.right, y },
            ]
          : [
              { x, y: box.top },
              { x, y: box.bottom },
            ];
      this.stroke(line, { width: thickness, colour: this.state.fill, dash: [] });
    } else if (isRectangle && partsInPath === 1 && this.state.fillOpacity === 1)
      this.drawing.covers.push({ box: intersectionOf(box, this.state.clip), order: this.order });
    else if (Math.max(width, height) <= LARGEST_LETTER) this.drawing.smallShapes++;
  }
}

function isCornerOf(box: Box, point: Point): boolean {
  return cornersOf(box).some(({ x, y }) => Math.abs(x - point.x) + Math.abs(y - point.y) < 0.1);
}
