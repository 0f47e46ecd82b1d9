import type { NewQuote, StoredBid } from './bids.repository';
import { placed } from './placement';

const fileOf = (uploadId: string) => ({ uploadId, index: 0, name: 'bid.xlsx', sha256: '' });
const quote = (tag: string, model: string) =>
  ({ tag, model, vendor: 'Delta', file: fileOf('new') }) as NewQuote;
const bid = (id: string, tag: string, model: string, fields = {}) =>
  ({ id, tag, model, vendor: 'Delta', revision: 1, file: fileOf('old'), ...fields }) as StoredBid;

/** For each quote, the bid that it revises. */
const revised = (quotes: NewQuote[], current: StoredBid[], revises: string) =>
  placed(quotes, current, revises).map(({ id, revision }) => (revision > 1 ? id : 'new'));

const ALTERNATIVES = [bid('small', 'P-1', 'D 50'), bid('large', 'P-1', 'D 65'), bid('other', 'P-2', 'D 50')];

it('matches alternatives for one tag by their models, in any order', () => {
  const quotes = [quote('P-2', 'D 80'), quote('P-1', 'd65'), quote('P-1', 'D 50'), quote('P-3', 'D 50')];
  expect(revised(quotes, ALTERNATIVES, 'small')).toEqual(['other', 'large', 'small', 'new']);
});

it('gives a single quote to the bid that is named, whatever its model', () => {
  expect(revised([quote('P-1', 'D 65')], ALTERNATIVES, 'small')).toEqual(['small']);
});

it('does not guess which of two new models revises a bid', () => {
  expect(() => revised([quote('P-1', 'X'), quote('P-1', 'Y')], ALTERNATIVES, 'small')).toThrow('not clear');
});

it('leaves alone the bids that came in another file, or were typed in', () => {
  const current = [
    bid('named', 'P-1', 'A'),
    bid('apart', 'P-2', 'B', { file: fileOf('else') }),
    bid('typed', 'P-3', 'C', { file: null }),
  ];
  const quotes = [quote('P-1', 'A'), quote('P-2', 'B'), quote('P-3', 'C')];
  expect(revised(quotes, current, 'named')).toEqual(['named', 'new', 'new']);
});

it('takes a revision for a service that is full, but none past the last', () => {
  const full = Array.from({ length: 30 }, (_, at) =>
    bid(`${at}`, 'P-1', 'A', { file: null, revision: 49 + at }),
  );
  expect(revised([quote('P-1', 'A')], full, '0')).toEqual(['0']);
  expect(() => revised([quote('P-1', 'A')], full, '1')).toThrow('at most 50 revisions');
});
