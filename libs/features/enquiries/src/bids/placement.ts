import { randomUUID } from 'node:crypto';
import { nameKey } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { MOST_BIDS, MOST_BIDS_PER_SERVICE, MOST_REVISIONS } from '../bounds';
import type { NewQuote, PlacedQuote, StoredBid } from './bids.repository';

/** Makes each quote a new bid, or the next revision of one of the `current`. Throws an InputError. */
export function placed(quotes: NewQuote[], current: StoredBid[], revises: string | null): PlacedQuote[] {
  const revised = revises === null ? new Map<NewQuote, StoredBid>() : revisedBy(quotes, current, revises);
  checkRoom([...current, ...quotes.filter((quote) => !revised.has(quote))]);
  return quotes.map((quote) => {
    const bid = revised.get(quote);
    if (!bid) return { ...quote, id: randomUUID(), revision: 1 };
    if (bid.revision >= MOST_REVISIONS)
      throw InputError.at('revises', `a bid has at most ${MOST_REVISIONS} revisions; send this as a new bid`);
    return { ...quote, id: bid.id, revision: bid.revision + 1 };
  });
}

/** A file that quoted several services is revised whole: the bids that came with the named one are revised too. */
function revisedBy(quotes: NewQuote[], current: StoredBid[], id: string): Map<NewQuote, StoredBid> {
  const named = current.find((bid) => bid.id === id);
  if (!named) throw InputError.at('revises', 'that bid has been withdrawn; send this as a new bid');
  const family = current.filter((bid) => bid === named || isOfSameFile(bid, named));
  const revised = new Map<NewQuote, StoredBid>();
  for (const bid of [named, ...family.filter((each) => each !== named)]) {
    const rivals = family.filter(({ tag }) => tag === bid.tag);
    const candidates = quotes.filter((quote) => quote.tag === bid.tag && !revised.has(quote));
    const isOnly = candidates.length === 1 && (rivals.length === 1 || quotes.length === 1);
    const [quote, another] = isOnly
      ? candidates
      : candidates.filter(({ model }) => nameKey(model) === nameKey(bid.model));
    if (quote && !another) revised.set(quote, bid);
    else if (bid === named) throw InputError.at('revises', unmatched(named, candidates));
  }
  return revised;
}

function isOfSameFile({ file, vendor }: StoredBid, other: StoredBid): boolean {
  const isSame = file !== null && file.uploadId === other.file?.uploadId && file.index === other.file.index;
  return isSame && nameKey(vendor) === nameKey(other.vendor);
}

function unmatched({ tag, model }: StoredBid, candidates: NewQuote[]): string {
  const fault =
    candidates.length === 0
      ? `that bid is for ${tag}, and this quotes nothing for it`
      : `it is not clear which quote for ${tag} takes the place of "${model}"`;
  return `${fault}; send the revised quote alone, or leave out "revises" to make new bids`;
}

function checkRoom(bids: { tag: string }[]): void {
  const fix = 'withdraw some first';
  if (bids.length > MOST_BIDS)
    throw InputError.at('', `this makes ${bids.length} bids, and an enquiry holds ${MOST_BIDS}; ${fix}`);
  const counts = new Map<string, number>();
  for (const { tag } of bids) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  for (const [tag, count] of counts) {
    if (count > MOST_BIDS_PER_SERVICE)
      throw InputError.at(
        '',
        `this makes ${count} bids for ${tag}, and a service holds ${MOST_BIDS_PER_SERVICE}; ${fix}`,
      );
  }
}
