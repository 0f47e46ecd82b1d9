import { DeletionService, EvaluationsService } from '@pumpselect/evaluations';
import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { ADMIN, jsonFile, member, withModules } from '../../../../test/support/modules';
import { plant } from '../../../../test/support/samples';
import { StandardisationsModule, StandardisationsService } from '.';

const app = withModules(StandardisationsModule);
const standardisations = () => app.get(StandardisationsService);
const north = member('north');
const newPlant = () => app.get(EvaluationsService).submit(jsonFile(plant()), north);
const submit = (subjectId: string, caller = north, request = {}) =>
  standardisations().submit({ subject: 'evaluation', subjectId }, request, caller);

it("belongs to its plant's team, whoever asks for it", async () => {
  const subjectId = await newPlant();
  expect(await standardisations().get(await submit(subjectId, ADMIN), north.scope)).toMatchObject({
    subjectId,
  });
  await expect(submit(subjectId, member('south'))).rejects.toThrow(NotFoundError);
});

it('refuses a wrong request', async () => {
  await expect(submit(await newPlant(), north, { timeLimitS: -1 })).rejects.toThrow(InputError);
});

it('loses its job when it is cancelled', async () => {
  const id = await submit(await newPlant());
  expect(await app.jobsOf(id)).toHaveLength(1);
  expect((await standardisations().cancel(id, north.scope)).status).toBe('cancelled');
  expect(await app.jobsOf(id)).toEqual([]);
});

it('goes, with its job, when its plant is deleted', async () => {
  const subjectId = await newPlant();
  const id = await submit(subjectId);
  await app.get(DeletionService).deleteEvaluation(subjectId, north.scope);
  await expect(standardisations().get(id, north.scope)).rejects.toThrow(NotFoundError);
  expect(await app.jobsOf(id)).toEqual([]);
});
