import { InputError, LimitError, type Limits } from '@pumpselect/input';
import {
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  LineCounter,
  parseAllDocuments,
  visit,
} from 'yaml';

/** Aliases may make a file stand for this many values for each of its characters, and a few more. */
const EXPANSION = { each: 5, more: 20_000 };
/** The library looks an alias up among all the anchors and aliases before it. */
const LOOKUPS_PER_VALUE = 500;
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

function deeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => deeperThan(levels - 1, inner));
}

/** The values that a document stands for, counted without expanding it. The library's own count is quadratic. */
function expandedSize(document: Document): number {
  const anchors = new Map<string, number>();
  let marks = 0;
  const sizeOf = (node: unknown): number => {
    if (isAlias(node)) return ++marks / LOOKUPS_PER_VALUE + (anchors.get(node.source) ?? 1);
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    const anchor = isNode(node) && node.anchor;
    // An anchor that holds itself has no end.
    if (anchor) anchors.set(anchor, Infinity);
    const size = isCollection(node) ? node.items.reduce<number>((sum, item) => sum + sizeOf(item), 1) : 1;
    if (!anchor) return size;
    marks++;
    anchors.set(anchor, size);
    return size;
  };
  return sizeOf(document.contents);
}

/** Each document of a YAML file, or what is wrong with it. */
export function readYaml(text: string, name: string, limits: Limits): unknown[] {
  if (text.length > limits.yamlBytes) throw new LimitError(name, 'yamlBytes', limits);
  let allowed = EXPANSION.each * text.length + EXPANSION.more;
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
        if ((allowed -= expandedSize(document)) < 0) {
          return InputError.at(name, 'its anchors repeat too much; write some of them out, or send JSON');
        }
        keepNamesAsWritten(document);
        const value: unknown = document.toJS({ maxAliasCount: -1 });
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
