import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { ADMIN, member, withModules } from '../../../../test/support/modules';
import { RuleSetsModule, RuleSetsService } from '.';

const app = withModules(RuleSetsModule);
const sets = () => app.get(RuleSetsService);
const [north, south] = [member('north'), member('south')];

it("keeps two teams' sets of one name apart", async () => {
  await sets().save('Site', { npshMargin: '1 m' }, north);
  await sets().save('Site', { npshMargin: '2 m' }, south);
  await sets().delete('Site', south);
  expect([await sets().byName('north'), await sets().byName('south')]).toEqual([
    { Site: { npshMargin: '1 m' } },
    {},
  ]);
});

it('lets only an admin name another team', async () => {
  await sets().save('Shared', { maxSpeedRpm: 1500 }, ADMIN, 'north');
  expect((await sets().get('Shared', north)).rules).toEqual({ maxSpeedRpm: 1500 });
  await expect(sets().get('Shared', south, 'north')).rejects.toThrow(NotFoundError);
});

it('keeps the saved rules when their replacement is wrong', async () => {
  await sets().save('Strict', { npshMargin: '3 m' }, north);
  await expect(sets().save('Strict', { npshMargin: '3 kW' }, north)).rejects.toThrow(InputError);
  expect((await sets().get('Strict', north)).rules).toEqual({ npshMargin: '3 m' });
});
