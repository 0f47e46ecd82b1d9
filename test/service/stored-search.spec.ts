// The search as it ships: sketches stored in Postgres, read in pages, and pumps fetched through a cache.
import {
  CatalogModule,
  DoubtsService,
  RetirementService,
  RevisionsService,
  SearchRepository,
  SketchesRepository,
  UndoService,
  VersionsService,
} from '@pumpselect/catalog';
import { compilePump } from '@pumpselect/curves';
import { Database } from '@pumpselect/database';
import {
  CachedCatalog,
  exhaustiveSource,
  RANKINGS,
  selectPumps,
  SKETCH_VERSION,
} from '@pumpselect/selection';
import { revisionOf } from '@pumpselect/vendor-files';
import fc from 'fast-check';
import { serviceOf } from '../engine/engine.fixture';
import { operated } from '../engine/operated.fixture';
import { holds, pumps, ranged, steady } from '../engine/properties.fixture';
import { withModules } from '../support/modules';

const app = withModules(CatalogModule);
/** Each version's pumps, as the test expects them to be listed. */
const versions = [[]];

const DOUBTS = ['Its efficiency is too high for its size.'];
const inDoubt = (revision) => ({ ...revision, doubts: DOUBTS });
const confirmed = ({ pumpId, revisionId, data }) => ({ pumpId, revisionId, data });
const query = (sql: string, ...values) => app.get(Database).query(sql, values);

function reader(sketches = app.get(SketchesRepository)) {
  const search = new SearchRepository(app.get(Database), sketches);
  search.indexPageSize = 17;
  return search;
}

/** Another price and, for every other pump, other curves. */
function revised({ data }, i) {
  const factors = { head_m: 1.12, efficiency_pct: 0.97, npshr_m: 1.3 };
  const scaled = (curve) => ({
    ...curve,
    values: curve.values.map((value) => value * (factors[curve.quantity] ?? 1)),
  });
  return revisionOf({
    ...data,
    price: 900 + 37 * ((i * 7) % 50),
    currency: 'EUR',
    curves: i % 2 ? data.curves : data.curves.map(scaled),
  });
}

async function importing(revisions) {
  await app.get(RevisionsService).stage(revisions);
  await app.get(VersionsService).publish(revisions, { action: 'import', description: 'Test', actor: 'test' });
  const changed = new Set(revisions.map(({ pumpId }) => pumpId));
  versions.push([...versions.at(-1).filter(({ pumpId }) => !changed.has(pumpId)), ...revisions]);
}

beforeAll(async () => {
  const first = pumps.map(({ data }) => revisionOf(data));
  await importing(first.map((revision, i) => (i % 5 ? revision : inDoubt(revision))));
  await importing(
    first
      .filter((_, i) => i % 3 === 0)
      .map(revised)
      .map((revision, i) => (i % 4 ? revision : inDoubt(revision))),
  );
  const { vendor } = first[0].data;
  await app.get(RetirementService).retire({ vendor }, 'test');
  versions.push(versions[2].filter(({ data }) => data.vendor !== vendor));
  await app.get(UndoService).undo(3, 'test');
  versions.push(versions[2]);
  await app.get(DoubtsService).confirm({ vendor }, 'test');
  versions.push(
    versions[4].map((revision) => (revision.data.vendor === vendor ? confirmed(revision) : revision)),
  );
});

describe('a stored catalog gives what solving every pump gives, at any version, in any order', () => {
  it.each([
    ['steady services', steady, 150],
    ['services with ranges', ranged, 30],
    ['staged, cycled and branched services', operated, 30],
  ])('for %s', async (_, specs, runs) => {
    const [search, cached] = [reader(), new CachedCatalog(5)];
    const sources = versions.map((revisions) => exhaustiveSource(revisions.map(compilePump)));
    const asked = fc.noBias(
      fc.record({
        spec: specs,
        rankBy: fc.constantFrom(...RANKINGS),
        version: fc.integer({ min: 1, max: 5 }),
      }),
    );
    await holds(runs, runs / 2, asked, async ({ spec, rankBy, version }) => {
      const service = serviceOf({ ...spec, rankBy });
      const result = await selectPumps(service, await cached.source(search, version));
      expect(result).toEqual(await selectPumps(service, sources[version]));
      return result.shortlist.length;
    });
  });
});

describe("a version's index", () => {
  it('holds the revisions that it lists, each with its vendor and its doubt, and no other', async () => {
    const ids = new Map((await query('SELECT seq, id FROM pump_revision')).map(({ seq, id }) => [seq, id]));
    for (const [version, listed] of versions.entries()) {
      const index = await reader().index(version);
      const held = [...index.ids].map((seq, at) => [
        ids.get(seq),
        index.vendors[index.vendorOf[at]],
        index.kinds[index.kindOf[at]].isInDoubt,
      ]);
      expect(held.sort()).toEqual(
        listed.map(({ revisionId, data, doubts }) => [revisionId, data.vendor, !!doubts]).sort(),
      );
    }
  });

  it('is loaded once into shared memory, however many ask, until two others have been', async () => {
    const search = reader();
    const [first, second] = await Promise.all([search.index(1), search.index(1)]);
    expect(second).toBe(first);
    expect(await search.index(1)).toBe(first);
    for (const memory of [first.records, first.headers.buffer, first.ids.buffer]) {
      expect(memory).toBeInstanceOf(SharedArrayBuffer);
    }
    await Promise.all([search.index(2), search.index(3)]);
    expect(await search.index(1)).not.toBe(first);
  });

  it('is loaded again after a failure', async () => {
    const sketches = new SketchesRepository(app.get(Database));
    jest.spyOn(sketches, 'entries').mockRejectedValueOnce(new Error('Postgres is down.'));
    const search = reader(sketches);
    await expect(search.index(1)).rejects.toThrow('Postgres is down.');
    expect((await search.index(1)).ids).toHaveLength(pumps.length);
  });

  it('fails rather than leave out a pump whose sketch is missing, and is whole once that can be made', async () => {
    const contents = ({ ids, records, headers }) =>
      [ids.buffer, records, headers.buffer].map((memory) => Buffer.from(memory).toString('hex'));
    const whole = contents(await reader().index(2));
    await query('DELETE FROM pump_sketch WHERE revision_seq % 7 = 0');
    await query(
      "UPDATE pump_sketch SET sketch_version = $1, sketch = '' WHERE revision_seq % 7 = 1",
      SKETCH_VERSION + 1,
    );
    const unwritten = new SketchesRepository(app.get(Database));
    jest.spyOn(unwritten, 'insert').mockResolvedValue();
    await expect(reader(unwritten).index(2)).rejects.toThrow(/sketches could not be stored/);
    expect(contents(await reader().index(2))).toEqual(whole);
  });
});
