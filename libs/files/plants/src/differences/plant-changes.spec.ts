import { plantChanges } from './plant-changes';

const service = (fields = {}) => ({ tag: 'P-1', flow: '100 m3/h', head: '30 m', npsha: '6 m', ...fields });
const changed = (before: object, after: object) =>
  plantChanges({ services: [service(before)] }, { services: [service(after)] }).fields.map(
    ({ label, from, to }) => [label, from, to],
  );

it("gives each changed field its service, label and values, with a bare number's unit", () => {
  const after = {
    site: { altitude: 300 },
    services: [service({ flow: 120, control: ['speed'], rules: { npshMargin: '1 m' } })],
  };
  expect(plantChanges({ services: [service()] }, after as never).fields).toEqual([
    { tag: null, path: 'site.altitude', label: 'Site › Altitude', from: null, to: '300 m' },
    { tag: 'P-1', path: 'flow', label: 'Flow', from: '100 m³/h', to: '120 m³/h' },
    { tag: 'P-1', path: 'control', label: 'Ways to meet the duty', from: null, to: 'Variable speed' },
    { tag: 'P-1', path: 'rules.npshMargin', label: 'Rules › NPSH margin', from: null, to: '1 m' },
  ]);
});

it('takes another way of writing a value for no change', () => {
  const before = {
    flow: 100,
    head: '30.0m',
    control: ['Trim', 'speed'],
    closedLoop: false,
    notes: null,
    fluid: {},
  };
  expect(changed(before, { flow: '100 m³/h', control: ['speed', 'trim'] })).toEqual([]);
});

it('names the pipe that was taken out, and none of those behind it', () => {
  const [first, second] = [{ length: 5 }, { length: 8, diameter: 100 }];
  expect(changed({ suction: { pipes: [first, second] } }, { suction: { pipes: [second] } })).toEqual([
    ['Suction pipe 1 › Length', '5 m', null],
  ]);
});

it('names the entry of a table that changed', () => {
  const rates = (USD) => ({ economics: { exchangeRates: { USD, GBP: 1.2 } } });
  expect(changed(rates(0.9), rates(0.95))).toEqual([['Costs › Rates of exchange › USD', '0.9', '0.95']]);
});

it('pairs services by tag in any order, and tells a new tag from a new service', () => {
  const other = { flow: 5, head: 80, npsha: 2 };
  const before = { services: ['A', 'B', 'C', 'D'].map((tag) => service({ tag })) };
  const after = {
    services: [
      service({ tag: 'B' }),
      service({ tag: 'A' }),
      service({ tag: 'C2' }),
      service({ tag: 'E', ...other }),
    ],
  };
  expect(plantChanges(before, after)).toEqual({
    fields: [{ tag: 'C2', path: 'tag', label: 'Tag', from: 'C', to: 'C2' }],
    fieldCount: 1,
    servicesAdded: ['E'],
    servicesRemoved: ['D'],
  });
});

it('shortens long values, but never so that they look the same', () => {
  expect(changed({}, { npsha: '7.12345678 m' })).toEqual([['NPSHa', '6 m', '7.12346 m']]);
  expect(changed({}, { npsha: '6.00000001 m' })).toEqual([['NPSHa', '6 m', '6.00000001 m']]);
  const [long, kept] = ['x'.repeat(500), `…${'x'.repeat(20)}`];
  expect(changed({ notes: `${long}old` }, { notes: `${long}new` })).toEqual([
    ['Notes on the service', `${kept}old`, `${kept}new`],
  ]);
});

it('lists the first fifty fields, and counts them all', () => {
  const plant = (flow) => ({ services: Array.from({ length: 60 }, (_, tag) => service({ tag, flow })) });
  const { fields, fieldCount } = plantChanges(plant(10), plant(20));
  expect([fields.length, fieldCount]).toEqual([50, 60]);
});
