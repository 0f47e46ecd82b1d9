import { Database } from '@pumpselect/database';
import { generateCatalog } from '@pumpselect/demo';
import { ENVELOPE_VERSION } from '@pumpselect/selection';
import { revisionOf } from '@pumpselect/vendor-files';
import { withModules } from '../../../../test/support/modules';
import { CatalogModule, PumpsService, RevisionsService } from '.';

const app = withModules(CatalogModule);
const REVISIONS = [...generateCatalog({ pumps: 3, seed: 1 })].map(revisionOf);
const query = (sql: string, ...values) => app.get(Database).query<Record<string, number>>(sql, values);
const boxCounts = async () => {
  const count = 'SELECT count(*)::int FROM pump_envelope WHERE revision_seq = seq';
  return (await query(`SELECT (${count}) AS boxes FROM pump_revision ORDER BY seq`)).map(
    ({ boxes }) => boxes,
  );
};

beforeAll(() => app.get(RevisionsService).stage(REVISIONS));

it('stores a revision once, and shows it to nobody until a version lists it', async () => {
  await app.get(RevisionsService).stage(REVISIONS);
  expect(await boxCounts()).toHaveLength(3);
  expect((await app.get(PumpsService).summary()).pumps).toBe(0);
});

it("rebuilds an older engine's index, and leaves a newer engine's alone", async () => {
  const [ofFirst] = await boxCounts();
  expect(ofFirst).toBeGreaterThan(0);
  await query('DELETE FROM pump_envelope');
  await query('UPDATE pump_revision SET envelope_version = $1 + seq - 2', ENVELOPE_VERSION);
  expect(await app.get(RevisionsService).reindex()).toBe(1);
  expect(await boxCounts()).toEqual([ofFirst, 0, 0]);
  const rows = await query('SELECT envelope_version AS version FROM pump_revision ORDER BY seq');
  expect(rows.map(({ version }) => version - ENVELOPE_VERSION)).toEqual([0, 0, 1]);
});
