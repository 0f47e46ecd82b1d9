import { readFileSync } from 'node:fs';
import { FORM_UNITS } from '@pumpselect/units';
import { withoutSetAside, withValue } from '../form/document';
import type { Field } from '../form/field';
import { converted, joined, split } from '../form/quantity';
import { numberOf } from '../form/typed-number';
import { controlsFor } from './coarse-solids';
import { type Draft, inForm } from './draft';
import { edited } from './edits';
import { ALL_FIELDS, SERVICE } from './plant-fields';
import { missingIn } from './service-fields';

const { schemas } = JSON.parse(readFileSync('openapi.json', 'utf8')).components;

function leavesOf(schema, path = '') {
  if (schema.$ref) return leavesOf(schemas[schema.$ref.split('/').at(-1)], path);
  if (schema.items) return leavesOf(schema.items, path);
  if (!schema.properties || path.endsWith('.fittings')) return [path];
  return Object.entries(schema.properties).flatMap(([name, inner]) => leavesOf(inner, `${path}.${name}`));
}

const keysOf = (fields, path = '') =>
  fields.flatMap(({ key, fields: inner }) => (inner ? keysOf(inner, `${path}.${key}`) : `${path}.${key}`));

it('has a field for every option of the specification, and for nothing else', () => {
  // Each service has a field for the first; the others are not for people to type.
  const elsewhere = ['.units', '.$schema', '.services.unreadColumns'];
  expect([...keysOf(ALL_FIELDS), ...elsewhere].sort()).toEqual(leavesOf(schemas.PlantSpec).sort());
});

describe('a figure under the other setting of the switch', () => {
  it.each([
    [100, 'flow', '440.3 gpm'],
    ['10 l/s', 'flow', '158.5 gpm'],
    ['1 t/h', 'flow', '2205 lb/h'],
    ['3 bar', 'head', '43.51 psi'],
    ['1,5 m', 'head', '4.921 ft'],
    [100, 'temperature', '212 °F'],
    ['0.5 bar vacuum', 'vessel', '7.252 psi vacuum'],
    ['200 kPa(a)', 'vessel', '29.01 psia'],
    ['1 bar', 'absolute', '14.5 psia'],
  ])('shows %s as a %s of %s', (value, kind, shown) => {
    expect(converted(value, FORM_UNITS[kind], 'us')).toBe(shown);
    expect(converted(value, FORM_UNITS[kind], 'si')).toBe(value);
  });

  it.each([
    ['1,450 m³/h', 'flow'],
    ['lots', 'head'],
    ['2 bar', 'vessel'],
    ['saturated', 'vessel'],
    [2, 'vessel'],
    [3, 'viscosity'],
    ['60 %', 'share'],
  ])('is left alone where it is not sure, or the same: %s', (value, kind) => {
    expect(converted(value, FORM_UNITS[kind], 'us')).toBe(value);
  });
});

it('takes a typed unit before the chosen one, and never guesses gauge or absolute', () => {
  expect(['400', '400 gpm', ' ', 'saturated'].map((typed) => joined(typed, 'm³/h'))).toEqual([
    '400 m³/h',
    '400 gpm',
    undefined,
    'saturated',
  ]);
  expect(split(2, FORM_UNITS.vessel)).toEqual({ digits: '2', unit: '' });
});

it("reads a typed number as a file's, and leaves one that could be two for the user to settle", () => {
  const typed = ['20.000', '20,000', '1,5', '1.234,5', '20 000', '0.125', '0x10', ''];
  expect(typed.map((text) => numberOf(text))).toEqual([
    '20.000',
    '20,000',
    1.5,
    1234.5,
    20000,
    0.125,
    '0x10',
    undefined,
  ]);
  expect(numberOf('1.025', true)).toBe(1.025);
  expect([joined('20.000', 'm³/h'), joined('1.250 m', 'ft'), joined('4.026', 'in')]).toEqual([
    '20.000? m³/h',
    '1.250? m',
    '4.026 in',
  ]);
  expect(split('20.000? m³/h', FORM_UNITS.flow)).toEqual({ digits: '20.000', unit: 'm³/h', isAsked: true });
});

it('takes no part of a number for its unit', () => {
  expect(split(joined('1 200', 'm³/h'), FORM_UNITS.flow)).toEqual({ digits: '1 200', unit: 'm³/h' });
});

it('drops a group with its last field, but keeps an empty side', () => {
  const service = { rules: { npshRatio: 2 }, suction: { level: 1 } };
  expect(
    withValue(withValue(service, ['rules', 'npshRatio'], undefined), ['suction', 'level'], undefined),
  ).toEqual({ suction: {} });
});

describe("a service's form", () => {
  it("sets another form's fields aside, and brings them back", () => {
    const stated = { tag: 'P-1', flow: 10, head: 30, npsha: 6 };
    const piped = inForm(stated, 'piped');
    expect(withoutSetAside(piped)).toEqual({ tag: 'P-1', flow: 10, suction: {}, discharge: {} });
    expect(withoutSetAside(inForm({ ...piped, flow: 20 }, 'stated'))).toEqual({ ...stated, flow: 20 });
  });

  it('takes the ranges of a side away with it, and keeps those that suit every form', () => {
    const ranges = { level: { min: 1 }, dischargeLevel: { max: 30 }, fouling: { max: 1.2 } };
    const piped = { flow: 10, suction: { level: 2 }, discharge: { level: 28, highPoint: 34 }, ranges };
    const stated = inForm(piped, 'stated');
    expect(withoutSetAside(stated)).toEqual({ flow: 10, ranges: { fouling: { max: 1.2 } } });
    const flanged = { ...stated, suctionPressure: '1 barg', dischargePressure: '4 barg' };
    expect(withoutSetAside(inForm(flanged, 'piped'))).toEqual(piped);
  });

  it('keeps a loop and its set point in every form, and brings back no static head beside them', () => {
    const loop = { ...inForm({ head: 30, staticHead: 20 }, 'piped'), closedLoop: true, setPoint: 7 };
    expect(withoutSetAside(inForm(loop, 'stated'))).toEqual({ closedLoop: true, setPoint: 7, head: 30 });
  });

  it('does not bring back a field that was emptied', () => {
    const back = inForm(inForm({ head: 30, staticHead: 20 }, 'piped'), 'stated');
    const emptied = { ...back, staticHead: undefined };
    expect(withoutSetAside(inForm(inForm(emptied, 'piped'), 'stated'))).toEqual({ head: 30 });
  });
});

it('asks only for what the service still needs', () => {
  const duty = { tag: 'P-1', flow: 10 };
  const piped = { ...duty, suction: { level: 1 } };
  expect(missingIn(duty)).toEqual(['Head', 'NPSHa']);
  expect(missingIn({ ...duty, suctionPressure: '1 barg', dischargePressure: '4 barg' })).toEqual([]);
  expect(missingIn({ ...piped, discharge: { level: 9 } })).toEqual([]);
  expect(missingIn({ ...piped, discharge: { branches: [{ flow: 10 }] } })).toEqual(['Branch level']);
  expect(missingIn({ ...piped, discharge: { level: 9, pipes: [{ length: 5 }] } })).toEqual([
    'Bore of the pipe',
  ]);
});

describe('a valve on coarse solids', () => {
  const control = SERVICE.choosing.find(({ key }) => key === 'control') as Field<'choices'>;

  it.each([{ solids: 'coarse' }, { solids: true }, { particleSize: '2 in' }])(
    'starts unticked for %j',
    (fluid) => {
      expect(controlsFor({ fluid }, control)).toMatchObject({ defaults: ['trim', 'fixed'] });
    },
  );

  it('is unticked when the solids become coarse, and not again once it is accepted', () => {
    const clean: Draft = { services: [{ control: ['trim', 'throttle'] }] };
    const fine = edited(clean, ['services', 0, 'fluid', 'particleSize'], '2 mm');
    expect(fine.services[0].control).toEqual(['trim', 'throttle']);
    const coarse = edited(fine, ['services', 0, 'fluid', 'particleSize'], '20 mm');
    expect(coarse.services[0].control).toEqual(['trim']);
    const accepted = edited(coarse, ['services', 0, 'control'], ['trim', 'throttle']);
    const larger = edited(accepted, ['services', 0, 'fluid', 'particleSize'], '30 mm');
    expect(larger.services[0].control).toEqual(['trim', 'throttle']);
  });
});
