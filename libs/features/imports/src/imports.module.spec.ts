import { PumpsService } from '@pumpselect/catalog';
import { ConflictError } from '@pumpselect/requests';
import { WorkerModule } from '@pumpselect/worker';
import { ADMIN, ended, received, withModules } from '../../../../test/support/modules';
import { curves, THREE_PUMPS } from '../../../../test/support/samples';
import { ImportsService } from '.';

const app = withModules(WorkerModule);
const imports = () => app.get(ImportsService);
const pumpCount = async () => (await app.get(PumpsService).summary()).pumps;

it('changes the catalog only when a preview is committed, and keeps the file as it was sent', async () => {
  const before = await pumpCount();
  const preview = await imports().submit(
    { files: [received('three.csv', THREE_PUMPS)], fields: {} },
    true,
    ADMIN,
  );
  expect(await ended(() => imports().get(preview))).toMatchObject({ status: 'completed', version: null });
  expect(await pumpCount()).toBe(before);
  const id = await imports().commit(preview, ADMIN);
  await ended(() => imports().get(id));
  expect(await pumpCount()).toBe(before + 3);
  expect(Buffer.from((await imports().file(id, 0)).bytes).toString()).toBe(THREE_PUMPS);
  await expect(imports().commit(id, ADMIN)).rejects.toThrow(ConflictError);
});

it('lists none of the pumps of a file in which one is impossible', async () => {
  const before = await pumpCount();
  const file = curves(
    { model: 'Sound', efficiency: 70, npshr: 3 },
    { model: 'Magic', efficiency: 130, npshr: 3 },
  );
  expect(await app.importCurves(file)).toMatchObject({ status: 'failed', version: null });
  expect(await pumpCount()).toBe(before);
});
