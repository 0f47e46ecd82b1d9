import { type FieldSet, POWER } from '@pumpselect/fields';
import { inputsOf, inSections } from './described';

const described = (fields): FieldSet => ({ name: 'Test', description: '', fields });
const keysOf = (inputs) => inputs.map(({ key }) => key);

const inputs = inputsOf(
  described({
    names: { is: 'list', label: 'Names' },
    quiet: { is: 'flag', label: 'Quiet', default: true },
    motor: {
      is: 'group',
      of: described({
        power: { is: 'quantity', of: POWER, label: 'Power', default: null },
        factor: { is: 'number', within: [1, 2], label: 'Service factor', default: 1.15 },
      }),
    },
  }),
);

it('gives each field an input that shows its default, with the wide ones last', () => {
  expect(inputs).toMatchObject([
    { key: 'motor.power', label: 'Power', units: { si: ['kW'], us: ['hp'] }, fallback: 'No limit' },
    { key: 'motor.factor', is: 'number', isSmall: true, fallback: '1.15' },
    { key: 'quiet', fallback: 'Default (yes)' },
    { key: 'names', is: 'names' },
  ]);
});

it("puts a field that no section names with its group's, or else with the rest", () => {
  const { first, motor, rest } = inSections(inputs, {
    first: 'names motor.factor',
    motor: 'motor.*',
    rest: '*',
  });
  expect([first, motor, rest].map(keysOf)).toEqual([['names', 'motor.factor'], ['motor.power'], ['quiet']]);
});
