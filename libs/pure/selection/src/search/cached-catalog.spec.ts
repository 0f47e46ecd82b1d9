import { curve, headAt, pump } from '../selection.fixture';
import { packIndex } from '../sketch/packed-index';
import { traitsOf } from '../sketch/traits';
import { sketchOf } from '../sketch/write-sketch';
import { CachedCatalog } from './cached-catalog';

const STORED = {
  11: pump({ model: 'A', vendor: 'Rowan' }),
  12: pump({ model: 'B', vendor: 'Alder Pumps' }),
  13: pump({ model: 'C', vendor: 'ALDER  pumps' }),
};
const SEQS = [11, 12, 13];
const DOUBTS = ['Too efficient.'];

/** Every version lists all three, and version 2 doubts the first. Revisions come in reverse. */
function readerOf() {
  const entryOf = (id) => ({
    id,
    vendor: STORED[id].data.vendor,
    traits: traitsOf(STORED[id]),
    isInDoubt: false,
    sketch: sketchOf(STORED[id]),
  });
  const storedOf = (seq) => ({
    seq,
    pumpId: STORED[seq].pumpId,
    revisionId: STORED[seq].revisionId,
    data: JSON.stringify(STORED[seq].data),
  });
  return {
    index: jest.fn(async () => packIndex(SEQS.map(entryOf))),
    revisions: jest.fn(async (seqs) => seqs.map(storedOf).reverse()),
    doubted: jest.fn(async (version) => (version === 2 ? [{ seq: 11, doubts: DOUBTS }] : [])),
    models: jest.fn(async (_version, vendors) =>
      SEQS.map((seq) => ({ seq, ...STORED[seq].data })).filter(({ vendor }) => vendors.includes(vendor)),
    ),
  };
}

const modelsOf = (pumps) => pumps.map(({ data }) => data.model);

it('fetches only the pumps that it lacks, whichever version asked for the others', async () => {
  const [reader, catalog] = [readerOf(), new CachedCatalog(10)];
  const first = await catalog.source(reader, 1);
  expect(first.pumpAt(1)).toBeUndefined();
  await first.fetch([1]);
  expect(first.pumpAt(1).data.model).toBe('B');
  const later = await catalog.source(reader, 3);
  expect(modelsOf(await later.fetch([2, 1, 0]))).toEqual(['C', 'B', 'A']);
  await later.fetch([0, 2]);
  expect(reader.revisions.mock.calls).toEqual([[[12]], [[13, 11]]]);
});

it('gives all that is asked for at once, though it keeps fewer', async () => {
  const source = await new CachedCatalog(1).source(readerOf(), 1);
  await source.fetch([1]);
  expect(modelsOf(await source.fetch([0, 1, 2]))).toEqual(['A', 'B', 'C']);
  expect([0, 1, 2].filter((place) => source.pumpAt(place))).toHaveLength(1);
});

it.each([[[1, 2]], [[2, 1]]])(
  'doubts a pump only in the version that does, asked in the order %j',
  async (order) => {
    const [reader, catalog] = [readerOf(), new CachedCatalog(10)];
    for (const version of order) {
      const source = await catalog.source(reader, version);
      const [named] = await source.pumpsOf('Rowan');
      for (const { doubts } of [...(await source.fetch([0])), source.pumpAt(0), await named.fetch()]) {
        expect(doubts).toEqual(version === 2 ? DOUBTS : undefined);
      }
    }
  },
);

it.each([
  [12_000, 5000],
  [12_001, 3000],
])('with no size set, and %i pumps listed, keeps %i of 5,000 that it fetched', async (length, kept) => {
  const reader = readerOf();
  const entry = {
    vendor: 'Rowan',
    traits: traitsOf(STORED[11]),
    isInDoubt: false,
    sketch: sketchOf(STORED[11]),
  };
  reader.index.mockResolvedValue(packIndex(Array.from({ length }, (_, id) => ({ id, ...entry }))));
  const data = JSON.stringify({ ...STORED[11].data, curves: [curve('head_m', headAt, { to: 3 })] });
  reader.revisions.mockImplementation(async (seqs) =>
    seqs.map((seq) => ({ seq, pumpId: 'A', revisionId: 'A1', data })),
  );
  const source = await new CachedCatalog().source(reader, 1);
  const places = Array.from({ length: 5000 }, (_, place) => place);
  await source.fetch(places);
  expect(places.filter((place) => source.pumpAt(place))).toHaveLength(kept);
});

it('keeps the two versions that were last used', async () => {
  const [reader, catalog] = [readerOf(), new CachedCatalog(10)];
  for (const version of [1, 2, 1, 3, 1, 2]) await catalog.source(reader, version);
  expect(reader.index.mock.calls.flat()).toEqual([1, 2, 3, 2]);
});

it('asks again for an index that failed to load', async () => {
  const [reader, catalog] = [readerOf(), new CachedCatalog(10)];
  reader.index.mockRejectedValueOnce(new Error('Postgres is down.'));
  await expect(catalog.source(reader, 1)).rejects.toThrow('Postgres is down.');
  expect((await catalog.source(reader, 1)).index.size).toBe(3);
});

it('fails where a listed revision is missing', async () => {
  const reader = readerOf();
  reader.revisions.mockResolvedValueOnce([]);
  const source = await new CachedCatalog(10).source(reader, 1);
  await expect(source.fetch([0])).rejects.toThrow('A listed revision is missing');
});

it("finds a vendor's pumps under every spelling, with one query", async () => {
  const reader = readerOf();
  const source = await new CachedCatalog(10).source(reader, 1);
  expect(source.vendors()).toEqual(['ALDER  pumps', 'Alder Pumps', 'Rowan']);
  for (const name of ['alder pumps', 'Alder Pumps']) {
    expect((await source.pumpsOf(name)).map(({ model }) => model)).toEqual(['B', 'C']);
  }
  expect(await source.pumpsOf('Birch')).toEqual([]);
  expect(reader.models).toHaveBeenCalledTimes(1);
});
