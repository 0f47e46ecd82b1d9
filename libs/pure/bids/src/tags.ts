import { nameOfPump } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import type { Quote, ReadQuote } from './quote';

const MOST_NAMED = 20;
/** The letters of a service's installed pumps, as in `P-101 A/B`. */
const UNIT_LETTERS = /(?<=\d)[\s-]*[a-z](?:\s*[/&+]\s*[a-z])+$/i;

const tagKey = (tag: string): string => tag.toLowerCase().replace(/[\s_\p{Pd}]+/gu, '');
const stemOf = (tag: string): string => tagKey(tag.trim().replace(UNIT_LETTERS, ''));

/** The service that a vendor's spelling of a tag means, if it can mean only one. */
function tagMeant(written: string, tags: readonly string[]): string | undefined {
  const matches = [(tag: string): string => tag, tagKey, stemOf]
    .map((key) => tags.filter((tag) => key(tag) === key(written)))
    .find(({ length }) => length > 0);
  return matches?.length === 1 ? matches[0] : undefined;
}

/** Each quote with the tag of its service. One service needs no tag. Throws an InputError. */
export function forServices(
  quotes: readonly ReadQuote[],
  tags: readonly string[],
  file: string | null,
): Quote[] {
  const named = tags.slice(0, MOST_NAMED).map((tag) => `"${tag}"`);
  const choices = `${named.join(', ')}${tags.length > MOST_NAMED ? ' …' : ''}`;
  const faults = new Set<string>();
  const settled = quotes.flatMap((quote) => {
    const tag = quote.tag === null ? (tags.length === 1 ? tags[0] : undefined) : tagMeant(quote.tag, tags);
    if (tag !== undefined) return { ...quote, tag };
    faults.add(
      quote.tag === null
        ? `${nameOfPump(quote.pump)} is quoted for no tag; give one of ${choices}`
        : `the tag "${quote.tag}" is not asked for; give one of ${choices}`,
    );
    return [];
  });
  if (faults.size > 0) throw new InputError([...faults].map((message) => ({ path: file ?? 'tag', message })));
  return settled;
}
