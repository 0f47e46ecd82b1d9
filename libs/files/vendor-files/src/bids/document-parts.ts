import type { InputFile } from '@pumpselect/input';
import type { Part } from './part';

export function partsOfDocument(file: InputFile, givesCurves: boolean): Promise<Part[]> {
  return Promise.resolve(givesCurves ? [{ statements: [], hasCurves: true, document: { file } }] : []);
}
