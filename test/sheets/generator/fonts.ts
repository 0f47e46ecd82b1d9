import { dirname, join } from 'node:path';
import PDFDocument from 'pdfkit';

export const FONTS = {
  Helvetica: ['Helvetica', 'Helvetica-Bold'],
  Times: ['Times-Roman', 'Times-Bold'],
  Courier: ['Courier', 'Courier-Bold'],
  DejaVuSans: ['DejaVuSans', 'DejaVuSans-Bold'],
  DejaVuSansCondensed: ['DejaVuSansCondensed', 'DejaVuSansCondensed-Bold'],
  DejaVuSerif: ['DejaVuSerif', 'DejaVuSerif-Bold'],
  DejaVuSansMono: ['DejaVuSansMono', 'DejaVuSansMono-Bold'],
} as const;

export type Font = keyof typeof FONTS;
export type Face = (typeof FONTS)[Font][number];

/** The others are PDF's standard fonts, which have no Greek, and no file to paint a picture with. */
export function isEmbedded(name: Font | Face): boolean {
  return name.startsWith('DejaVu');
}

const FOLDER = dirname(require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));

/** A file's path, or a standard font's name. */
export function sourceOf(face: Face): string {
  return isEmbedded(face) ? join(FOLDER, `${face}.ttf`) : face;
}

const ruler = new PDFDocument({ autoFirstPage: false });
const letterWidths = new Map<string, number>();

/** Without kerning. */
export function widthOf(text: string, face: Face, size: number): number {
  let width = 0;
  for (const letter of text) {
    const key = face + letter;
    if (!letterWidths.has(key)) letterWidths.set(key, ruler.font(sourceOf(face), 1).widthOfString(letter));
    width += letterWidths.get(key)!;
  }
  return width * size;
}
