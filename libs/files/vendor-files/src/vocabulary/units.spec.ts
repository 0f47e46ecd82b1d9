import { ALL_UNITS } from '@pumpselect/units';
import { ONE_PUMP, pumpsOf, read } from '../vendor-files.fixture';
import { labelOf, unitIn } from './label';
import { unitFor } from './roles';

const firstPoint = async (text, options = {}) => {
  const [{ curves }] = await pumpsOf(text, { ...ONE_PUMP, ...options });
  return [curves[0].flowsM3h[0], curves[0].values[0]];
};

describe("units in a vendor's file", () => {
  it.each([
    ['Flow', 'flow', 'volumeFlow'],
    ['Head', 'head', 'pressure'],
    ['Max pressure', 'maxPressure', 'gauge'],
    ['Power', 'power', 'power'],
    ['Max temperature', 'maxTemperature', 'temperature'],
    ['Lead time', 'leadTime', 'time'],
  ] as const)('are read in every spelling after %s', (name, role, dimension) => {
    const misread = ALL_UNITS.filter((unit) => unit.dimension === dimension).flatMap((unit) =>
      unit.spellings.filter((spelling) => {
        const label = labelOf(`${name} (${spelling})`);
        const found = unitFor(role, unitIn(role, label));
        return label.role !== role || label.rest || !found || found.name !== unitFor(role, unit.symbol)?.name;
      }),
    );
    expect(misread).toEqual([]);
  });

  it.each([
    ['Flow (m3/d),Head (m)\n240,30\n480,25', 10, 30],
    ['Q m³/day,H (cm)\n240,3000\n480,2500', 10, 30],
    ['Discharge (MGD),Head (ftwc)\n0.1,100\n0.2,80', 15.7725, 30.48],
    ['Flow,Head\nm3/d,(mbar)\n240,3000\n480,2500', 10, 30.6467],
    ['Flow,Head\n240 m3/d,30 m\n480 m3/d,25 m', 10, 30],
    ['Quantity,Flow,Flow unit,Value,Unit\nhead,600,gph,30,m\nhead,1200,gph,25,m', 2.27125, 30],
  ])('reads %j', async (text, flowM3h, headM) => {
    expect(await firstPoint(text)).toEqual([flowM3h, headM]);
  });

  it('are read from an option', async () => {
    expect(await firstPoint('Flow,Head\n240,30\n480,25', { flowUnit: 'm3/d', headUnit: 'mwg' })).toEqual([
      10, 30,
    ]);
  });

  it.each([
    'BPH',
    'M3D',
    'cm',
    'Circulators (BPH)',
    'Flow BPH',
    'Head (CM)',
    'Head (PA)',
    'Head Ø20 (cm)',
    'Flow UK gal/h',
    'Flow (UK gal/h)',
    'Flow (1000 m3/d)',
    'Flow 1000 m3/d',
  ])('are not found in %j, which could mean something else', (text) => {
    const label = labelOf(text);
    expect(unitIn('flow', label) ?? unitIn('head', label)).toBeUndefined();
  });

  it.each(['Head CM 10 (m)', 'Head in H2O (m)'])('leave the head of %j in metres', (text) => {
    expect(unitIn('head', labelOf(text))).toBe('m');
  });

  it.each(['Flow (t/h),Head (m)', 'Flow (m3/h),Head (psia)', 'Flow (m3/h),Head (mm)'])(
    'do not include the one of %j',
    async (header) => {
      expect((await read(`${header}\n10,30\n20,25`, ONE_PUMP)).errors).not.toEqual([]);
    },
  );
});
