import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

function rootAbove(directory: string): string {
  return existsSync(join(directory, 'package.json')) ? directory : rootAbove(dirname(directory));
}

/** Where the package is installed or checked out. */
export const PACKAGE_ROOT = rootAbove(__dirname);

export const PACKAGE = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {
  version: string;
  dependencies: Record<string, string>;
};

/** A source file's place in the build. A thread runs the built file, also where its caller runs from source. */
export function builtFile(directory: string, name: string): string {
  const path = relative(PACKAGE_ROOT, directory);
  return join(PACKAGE_ROOT, path.startsWith(`dist${sep}`) ? '' : 'dist', path, `${name}.js`);
}
