import { basename } from 'node:path';
import { InputError } from '@pumpselect/input';
import { flagOf } from '../commands/import-options';
import { say } from '../files';
import { type BidFlags, TERM_FLAGS, type TermFlag } from './bid-flags';

/** It begins as if with a file's name, such as `beta.pdf=`. */
const NAMES_A_FILE = /^(.+?\.[a-z][a-z\d]{1,4})=/i;

/** For each of `paths`, the terms that the flags give it, as fields. `FILE=VALUE` holds over a bare value. */
export function typedTerms(flags: BidFlags, paths: readonly string[]): Record<string, string>[] {
  const terms = paths.map((): Record<string, string> => ({}));
  for (const name of Object.keys(TERM_FLAGS) as TermFlag[]) {
    const field = name === 'priceCurrency' ? 'currency' : name;
    const forAll: string[] = [];
    for (const text of flags[name] ?? []) {
      const file = text.slice(0, Math.max(text.indexOf('='), 0));
      const exact = paths.flatMap((path, i) => (path === file ? i : []));
      const named = exact.length > 0 ? exact : paths.flatMap((path, i) => (basename(path) === file ? i : []));
      if (named.length === 1) terms[named[0]!]![field] = text.slice(file.length + 1);
      else if (named.length === 0 && !NAMES_A_FILE.test(text)) forAll.push(text);
      else
        throw InputError.at(
          flagOf(name),
          `"${file}" is not one of the bids; write one of ${paths.join(', ')}`,
        );
    }
    const [value, ...others] = forAll;
    if (others.length > 0)
      throw InputError.at(
        flagOf(name),
        `is given twice; name each bid's file, such as ${basename(paths[0]!)}=${value}`,
      );
    if (value === undefined) continue;
    const taking = terms.filter((own) => !(field in own));
    for (const own of taking) own[field] = value;
    if (taking.length > 1)
      say(
        `Warning: ${flagOf(name)} holds for ${taking.length} bids, whatever their files state. FILE=VALUE gives it to one.`,
      );
  }
  return terms;
}
