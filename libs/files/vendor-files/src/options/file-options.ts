import type { FileOptions, ImportOptions, WorksheetOptions } from './import-options';

/** The options that hold for one file. Of several patterns that match it, the later one wins. */
export function optionsFor(name: string, options: ImportOptions): FileOptions {
  const matching = Object.entries(options.files ?? {}).filter(([pattern]) => matchesFile(pattern, name));
  return matching.reduce<FileOptions>((all, [, own]) => ({ ...all, ...own }), options);
}

/** The options that hold for one sheet of a file. A sheet with a mapping of its own is read, even if it is hidden. */
export function optionsForSheet(
  sheet: string | undefined,
  options: FileOptions,
): FileOptions & WorksheetOptions {
  const [, own] =
    Object.entries(options.worksheets ?? {}).find(([name]) => name.toLowerCase() === sheet?.toLowerCase()) ??
    [];
  return { ...options, ...(own?.mapping && { skip: false }), ...own };
}

/** By the whole name, or by its end after any folder or archive; in any letter case. */
export function matchesFile(pattern: string, name: string): boolean {
  const parts = name.toLowerCase().split(/[/\\]/);
  const pieces = pattern.toLowerCase().replaceAll('\\', '/').split('*');
  const depth = pieces.join('').split('/').length;
  return matches(pieces, parts.slice(-depth).join('/'));
}

function matches(pieces: string[], name: string): boolean {
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  if (pieces.length === 1) return name === first;
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}
