import fc from 'fast-check';
import { LimitError } from '@pumpselect/input';
import { file, read } from './vendor-files.fixture';

const SCRAPS = [
  '',
  ' ',
  '\n',
  ',',
  ';',
  '"',
  '-',
  '0',
  '-1',
  '1e308',
  '1e-320',
  '1,450',
  'NaN',
  'Q^9',
  '=',
  '[',
  ']',
  'é',
  '__proto__',
  'X',
];

/** Damages each sample in many seeded ways. Whatever comes of it must be sound curves, or errors in words. */
export async function fuzz(samples: string[], options: object, numRuns = 300) {
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.oneof(fc.constantFrom(...SCRAPS), fc.constant(undefined)));
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (text, edits) => {
      const words = text.split(/([\s,;:[\]{}])/).filter(Boolean);
      for (const [at, from, scrap] of edits) words[at % words.length] = scrap ?? words[from % words.length];
      const result = await read(file('damaged', words.join('')), options).catch((error) => {
        if (!(error instanceof LimitError)) throw error;
      });
      if (!result) return;
      const { report, pumps } = result;
      expect(report.accepted).toBe(report.counts.errors === 0);
      for (const { message } of report.findings)
        expect(message.replace(/".*"|JSON \(.*\)/gs, '')).not.toMatch(/undefined|NaN|Infinity|\[object/);
      for (const { flowsM3h, values } of pumps.flatMap(({ curves }) => curves))
        expect([...flowsM3h, ...values].every(Number.isFinite)).toBe(true);
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 7),
    numRuns: Number(process.env.FUZZ_RUNS ?? numRuns),
  });
}
