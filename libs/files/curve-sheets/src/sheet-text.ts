// The text of a PDF, line by line, for a reader that looks for more than a pump's data.
import type { InputFile } from '@pumpselect/input';
import type { Text } from './drawing';
import { isOnLine } from './facts/page-facts';
import { withSheet } from './files/open-sheet';
import { PageFault } from './files/sheet-file';
import type { SheetRequest } from './read-sheet';
import { phrasesOf } from './text/phrases';

/** Words that are read together, with their place in the line. */
export interface Phrase {
  text: string;
  left: number;
  right: number;
  /** Of the font. */
  size: number;
}

export interface TextLine {
  phrases: Phrase[];
  /** There is room for an empty line above it. */
  afterGap: boolean;
}

/** In sizes of the font, between baselines. */
const EMPTY_LINE = 2.4;

/** By page. A page that is a picture, or that cannot be read, has no lines. Throws as `readSheet` does. */
export function readSheetText(
  file: InputFile,
  pages: number[],
  { limits }: Pick<SheetRequest, 'limits'>,
): Promise<Map<number, TextLine[]>> {
  const deadline = Date.now() + limits.sheetSeconds * 1000;
  return withSheet(file, limits, async (sheet) => {
    const text = new Map<number, TextLine[]>();
    for (const page of pages) {
      if (Date.now() > deadline) break;
      try {
        const { words } = await sheet.drawingOf(page);
        text.set(page, linesOf(phrasesOf(words.filter(({ runs }) => runs === 'right'))));
      } catch (error) {
        if (!(error instanceof PageFault)) throw error;
      }
    }
    return text;
  });
}

function linesOf(phrases: Text[]): TextLine[] {
  const lines: Text[][] = [];
  for (const phrase of phrases.toSorted((a, b) => a.box.bottom - b.box.bottom)) {
    const line = lines.at(-1);
    if (line && isOnLine(line[0]!, phrase)) line.push(phrase);
    else lines.push([phrase]);
  }
  return lines.map((line, at) => ({
    afterGap: line[0]!.box.bottom - (lines[at - 1]?.[0]!.box.bottom ?? 0) > EMPTY_LINE * line[0]!.size,
    phrases: line
      .map(({ text, box: { left, right }, size }) => ({ text, left, right, size }))
      .sort((a, b) => a.left - b.left),
  }));
}
