import { readdirSync, readFileSync } from 'node:fs';
import { generatePlants } from '@pumpselect/demo';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import fc from 'fast-check';
import { nameOf, valueAt, withoutSetAside } from '../form/document';
import { placed } from '../form/field';
import { converted, split } from '../form/quantity';
import { formOf, inForm } from './draft';
import { applied, edited } from './edits';
import { ALL_FIELDS } from './plant-fields';
import { readDraft, readPlantFile, writeDraft } from './plant-file';
import { motorsLike } from './plant-units';
import { inFormWords } from './plant-words';

const RUNS = { seed: 16, numRuns: 300 };
const BARE = {
  site: { altitude: 300 },
  services: [
    {
      tag: '007',
      flow: 144,
      head: 30,
      npsha: 6,
      fluid: { name: 'water', temperature: 20 },
      rules: { npshMargin: 1 },
    },
    {
      tag: 'true',
      flow: 90,
      suction: { level: 2, pipes: [{ length: 5, diameter: 150 }] },
      discharge: { level: 20 },
    },
  ],
};
const PLANTS = [
  BARE,
  ...['examples', 'test/engine/plants'].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => readDraft(readFileSync(`${folder}/${name}`, 'utf8'))),
  ),
  ...[...generatePlants({ plants: 20, seed: 16 })].map((plant) => readDraft(JSON.stringify(plant))),
];
const plants = fc.oneof(fc.constant(BARE), fc.constantFrom(...PLANTS));
const forms = fc.constantFrom('stated', 'suction', 'piped');

const start = (draft) => ({ draft, index: 0, past: [], future: [] });
const meaningOf = (draft) => parsePlant(withoutSetAside(draft), { limits: DEFAULT_LIMITS });
const toForm = (editing, index, form) =>
  applied(editing, {
    is: 'set',
    path: ['services', index],
    value: inForm(editing.draft.services[index], form),
  });
const quantitiesOf = (draft) =>
  [...placed(draft, [], ALL_FIELDS)].filter(
    ([path, { is }]) => is === 'quantity' && valueAt(draft, path) !== undefined,
  );

it('is not altered by any sequence of form changes, reloads, saves, loads, undos and redos', () => {
  const step = fc.record({
    is: fc.constantFrom('form', 'form', 'reload', 'file', 'undo', 'redo'),
    form: forms,
    at: fc.nat(),
  });
  fc.assert(
    fc.property(plants, fc.array(step, { maxLength: 12 }), (plant, steps) => {
      const inOwnForms = (editing) =>
        plant.services.reduce((each, service, i) => toForm(each, i, formOf(service)), editing);
      let editing = start(plant);
      for (const { is, form, at } of steps) {
        if (is === 'form') editing = toForm(editing, at % plant.services.length, form);
        else if (is === 'reload') editing = start(JSON.parse(JSON.stringify(editing.draft)));
        else if (is === 'file')
          editing = start(readPlantFile(Buffer.from(writeDraft(inOwnForms(editing).draft))));
        else editing = applied(editing, { is });
      }
      expect(withoutSetAside(inOwnForms(editing).draft)).toEqual(plant);
    }),
    RUNS,
  );
});

it('changes one figure alone when it is typed again under the other setting of the switch', () => {
  fc.assert(
    fc.property(plants, fc.nat(), fc.constantFrom('si' as const, 'us' as const), (plant, at, units) => {
      const all = quantitiesOf(plant);
      const [path, field] = all[at % all.length];
      const value = valueAt(plant, path);
      const shown = converted(value, field['units'], units);
      fc.pre(shown !== value);

      const next = edited(plant, path, shown);
      const services = (draft) =>
        meaningOf(draft).services.map((each) => ({ ...each, units: null, warnings: null }));
      expect(services(next).map((each) => each.motorStandard)).toEqual(
        services(plant).map((each) => each.motorStandard),
      );
      // With the first figure back, all is read as it was.
      const { digits: firstDigits, unit: firstUnit } = split(value, field['units']);
      expect(services(edited(next, path, `${firstDigits} ${firstUnit}`))).toEqual(services(plant));
    }),
    RUNS,
  );
});

it('undoes any edits to the plant that they began with, and redoes them to where they ended', () => {
  const edit = fc.record({
    is: fc.constantFrom('type', 'empty', 'remove', 'add'),
    at: fc.nat(),
    digits: fc.nat(),
  });
  fc.assert(
    fc.property(plants, fc.array(edit, { maxLength: 10 }), (plant, edits) => {
      let editing = start(plant);
      for (const { is, at, digits } of edits) {
        const { services } = editing.draft;
        const all = quantitiesOf(editing.draft);
        const [path, value] = {
          type: [all[at % all.length]?.[0] ?? ['name'], `${digits} ft`],
          empty: [all[at % all.length]?.[0] ?? ['name'], undefined],
          remove: services.length > 1 ? [['services', at % services.length], undefined] : [['name'], 'one'],
          add: [['services', services.length], { tag: nameOf([digits]) }],
        }[is];
        editing = applied(editing, { is: 'set', path, value });
      }
      const undone = edits.reduce((each) => applied(each, { is: 'undo' }), editing);
      expect(undone.draft).toEqual(plant);
      expect(edits.reduce((each) => applied(each, { is: 'redo' }), undone).draft).toEqual(editing.draft);
    }),
    RUNS,
  );
});

it('keeps the motors of a complete service, and lets the first flow of a new one choose them', () => {
  const typing = (text, keystrokes) =>
    keystrokes.reduce(
      (editing, value) => applied(editing, { is: 'set', path: ['services', 0, 'flow'], value }),
      start(readDraft(text)),
    ).draft.services[0];
  const keystrokes = [undefined, '5 m³/h', '500 m³/h', '500 g', '500 gpm'];
  const complete = 'services: [{ tag: A, flow: 100, head: 30, npsha: 6 }]';
  expect(typing(complete, keystrokes)).toMatchObject({ flow: '500 gpm', head: '30 m', motorStandard: 'iec' });
  expect(typing(complete, [...keystrokes, '500 l/s'])).toEqual({
    tag: 'A',
    flow: '500 l/s',
    head: 30,
    npsha: 6,
  });
  expect(typing('services: [{ tag: A, head: 30 m, npsha: 6 m }]', keystrokes)).not.toHaveProperty(
    'motorStandard',
  );
});

it('gives no unit to a bare number that a file put beside US units', () => {
  const mixed = readDraft('services: [{ flow: 400 gpm, head: 100 }]');
  expect(edited(mixed, ['services', 0, 'npsha'], '20 ft').services[0].head).toBe(100);
});

it('gives its unit to a bare number that is set aside', () => {
  const piped = readDraft(JSON.stringify({ services: [inForm({ flow: 10, head: 30 }, 'piped')] }));
  const [service] = edited(piped, ['services', 0, 'suction', 'level'], '6 ft').services;
  expect(inForm(service, 'stated')).toMatchObject({ flow: '10 m³/h', head: '30 m' });
});

it("gives an added service its neighbour's motors, whatever the switch shows", () => {
  const metric = readDraft('services: [{ flow: 100 m3/h }]');
  expect(motorsLike(metric, metric.services[0], 'us')).toEqual({ motorStandard: 'iec' });
  expect(motorsLike(metric, metric.services[0], 'si')).toEqual({});
});

describe('a file', () => {
  const text = 'services: [{ tag: P-1, fluid: { temperature: 20 °C } }]';

  it.each([
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['lines that end in a carriage return', Buffer.from(`# A plant\r${text}`)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ])('is read in %s', (_, bytes) => {
    expect(readPlantFile(bytes).services[0].fluid).toEqual({ temperature: '20 °C' });
  });

  it('keeps text that looks like a number as it is written', () => {
    const draft = readDraft(
      'project: { number: 0450, revision: 1.10 }\nservices: [{ tag: 101.10, flow: 1.50 }, { tag: 7 }]',
    );
    expect(draft).toEqual({
      project: { number: '0450', revision: '1.10' },
      services: [{ tag: '101.10', flow: 1.5 }, { tag: 7 }],
    });
  });

  it('has its merge keys merged, as the service does', () => {
    expect(readDraft('services: [&a { tag: A, flow: 1 }, { <<: *a, tag: B }]').services[1]).toEqual({
      tag: 'B',
      flow: 1,
    });
  });

  it.each([
    ['%PDF-1.7\n%âã', 'This is a PDF'],
    ['\x89PNG\r\n', 'This is a picture'],
    ['PK\x03\x04', 'This is a workbook'],
    ['name: A\nservices:\n  - tag: [', 'Line 3 cannot be read'],
    ['name: A\nname: B', 'a second time'],
    ['name: A\n---\nname: B', 'several documents'],
    ['', 'This is not a plant'],
  ])('is refused in plain words where it begins %j', (start, words) => {
    expect(() => readPlantFile(Buffer.from(start, 'latin1'))).toThrow(words);
  });
});

it.each([
  ['give density or specificGravity, not both', 'give density or “Specific gravity”, not both'],
  ['add "closedLoop: true", or give a pressure', 'set “Closed loop” to Yes, or give a pressure'],
  ['"staticHead" is taken, and kW is a unit', '"staticHead" is taken, and kW is a unit'],
])('names fields by their labels: %s', (message, shown) => expect(inFormWords(message)).toBe(shown));
