// Draws curve sheets of made-up makers from known curves. A seed always gives the same sheet.
import { compose } from './compose';
import { picturePdf, vectorPdf } from './pdf';
import { chooseCapture, pictureOf } from './picture';
import { Random } from './random';
import type { DrawnSheet } from './truth';

export { compare, type Differences, differences } from './compare';
export type { DrawnSheet, TrueCurve, TruePump } from './truth';

export async function vectorSheet(seed: number): Promise<DrawnSheet> {
  const { pages, ...sheet } = compose(new Random(`vector ${seed}`), { isPicture: false, hasPages: true });
  return { ...sheet, file: { name: `sheet-${seed}.pdf`, bytes: await vectorPdf(pages) } };
}

export async function pictureSheet(seed: number): Promise<DrawnSheet> {
  const random = new Random(`picture ${seed}`);
  const capture = chooseCapture(random);
  const { pages, traits, ...sheet } = compose(random, { isPicture: true, hasPages: capture.inPdf });
  const images = pages.map((page) => pictureOf(page, capture, random));
  const file = capture.inPdf
    ? { name: `picture-${seed}.pdf`, bytes: await picturePdf(pages, images) }
    : { name: `picture-${seed}.${capture.format === 'png' ? 'png' : 'jpg'}`, bytes: images[0]! };
  return { ...sheet, traits: { ...traits, ...capture }, file };
}
