import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;

/** Text that is safe to store and print: short, and with control characters and lone surrogates escaped. */
export function excerpt(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return short.replace(
    /[\p{Cc}\p{Cs}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A user's value, as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${excerpt(value)}"`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return 'an empty value';
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'an empty list';
  return 'a set of fields';
}

/** "a, b or c" */
export function listed(words: readonly string[], joiner = 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${joiner} ${words.at(-1)}`;
}

/** Letters and digits alone, in lower case. */
export function squeezed(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The known word that was most likely meant: a slip of spelling, or one that starts the other. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = squeezed(word.slice(0, LONGEST_QUOTE));
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const plain = squeezed(candidate);
    const slips = distance(typed, plain);
    const shorter = Math.min(typed.length, plain.length);
    const overlaps = shorter >= 3 && (plain.includes(typed) || typed.includes(plain));
    const score = overlaps ? Math.min(slips, 1.5 + slips / 100) : slips;
    if (score < least && score < Math.max(typed.length, plain.length)) [best, least] = [candidate, score];
  }
  return best;
}

/** `did you mean "flow"?`, or else all the known words. */
export function suggestion(word: string, known: readonly string[]): string {
  const meant = nearest(word, known);
  return meant === undefined ? `use ${listed(known)}` : `did you mean "${meant}"?`;
}
