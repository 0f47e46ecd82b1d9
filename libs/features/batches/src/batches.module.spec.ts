import { Database } from '@pumpselect/database';
import { InputError } from '@pumpselect/input';
import { ConflictError } from '@pumpselect/requests';
import type { QueryRunner } from 'typeorm';
import { BatchRows1798700000000 } from '../../../../migrations/1798700000000-batch-rows';
import { member, received, withModules } from '../../../../test/support/modules';
import { plant } from '../../../../test/support/samples';
import { BatchesModule, BatchesService, BatchIntakeService } from '.';

const app = withModules(BatchesModule);
const batches = () => app.get(BatchesService);
const north = member('north');
const submit = (text: string, caller = north) =>
  app.get(BatchIntakeService).submit(received('plants.json', text), 'Plants', caller);
const plants = (length: number) => Array.from({ length }, () => plant());

it('puts every valid plant into one chunk, and counts the others as failed', async () => {
  const id = await submit(JSON.stringify({ plants: [...plants(250), { name: 'Wrong' }] }));
  expect((await batches().get(id, north.scope)).counts).toMatchObject({ total: 251, failed: 1 });
  expect((await app.jobsOf(id)).map(({ payload }) => payload)).toEqual([
    { from: 0, to: 99 },
    { from: 100, to: 199 },
    { from: 200, to: 249 },
  ]);
});

it('takes the jobs away on a cancel, and gives them back on a retry', async () => {
  const id = await submit(JSON.stringify({ plants: plants(3) }));
  await expect(batches().retry(id, north)).rejects.toThrow(ConflictError);
  expect((await batches().cancel(id, north.scope)).counts).toMatchObject({ cancelled: 3 });
  expect(await app.jobsOf(id)).toEqual([]);
  await batches().retry(id, north);
  expect(await app.jobsOf(id)).toMatchObject([{ payload: { from: 0, to: 2 } }]);
});

it('keeps nothing of a file that breaks off after many plants', async () => {
  const south = member('south');
  await expect(submit(JSON.stringify({ plants: plants(1200) }).slice(0, -50), south)).rejects.toThrow(
    InputError,
  );
  expect((await batches().list({}, south.scope)).items).toEqual([]);
});

it('counts the crashes of a batch from before they were counted, until it is retried', async () => {
  const id = await submit(JSON.stringify({ plants: [...plants(2), { name: '"code":"crashed"' }] }));
  await batches().cancel(id, north.scope);
  const database = app.get(Database);
  const runner = { query: (sql: string) => database.query(sql) } as QueryRunner;
  await new BatchRows1798700000000().down(runner);
  await database.query(
    `UPDATE evaluation SET status = 'failed', error = $2::text::json WHERE batch_id = $1 AND position = 0`,
    [id, JSON.stringify({ code: 'crashed', message: 'Gave up: \0' })],
  );
  await new BatchRows1798700000000().up(runner);
  const { crashed, rows } = await batches().get(id, north.scope);
  expect([crashed, rows]).toEqual([1, undefined]);
  await batches().retry(id, north);
  expect((await batches().get(id, north.scope)).crashed).toBe(0);
});
