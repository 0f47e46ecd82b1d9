/** As much of an import's options as matters here. */
interface Answers {
  tracings?: unknown;
  confirm?: boolean;
  files?: Record<string, Answers>;
}

/** Whether a key of `files` speaks of this upload: by its name, as a file within it, or by a pattern. */
function concerns(key: string, name: string): boolean {
  const pattern = key.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*');
  return new RegExp(`^${pattern}$`, 'i').test(name) || key.startsWith(`${name}/`);
}

/**
 * The answers that hold for corrected files. Tracings and a confirmation were given for other bytes, and are left
 * behind. A file's own answers follow it to a new name, where only one name has changed.
 */
export function keptAnswers<Options extends Answers>(
  options: Options,
  oldNames: readonly string[],
  newNames: readonly string[],
): Options {
  const gone = oldNames.filter((name) => !newNames.includes(name));
  const come = newNames.filter((name) => !oldNames.includes(name));
  const renamed = (key: string): string => {
    if (gone.length !== 1 || come.length !== 1 || !concerns(key, gone[0]!) || concerns(key, come[0]!))
      return key;
    return come[0]! + (key.startsWith(`${gone[0]}/`) ? key.slice(gone[0]!.length) : '');
  };
  const hasArchive = newNames.some((name) => /\.(zip|tar)$/i.test(name));
  const isWanted = (key: string): boolean =>
    newNames.some((name) => concerns(key, name)) ||
    (hasArchive && !oldNames.some((name) => concerns(key, name)));
  const files = Object.entries(options.files ?? {})
    .map(([key, own]): [string, Answers] => [renamed(key), { ...own, tracings: undefined }])
    .filter(([key, own]) => isWanted(key) && hasAnswers(own));
  return {
    ...options,
    tracings: undefined,
    confirm: undefined,
    files: files.length > 0 ? Object.fromEntries(files) : undefined,
  };
}

export function hasAnswers(options: object): boolean {
  return Object.values(options).some((value) => value !== undefined);
}
