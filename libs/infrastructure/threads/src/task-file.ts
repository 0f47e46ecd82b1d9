import { builtFile } from '@pumpselect/settings';

/** Names an export of a `*.thread.ts` file, and carries its type, without loading the file. */
export interface TaskName<Export> {
  filename: string;
  name: string;
  readonly type?: Export;
}

/** The tasks of a `*.thread.ts` file, whose exports are `Tasks`. */
export function taskFile<Tasks>(
  directory: string,
  file: string,
): <Name extends keyof Tasks & string>(name: Name) => TaskName<Tasks[Name]> {
  const filename = builtFile(directory, file);
  return (name) => ({ filename, name });
}
