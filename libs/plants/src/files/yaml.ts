import { InputError, LimitError, type Limits } from '@pumpselect/input';
import { type Document, isScalar, LineCounter, parseAllDocuments, visit } from 'yaml';

/** Enough for an anchor in every service of a batch; the library's count stops those that multiply. */
const MOST_ALIASES = 250_000;
const TEXT_FIELDS = new Set<unknown>(['tag', 'name', 'ruleSet']);

/** `tag: 010` and `tag: 1.10` are names, not the numbers 10 and 1.1. */
function keepNamesAsWritten(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (isScalar(key) && TEXT_FIELDS.has(key.value) && isScalar(value) && value.value !== null) {
        value.value = value.source ?? value.value;
      }
    },
  });
}

/** An anchor can hold itself, and so be of any depth. */
function deeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => deeperThan(levels - 1, inner));
}

/** Each document of a YAML file, or what is wrong with it. */
export function readYaml(text: string, name: string, limits: Limits): unknown[] {
  if (new RegExp(`(?:[[{]\\s*|- ){${limits.nesting + 1}}`).test(text))
    throw new LimitError(name, 'nesting', limits);
  const lineCounter = new LineCounter();
  return parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
    merge: true,
    lineCounter,
    prettyErrors: false,
    logLevel: 'silent',
  })
    .map((document): unknown => {
      const [error] = document.errors;
      if (error) {
        const place = `${name}, line ${lineCounter.linePos(error.pos[0]).line}`;
        return InputError.at(place, `this is not valid YAML: ${error.message}; check its indents and colons`);
      }
      try {
        keepNamesAsWritten(document);
        const value: unknown = document.toJS({ maxAliasCount: MOST_ALIASES });
        return deeperThan(limits.nesting, value) ? new LimitError(name, 'nesting', limits) : value;
      } catch (cause) {
        return InputError.at(
          name,
          `this YAML cannot be read: ${(cause as Error).message}; check its anchors`,
        );
      }
    })
    .filter((value) => value !== null);
}
