import { text } from 'node:stream/consumers';
import { PumpsService } from '@pumpselect/catalog';
import { EvaluationsService } from '@pumpselect/evaluations';
import { NotFoundError } from '@pumpselect/requests';
import { WorkerModule } from '@pumpselect/worker';
import { ended, jsonFile, member, withModules } from '../../../../test/support/modules';
import { curves, plant, THREE_PUMPS } from '../../../../test/support/samples';
import { DocumentsModule, DocumentsService, InspectionsService } from '.';

const app = withModules(DocumentsModule, WorkerModule);
const north = member('north');
let evaluationId: string;

beforeAll(async () => {
  await app.importCurves(THREE_PUMPS);
  evaluationId = await app.get(EvaluationsService).submit(jsonFile(plant()), north);
  await ended(() => app.get(EvaluationsService).get(evaluationId, north.scope));
  // From here on, today's catalog would give another answer.
  await app.importCurves(curves({ model: 'Thirsty', efficiency: 82, npshr: 2 }));
});

it('writes the result as it was stored, and only for its team', async () => {
  const write = (caller) => app.get(DocumentsService).write(evaluationId, { kind: 'csv' }, caller);
  const rows = (await text((await write(north)).content)).split('\n');
  expect(rows.slice(1, 3).map((row) => /Good|Plain|Thirsty/.exec(row)[0])).toEqual(['Good', 'Plain']);
  await expect(write(member('south'))).rejects.toThrow(NotFoundError);
});

it('explains a pump by the curves that it had when the plant was evaluated', async () => {
  const [{ id: pumpId }] = (await app.get(PumpsService).list({ q: 'Thirsty' })).items;
  const { verdict } = await app.get(InspectionsService).explain({ evaluationId, pumpId }, north);
  expect(verdict).toBe('near-miss');
});
