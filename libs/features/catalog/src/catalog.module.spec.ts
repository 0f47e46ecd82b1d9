import { Database } from '@pumpselect/database';
import { generateCatalog } from '@pumpselect/demo';
import { SKETCH_VERSION } from '@pumpselect/selection';
import { revisionOf } from '@pumpselect/vendor-files';
import { withModules } from '../../../../test/support/modules';
import { CatalogModule, PumpsService, RevisionsService } from '.';

const app = withModules(CatalogModule);
const REVISIONS = [...generateCatalog({ pumps: 3, seed: 1 })].map(revisionOf);
const query = (sql: string, ...values) => app.get(Database).query<Record<string, number>>(sql, values);
const sketches = () =>
  query(
    'SELECT revision_seq AS seq, sketch_version AS version, traits, sketch FROM pump_sketch ORDER BY 1, 2',
  );

beforeAll(() => app.get(RevisionsService).stage(REVISIONS));

it('stores a revision once, and shows it to nobody until a version lists it', async () => {
  await app.get(RevisionsService).stage(REVISIONS);
  expect(await sketches()).toHaveLength(3);
  expect((await app.get(PumpsService).summary()).pumps).toBe(0);
});

it("replaces an older engine's sketch, and adds its own beside a newer engine's", async () => {
  const [first, second, third] = await sketches();
  await query('UPDATE pump_sketch SET sketch_version = $1 + revision_seq - 2', SKETCH_VERSION);
  await query("UPDATE pump_sketch SET sketch = '' WHERE revision_seq <> 2");
  expect(await app.get(RevisionsService).reindex()).toBe(2);
  const newer = { ...third, version: SKETCH_VERSION + 1, sketch: Buffer.alloc(0) };
  expect(await sketches()).toEqual([first, second, third, newer]);
  expect(await app.get(RevisionsService).reindex()).toBe(0);
});
