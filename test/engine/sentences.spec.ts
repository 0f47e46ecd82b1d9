import { readdirSync, readFileSync } from 'node:fs';
import { demoCatalog } from '@pumpselect/demo';
import { evaluatePlant, indexedSource } from '@pumpselect/selection';
import { sentenceIn } from '@pumpselect/units';
import { parse } from 'yaml';
import { compiled, plantOf } from './engine.fixture';

const catalog = indexedSource(compiled(demoCatalog()));
const FIGURE = /-?\d+(?:,\d{3})*(?:\.\d+)?/g;
const FILES = ['examples', 'test/engine/plants'].flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.yaml') ? `${folder}/${name}` : [])),
);

/** What the engine itself says of a plant in these units. */
async function sentencesOf(plant, units) {
  const services = plant.services.map((service) => ({ ...service, units }));
  const result = await evaluatePlant({ ...plant, services }, catalog, null);
  return result.services
    .flatMap(({ shortlist, rejected, existing }) => [...shortlist, ...rejected, existing ?? []].flat())
    .flatMap(({ checks, warnings }) => [...checks, ...warnings].map(({ message }) => message));
}

const figuresOf = (text) => (text.match(FIGURE) ?? []).map((digits) => Number(digits.replaceAll(',', '')));

it.each(FILES)("converts the sentences of %s to the engine's own in the other units", async (file) => {
  const plant = plantOf(parse(readFileSync(file, 'utf8')));
  const said = { si: await sentencesOf(plant, 'si'), us: await sentencesOf(plant, 'us') };
  expect(said.si.length).toBeGreaterThan(0);
  for (const [from, to] of [
    ['si', 'us'],
    ['us', 'si'],
  ] as const) {
    for (const [i, own] of said[to].entries()) {
      const converted = sentenceIn(to, said[from][i]);
      expect(converted.replace(FIGURE, '#')).toBe(own.replace(FIGURE, '#'));
      // Each is rounded to three figures, the converted one twice; NPSH is rounded to a centimetre.
      const wanted = figuresOf(own);
      const off = figuresOf(converted).filter(
        (figure, at) => Math.abs(figure - wanted[at]) > 0.015 * Math.abs(figure) + 0.03,
      );
      expect([converted, off]).toEqual([converted, []]);
    }
  }
});
