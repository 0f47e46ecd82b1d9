// Sorts the parts of a file into offers. A part that names less than an offer holds for each that it fits.
import { nameKey } from '@pumpselect/curves';
import type { Part } from './part';
import { tagKey, tagsIn } from './tags';
import { isOfThePoint } from './term-labels';
import { LOOSE, type Statement } from './terms';

/** One pump for one tag, with every part of the file that speaks of it. */
export interface Offer {
  tag?: string;
  model?: string;
  parts: Part[];
}

/** What two offers of one quotation seldom share. */
export function isOfOnePump({ name, rank }: Statement): boolean {
  return rank > LOOSE && (isOfThePoint(name) || ['price', 'motorRating', 'impeller'].includes(name));
}

export const isSameModel = (one: string | undefined, other: string | undefined): boolean =>
  nameKey(one ?? '') === nameKey(other ?? '');

const isSameTag = (one: string | undefined, other: string | undefined): boolean =>
  tagKey(one ?? '') === tagKey(other ?? '');

export function offersOf(parts: Part[]): Offer[] {
  const named = parts.flatMap((part) =>
    (part.tag && !part.isOneTag ? tagsIn(part.tag) : [part.tag]).map((tag) => ({
      part,
      tag,
      model: part.model ?? modelOfSheet(part, parts),
    })),
  );
  const offers: Offer[] = [];
  const rank = ({ tag, model }: Omit<Offer, 'parts'>): number => (tag ? 0 : 2) + (model ? 0 : 1);
  const hasOwnTerms = (part: Part): number => Number(part.statements.some(isOfOnePump));
  for (const { part, tag, model } of named.toSorted(
    (a, b) => rank(a) - rank(b) || hasOwnTerms(b.part) - hasOwnTerms(a.part),
  )) {
    const fitting = offers.filter(
      (offer) =>
        (!tag || isSameTag(tag, offer.tag)) && (!model || !offer.model || isSameModel(model, offer.model)),
    );
    const isAlternative = (offer: Offer): boolean =>
      !!model && isSameTag(tag, offer.tag) && offer.parts.some((other) => differ(part, other));
    const joined = fitting.filter((offer) => !isAlternative(offer));
    for (const offer of joined) offer.parts.push(part);
    if (joined.length === 0) offers.push({ tag, model, parts: [part] });
  }
  const order = (offer: Offer): number => parts.indexOf(offer.parts[0]!);
  return offers.toSorted((a, b) => order(a) - order(b));
}

/** A sheet may be named after a model that another part states. */
function modelOfSheet({ sheet, tag }: Part, parts: Part[]): string | undefined {
  const name = sheet?.table.sheet;
  return name && !tag ? parts.find(({ model }) => model && isSameModel(model, name))?.model : undefined;
}

function differ(one: Part, other: Part): boolean {
  const valuesOf = ({ statements }: Part, name: string): string =>
    statements.flatMap((each) => (each.name === name ? String(each.cell).replace(/\D/g, '') : [])).join();
  return one.statements
    .filter(isOfOnePump)
    .some(({ name }) => valuesOf(other, name) !== '' && valuesOf(other, name) !== valuesOf(one, name));
}
