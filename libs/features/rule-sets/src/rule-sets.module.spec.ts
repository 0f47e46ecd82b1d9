import { InputError } from '@pumpselect/input';
import { NotFoundError } from '@pumpselect/requests';
import { ADMIN, member, parsed, withModules } from '../../../../test/support/modules';
import { RuleSetsModule, RuleSetsService } from '.';

const app = withModules(RuleSetsModule);
const sets = () => app.get(RuleSetsService);
const [north, south] = [member('north'), member('south')];

it("keeps two teams' sets of one name apart", async () => {
  await sets().save('Site', { npshMargin: '1 m' }, north);
  await sets().save('Site', { npshMargin: '2 m' }, south);
  await sets().delete('Site', south);
  expect([await sets().byName('north', ['Site']), await sets().byName('south', ['Site'])]).toEqual([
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

describe('a team with many sets', () => {
  const many = member('many');
  const NAMES = Array.from({ length: 45 }, (_, index) => `Area ${10 + index}`);
  beforeAll(async () => {
    for (const name of [...NAMES, 'Offshore']) await sets().save(name, { maxSpeedRpm: 1500 }, many);
  });

  it('lists them all', async () => {
    const { items, nextCursor } = await parsed(sets().list(many));
    expect([items.map(({ name }) => name), nextCursor]).toEqual([[...NAMES, 'Offshore'], null]);
  });

  it('loads only those that are named, and a few near ones for a name that is wrong', async () => {
    const loaded = async (...names: string[]) => Object.keys(await sets().byNameOrNearest('many', names));
    expect([await loaded(), await loaded('Area 12')]).toEqual([[], ['Area 12']]);
    expect(await loaded('ofshore', 'nul\0')).toContain('Offshore');
    expect(await loaded('ofshore')).toHaveLength(10);
  });
});
