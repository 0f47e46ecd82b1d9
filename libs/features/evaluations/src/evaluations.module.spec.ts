import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { ADMIN, jsonFile, member, withModules } from '../../../../test/support/modules';
import { plant } from '../../../../test/support/samples';
import { DeletionService, EvaluationsModule, EvaluationsService } from '.';

const app = withModules(EvaluationsModule);
const evaluations = () => app.get(EvaluationsService);
const submit = (caller, document: object = plant()) => evaluations().submit(jsonFile(document), caller);
const countOf = async ({ scope }) => (await evaluations().list({}, scope)).items.length;

it('stores a plant with its job, and deletes them together', async () => {
  const id = await submit(member('north'));
  expect(await app.jobsOf(id)).toMatchObject([{ kind: 'evaluation', team: 'north' }]);
  await app.get(DeletionService).deleteEvaluation(id, { team: 'north' });
  expect([await app.jobsOf(id), await countOf(member('north'))]).toEqual([[], 0]);
});

it('stores nothing of a plant that is refused', async () => {
  await expect(submit(member('careless'), plant({ flow: '3 m' }))).rejects.toThrow(InputError);
  expect(await countOf(member('careless'))).toBe(0);
});

it("hides one team's plant from another, and keeps an admin's rerun in the plant's team", async () => {
  const id = await submit(member('east'));
  await expect(evaluations().get(id, { team: 'west' })).rejects.toThrow(NotFoundError);
  const again = await evaluations().rerun(id, {}, ADMIN);
  expect(await evaluations().get(again, { team: 'east' })).toMatchObject({ rerunOf: id });
  expect(await app.jobsOf(again)).toMatchObject([{ team: 'east' }]);
});

it('makes one evaluation of requests that come at once under one key', async () => {
  const caller = { ...member('hasty'), idempotency: { route: 'submit', key: 'one', bodyHash: 'same' } };
  const ids = await Promise.all([submit(caller), submit(caller), submit(caller)]);
  expect([new Set(ids).size, await countOf(caller)]).toEqual([1, 1]);
});
