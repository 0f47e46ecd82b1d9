import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { jsonArray, jsonWith } from './json-text';

it('writes, piece by piece, what JSON.stringify writes whole', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      fc.string({ unit: 'binary' }),
      fc.array(fc.jsonValue()),
      async (first, suffix, items) => {
        const [fields, name] = [{ first, absent: undefined }, `list${suffix}`];
        const written = Readable.from(items.map((item) => Buffer.from(JSON.stringify(item))));
        const pieces = Readable.from(jsonWith(fields, name, jsonArray(written)), { objectMode: false });
        expect(await text(pieces)).toBe(JSON.stringify({ ...fields, [name]: items }));
      },
    ),
    { seed: 11 },
  );
});
