import { InputError } from '@pumpselect/input';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { parsePlant } from '../parse/plant';
import { PIPED, readFile, SHORT } from '../plants.fixture';

const PLANTS = [
  { name: 'Süd', services: [SHORT] },
  { name: 'Nord', services: [PIPED] },
];
const EXPECTED = PLANTS.map((plant) => parsePlant(plant));
const ndjson = (plants) => plants.map((plant) => JSON.stringify(plant)).join('\n');
const FORMS = {
  'JSON with "plants"': JSON.stringify({ plants: PLANTS }, null, 2),
  'a JSON list': JSON.stringify(PLANTS),
  'JSON with a plant on each line': `{"plants": [\n${ndjson(PLANTS).replace('\n', ',\n')}\n]}`,
  NDJSON: ndjson(PLANTS),
  'YAML with "plants"': stringify({ plants: PLANTS }),
  'YAML documents': PLANTS.map((plant) => stringify(plant)).join('---\n'),
};

describe('reading plants', () => {
  it.each(Object.entries(FORMS))('reads %s, however it was saved', async (_, text) => {
    const saved = [
      text,
      `\uFEFF${text}\n\n`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      Buffer.from(text, 'latin1'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ];
    for (const content of saved) expect(await readFile(content)).toEqual(EXPECTED);
  });

  it('streams a large file, across pieces that split its characters', async () => {
    const plants = Array.from({ length: 3000 }, (_, index) => ({ name: `Ж${index}`, services: [SHORT] }));
    for (const text of [JSON.stringify({ plants }), ndjson(plants)]) {
      expect((await readFile(text, 'f', 1001)).map(({ name }) => name)).toEqual(
        plants.map(({ name }) => name),
      );
    }
  });

  it('lets a broken line of NDJSON, or a broken YAML document, fail alone', async () => {
    expect(await readFile(`{"name": oops}\n${FORMS.NDJSON}`)).toEqual([
      [expect.stringMatching(/^f, line 1: this is not valid JSON/)],
      ...EXPECTED,
    ]);
    expect(await readFile(`${FORMS['YAML documents']}---\nname: a\nname: b`)).toEqual([
      ...EXPECTED,
      [expect.stringContaining('not valid YAML')],
    ]);
  });

  it('lets a plant with a repeated field fail alone', async () => {
    const text = `[{"name": "a", "name": "b"}, ${JSON.stringify(PLANTS[0])}]`;
    expect(await readFile(text)).toEqual([['f: "name" is given twice; keep one'], EXPECTED[0]]);
  });

  it('takes an anchor in each of 500 services, and refuses anchors that multiply', async () => {
    const copies = Array.from({ length: 499 }, (_, tag) => `- {<<: *s, tag: ${tag}}`);
    expect(
      (await readFile(['services:', `- &s ${JSON.stringify(PIPED)}`, ...copies].join('\n')))[0].services,
    ).toHaveLength(500);
    const doubling = Array.from({ length: 60 }, (_, n) => `- &a${n + 1} {<<: [*a${n}, *a${n}]}`);
    await expect(readFile(['services:', '- &a0 {tag: x}', ...doubling].join('\n'))).rejects.toThrow(
      'repeat too much',
    );
  });

  it('keeps a YAML tag as it was written, and follows anchors', async () => {
    const [plant] = await readFile(
      'services:\n- &a {tag: 010, flow: 5, head: 9, npsha: 4}\n- {<<: *a, tag: 1.10}',
    );
    expect(plant.services.map(({ tag }) => tag)).toEqual(['010', '1.10']);
  });

  it.each([
    ['{\n"services": [],\n"services": []}', /line 3: "services" is given twice/],
    ['{"plants": [{}], "rules": {}}', /rules: only "plants" is read/],
    ['{"rules": {}, "plants": [{}]}', /rules: only "plants" is read/],
    ['{"plants": [{}', /ends before its brackets are closed/],
    ['{"plants": []}', /holds no plant/],
    ['services: &a [*a]', /nesting|anchors/],
    ['Dear colleague,', /not a plant.*nor a pump list/],
    ['%PDF-1.4', /PDF/],
  ])('refuses %j as a whole', (text, reason) => expect(readFile(text)).rejects.toThrow(reason));

  it.each([
    ['YAML', `${'\n'.repeat(500_000)}${stringify(PLANTS[0])}`],
    ['JSON', JSON.stringify(PLANTS[0]).replace(':', `:${'\n'.repeat(200_000)}`)],
  ])('tells %s among a great many blank lines', async (_, text) => {
    expect(await readFile(text)).toEqual([EXPECTED[0]]);
  });

  it('gives only clear errors for damaged files', async () => {
    const list =
      'Plant;Tag;Flow (l/s);Head;NPSHa;Suction pipe 2 fittings\nA;1;2,5;30;4;\nA;2;7;30;;"exit: 1"';
    const edits = fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(4),
        fc.string({ unit: fc.constantFrom(...'{}[]",;:\n-*&0é\0 '), maxLength: 3 }),
      ),
      { maxLength: 4 },
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(list, ...Object.values(FORMS)), edits, async (text, changes) => {
        const damaged = changes.reduce(
          (each, [at, cut, put]) =>
            each.slice(0, at % each.length) + put + each.slice((at % each.length) + cut),
          text,
        );
        await readFile(damaged).catch((error) => expect(error).toBeInstanceOf(InputError));
      }),
      { seed: 2, numRuns: 1500 },
    );
  });
});
