import { type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { isTar, tarFiles } from './tar';
import { isZip, unpackEntry, zipEntries } from './zip';

/** What operating systems and Office leave in a folder. */
const LITTER = /(?:^|\/)(?:__MACOSX\/|\.[^./]|~\$|thumbs\.db$|desktop\.ini$)/i;
/** A part that makes a zip a document. */
const DOCUMENT_PART =
  /^(?:\[Content_Types\]\.xml|_rels\/\.rels|xl\/workbook\d*\.xml|content\.xml|Index\/Document\.iwa)$/i;

/** The bytes that may still be unpacked. */
export interface UnpackBudget {
  bytes: number;
}

/**
 * The files of a zip or tar, each named `archive.zip/path`, or the file itself if it is none. Throws a LimitError
 * before unpacking too much; the sheets of a workbook count. The files of one upload share a `budget`.
 */
export function unpack(
  file: InputFile,
  limits: Limits,
  budget: UnpackBudget = { bytes: limits.unpackedBytes },
): InputFile[] {
  const open = (outer: InputFile, depth: number): InputFile[] => {
    const zipped = isZip(outer.bytes);
    if (!zipped && !isTar(outer.bytes)) return [outer];
    if (depth >= limits.nesting) throw new LimitError(file.name, 'nesting', limits);
    const entries = zipped ? zipEntries(outer) : [];
    budget.bytes -= entries.reduce((sum, { size }) => sum + size, 0);
    if (budget.bytes < 0) throw new LimitError(file.name, 'unpackedBytes', limits);
    if (entries.some(({ name }) => DOCUMENT_PART.test(name))) return [outer];
    const inner = zipped
      ? entries.filter(isWanted).map((entry) => ({ name: entry.name, bytes: unpackEntry(entry) }))
      : tarFiles(outer).filter(isWanted);
    return inner.flatMap(({ name, bytes }) => open({ name: `${outer.name}/${name}`, bytes }, depth + 1));
  };
  return open(file, 0);
}

function isWanted({ name }: { name: string }): boolean {
  return !LITTER.test(name);
}
