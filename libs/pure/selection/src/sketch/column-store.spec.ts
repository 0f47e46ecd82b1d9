import { ColumnStore, storeBytesFor } from './column-store';

const shared = (spareWords) => new Uint32Array(new SharedArrayBuffer(storeBytesFor(0) + 4 * spareWords));
const add = (store, column, values) => [...store.add(column, values.length, (words) => words.set(values))];

it('gives each column that one reader has added to every other', () => {
  const words = shared(5);
  const [one, other] = [new ColumnStore(words), new ColumnStore(new Uint32Array(words.buffer))];
  add(one, -20, [1, 2]);
  add(other, 0, [3, 4, 5]);
  expect([...other.find(-20).subarray(0, 2)]).toEqual([1, 2]);
  expect([...one.find(0)]).toEqual([3, 4, 5]);
  expect(one.find(1)).toBeUndefined();
});

it('shows no column while it is being written', () => {
  const store = new ColumnStore(shared(5));
  const seen = [];
  store.add(3, 2, () => seen.push(store.find(3)));
  expect(seen).toEqual([undefined]);
});

it.each([
  ['for which there is no room', 1, [7, 8, 9]],
  ['far below any duty', -512, [7]],
  ['far above any duty', 512, [7]],
])('leaves a column %s to its caller, and keeps the others', (_, column, values) => {
  const store = new ColumnStore(shared(4));
  add(store, 0, [1, 2]);
  expect(add(store, column, values)).toEqual(values);
  expect(store.find(column)).toBeUndefined();
  add(store, 2, [3, 4]);
  expect([...store.find(0)]).toEqual([1, 2, 3, 4]);
});
