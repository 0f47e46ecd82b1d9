import { join, relative, sep } from 'node:path';
import { PACKAGE_ROOT } from '@pumpselect/settings';

/** Names an export of a `*.thread.ts` file, and carries its type, without loading the file. */
export interface TaskName<Export> {
  filename: string;
  name: string;
  readonly type?: Export;
}

/**
 * The tasks of a `*.thread.ts` file, whose exports are `Tasks`. A thread always runs the built file, also where
 * its caller runs from source, as in a test.
 */
export function taskFile<Tasks>(
  directory: string,
  file: string,
): <Name extends keyof Tasks & string>(name: Name) => TaskName<Tasks[Name]> {
  const path = relative(PACKAGE_ROOT, directory);
  const filename = join(PACKAGE_ROOT, path.startsWith(`dist${sep}`) ? '' : 'dist', path, `${file}.js`);
  return (name) => ({ filename, name });
}
