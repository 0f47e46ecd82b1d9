import { DEFAULT_LIMITS, InputError, LimitError } from '@pumpselect/input';
import fc from 'fast-check';
import { Alias, parse, Scalar, stringify } from 'yaml';
import { readYaml } from './read-yaml';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

function read(text: string) {
  const [document] = readYaml(text, 'f', DEFAULT_LIMITS);
  if (document instanceof InputError) throw document;
  return document;
}

/** How often reading looks at a scalar's value or an alias's name, which any search among the nodes must do. */
function looksWhileReading(text: string): number {
  let looks = 0;
  const watched = [
    [Scalar.prototype, 'value'],
    [Alias.prototype, 'source'],
  ] as const;
  for (const [prototype, name] of watched) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get() {
        looks++;
        return this.watched;
      },
      set(value) {
        this.watched = value;
      },
    });
  }
  try {
    read(text);
  } finally {
    for (const [prototype, name] of watched) delete prototype[name];
  }
  return looks;
}

describe('reading YAML', () => {
  it('gives back what was written, aliases too', () => {
    const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      const text = stringify([value, { again: value }]);
      expect(read(text)).toEqual(parse(text));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    '- &a {x: 1, y: 2}\n- &b {y: 3, z: 4}\n- {x: 0, <<: [*a, *b], z: 5}',
    '- &a {x: 1}\n- &b {<<: *a, y: 2}\n- {<<: *b, <<: {z: 3}}',
    '- &a [&a 1, *a]\n- *a',
    '&k key: *k\n1: [a: b]\n~: {c}\ntrue: !!str 5',
    '%YAML 1.1\n---\nflag: yes',
  ])('agrees with the library on %j', (text) => {
    expect(read(text)).toEqual(parse(text, { merge: true }));
  });

  it('keeps __proto__ as a field', () => {
    expect(Object.keys(read('<<: {__proto__: {a: 1}}'))).toEqual(['__proto__']);
  });

  it.each([
    ['keys', (count) => lines(count, (i) => `k${i}: 1`)],
    ['keys in braces', (count) => `{${lines(count, (i) => ` k${i}: 1,`)}}`],
    ['items', (count) => lines(count, (i) => `- ${i}`)],
    ['aliases', (count) => lines(count, (i) => `- &a${i} 1\n- *a${i}`)],
    ['merges', (count) => lines(count, (i) => `- &a${i} {x: 1}\n- {<<: *a${i}}`)],
  ])('does ten times the work for ten times the %s', (_, textOf) => {
    const [few, many] = [200, 2000].map((count) => looksWhileReading(textOf(count)));
    expect(few).toBeGreaterThanOrEqual(200);
    expect(many).toBeLessThanOrEqual(10 * few);
  });

  it('finds the one repeated key among 120,000', () => {
    expect(() => read(`${lines(120_000, (i) => `k${i}: 1`)}k7: 2`)).toThrow(
      'f, line 120001: this is not valid YAML: Map keys must be unique; check its indents and colons',
    );
  });

  it.each(['a:\n  {b: 1, b: 2}', '1: a\n"1": b', '&k a: 1\n*k : 2'])(
    'refuses the repeated key of %j',
    (text) => {
      expect(() => read(text)).toThrow('f, line 2: this is not valid YAML: Map keys must be unique');
    },
  );

  it.each(['', '%YAML 1.1\n---\n'])('reads an ordered map as the list that it is, after %j', (start) => {
    expect(read(`${start}!!omap [a: 1, b: 2]`)).toEqual([{ a: 1 }, { b: 2 }]);
  });

  it.each([
    ['a long text', `- &a ${'x'.repeat(100_000)}\n${lines(1000, () => '- *a')}`],
    ['itself', '&a [*a]'],
  ])('refuses an anchor that repeats %s without measure', (_, text) => {
    expect(() => read(text)).toThrow('its anchors repeat too much');
  });

  it('keeps an anchor to its own document', () => {
    const [, second] = readYaml('&a 1\n---\n*a', 'f', DEFAULT_LIMITS);
    expect(String(second)).toContain('Unresolved alias');
  });

  describe.each([
    ['indents', (depth) => `${lines(depth, (i) => `${' '.repeat(i)}a:`)}${' '.repeat(depth)}1`],
    ['braces', (depth) => `${'{a: '.repeat(depth)}1${'}'.repeat(depth)}`],
    ['brackets', (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`],
    ['dashes', (depth) => `${'- '.repeat(depth)}1`],
    ['question marks', (depth) => `${'? '.repeat(depth)}1`],
    ['aliases', (depth) => `- &a0 1\n${lines(Math.min(depth, 100) - 1, (i) => `- &a${i + 1} [*a${i}]`)}`],
  ])('nested by %s', (_, textOf) => {
    it('is read to 32 levels', () => expect(read(textOf(32))).toBeInstanceOf(Object));

    it.each([33, 2000])('is refused at %d levels, with the setting that raises the limit', (depth) => {
      expect(() => read(textOf(depth))).toThrow(new LimitError('f', 'nesting', DEFAULT_LIMITS));
    });
  });

  it('does not take a line of dashes in a comment for nesting', () => {
    expect(read(`# ${'- '.repeat(40)}\na: 1`)).toEqual({ a: 1 });
  });
});
