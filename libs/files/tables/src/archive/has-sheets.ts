import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { sheetFormatOf } from '../file-format';
import { unpack } from './unpack';

/** Whether there is a PDF or a picture among the files, or in an archive of theirs. */
export function hasSheets(files: InputFile[], limits: Limits): boolean {
  const budget = { bytes: limits.unpackedBytes };
  return files.some((file) => {
    try {
      return unpack(file, limits, budget).some(sheetFormatOf);
    } catch (error) {
      // The reader says what is wrong with an archive.
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}
