import { plainWords } from '@pumpselect/tables';

const SIGNS: Record<string, string> = {
  '%': 'pct',
  '"': 'inch',
  '″': 'inch',
  '€': 'eur',
  '£': 'gbp',
  η: 'eta',
  Η: 'eta',
  Δ: 'delta',
  ø: 'dia',
  Ø: 'dia',
  '⌀': 'dia',
  º: '',
};
const SIGN = new RegExp(`[${Object.keys(SIGNS).join('')}]`, 'g');

/** Equal for all spellings of a name or a unit: `m³/h`, `M3 / H` and `m3h`. */
export function spellingKey(text: string): string {
  return plainWords(text.replace(SIGN, (sign) => SIGNS[sign]!)).replaceAll(' ', '');
}

/** The keys of a list such as `flow rate, débit`. */
export function spellings(list: string): string[] {
  return list.split(',').map(spellingKey);
}

/** From each spelling to the term that it stands for, the term's own among them. */
export function dictionary<Term extends string>(lists: Record<Term, string>): Map<string, Term> {
  const entries = Object.entries(lists) as [Term, string][];
  return new Map(entries.flatMap(([term, list]) => spellings(`${term}, ${list}`).map((key) => [key, term])));
}
