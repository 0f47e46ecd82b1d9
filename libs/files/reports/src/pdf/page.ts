import { type Chart, COLOURS, TINTS, toSvg } from '@pumpselect/charts';
import PDFDocument from 'pdfkit';
import svgToPdf from 'svg-to-pdfkit';

/** In points. */
const MARGIN = 42;
const FOOT = 50;
const BODY_SIZE = 8.5;
/** Charts are laid out in pixels, with 12 px text. */
const POINTS_PER_PIXEL = 0.62;

// DejaVu has the Latin, Greek and Cyrillic letters that the PDF standard's own fonts lack.
const FONTS = {
  regular: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'right';
}

/** A strip of the page, in points. */
export interface Column {
  left: number;
  width: number;
}

const oneLine = (content: string): string => content.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu, ' ');

const SCRIPTS = [
  'Latin',
  'Greek',
  'Cyrillic',
  'Armenian',
  'Georgian',
  'Arabic',
  'Hebrew',
  'Common',
  'Inherited',
];
/** What the fonts lack: other scripts, such as Chinese, and East Asian punctuation. */
const LACKING = new RegExp(
  `[^${SCRIPTS.map((name) => `\\p{sc=${name}}`).join('')}]|[\u3001-\u30ff\uff00-\uffef]`,
  'gu',
);
/** pdfkit gives the font's own box the wrong width, so that it runs into the next column. */
const drawn = (content: string): string => oneLine(content).replace(LACKING, '□');
const BOXES_EXPLAINED = 'A box stands for a letter that this font lacks. Copy the text to read it.';

/** A PDF that is written from top to bottom, and turns its own pages. */
export class Pages {
  readonly top = MARGIN;
  y = MARGIN;
  /** Of the page being written, from 1. */
  number = 1;
  readonly full: Column;
  private readonly pdf: PDFKit.PDFDocument;
  private readonly pagesWithBoxes = new Set<number>();

  constructor(title: string, size: 'A4' | 'LETTER') {
    const info = { Title: oneLine(title), Creator: 'pumpselect' };
    this.pdf = new PDFDocument({
      size,
      margin: 0,
      bufferPages: true,
      font: FONTS.regular,
      info,
      lang: 'en',
      displayTitle: true,
    });
    this.full = { left: MARGIN, width: this.pdf.page.width - 2 * MARGIN };
  }

  get room(): number {
    return this.pdf.page.height - FOOT - this.y;
  }

  turn(): void {
    this.writePageBody();
    this.pdf.addPage();
    this.number++;
    this.y = MARGIN;
  }

  /** Turns the page unless there is this much room. Says whether it did. */
  need(height: number): boolean {
    const turns = height > this.room && this.y > MARGIN;
    if (turns) this.turn();
    return turns;
  }

  heightOf(content: string, width: number, style: TextStyle = {}): number {
    return this.styled(style).heightOfString(drawn(content) || ' ', { width });
  }

  /** Writes at `y`, and does not move on. */
  put(content: string, { left, width }: Column, style: TextStyle = {}, y = this.y): void {
    const [actual, text] = [oneLine(content), drawn(content)];
    if (text !== actual) {
      this.pagesWithBoxes.add(this.number);
      this.pdf.markContent('Span', { actual });
    }
    this.styled(style).text(text, left, y, { width, align: style.align });
    if (text !== actual) this.pdf.endMarkedContent();
  }

  paragraph(content: string, style: TextStyle = {}, column = this.full): void {
    const height = this.heightOf(content, column.width, style);
    this.need(height);
    this.put(content, column, style);
    this.y += height + 3;
  }

  /** `keep` is the height of what must follow on the same page. */
  heading(content: string, keep = 40, column = this.full): void {
    if (!this.need(keep + 26)) this.y += 9;
    this.paragraph(content, { size: 10, bold: true, colour: COLOURS.pump }, column);
  }

  rule(column = this.full, colour = TINTS.grid): void {
    this.pdf
      .moveTo(column.left, this.y)
      .lineTo(column.left + column.width, this.y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  shade({ left, width }: Column, height: number, colour: string): void {
    this.pdf.rect(left, this.y, width, height).fill(colour);
  }

  /** A line that must not be missed. */
  notice(content: string, colour: string): void {
    const inside = { left: MARGIN + 9, width: this.full.width - 16 };
    const height = this.heightOf(content, inside.width, { bold: true }) + 10;
    this.need(height);
    this.pdf.save().rect(MARGIN, this.y, this.full.width, height).fillOpacity(0.08).fill(colour).restore();
    this.pdf.rect(MARGIN, this.y, 2.5, height).fill(colour);
    this.put(content, inside, { bold: true, colour }, this.y + 5);
    this.y += height + 4;
  }

  /** `draw` gets the column's width in pixels. Nothing is written where it gives no chart. */
  chart(title: string, draw: (width: number) => Chart | undefined, column = this.full): void {
    const chart = draw(Math.floor(column.width / POINTS_PER_PIXEL));
    if (!chart) return;
    const height = chart.height * POINTS_PER_PIXEL;
    this.heading(title, height, column);
    this.pdf.save().translate(column.left, this.y).scale(POINTS_PER_PIXEL);
    svgToPdf(this.pdf, toSvg(chart), 0, 0, {
      width: chart.width,
      height: chart.height,
      assumePt: true,
      fontCallback: (_family, bold) => (bold ? FONTS.bold : FONTS.regular),
    });
    this.pdf.restore();
    this.y += height;
  }

  /** The bytes of the file that are ready, and have not been taken yet. */
  *takeBytes(): Iterable<Uint8Array> {
    while (this.pdf.readableLength > 0) yield this.pdf.read() as Uint8Array;
  }

  /** Puts `footer` and its number on every page, and gives the rest of the file. */
  end(footer: string): AsyncIterable<Uint8Array> {
    const { count } = this.pdf.bufferedPageRange();
    const style = { size: 7, colour: COLOURS.muted };
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.y = this.pdf.page.height - FOOT + 12;
      if (this.pagesWithBoxes.has(page + 1)) this.put(BOXES_EXPLAINED, this.full, style, this.y - 10);
      this.rule();
      this.styled(style).text(drawn(footer), MARGIN, this.y + 5, {
        width: this.full.width - 70,
        height: 20,
        ellipsis: true,
      });
      this.put(`Page ${page + 1} of ${count}`, this.full, { ...style, align: 'right' }, this.y + 5);
    }
    this.pdf.end();
    return this.pdf as AsyncIterable<Uint8Array>;
  }

  /**
   * A page stays open to the end, since its footer needs the page count. pdfkit holds an open page's drawing as one
   * array for each operator, megabytes in all. So the drawing is written out now, and the footer gets a second
   * content stream, which a reader joins to the first.
   */
  private writePageBody(): void {
    const { page } = this.pdf;
    const body = page.content;
    page.content = this.pdf.ref({});
    Object.assign(page.dictionary.data, { Contents: [body, page.content] });
    body.end(undefined);
  }

  private styled({ size = BODY_SIZE, bold, colour = COLOURS.ink }: TextStyle): PDFKit.PDFDocument {
    return this.pdf
      .font(bold ? FONTS.bold : FONTS.regular)
      .fontSize(size)
      .fillColor(colour);
  }
}
