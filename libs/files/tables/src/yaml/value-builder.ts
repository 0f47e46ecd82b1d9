// The library's own `toJS` searches the document for each alias, which takes quadratic time. This makes one pass.
import { InputError, LimitError, type Limits } from '@pumpselect/input';
import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, type Node, type YAMLMap } from 'yaml';

/** Aliases may make a file stand for this many values for each of its characters, and a few more. */
const EXPANSION = { each: 5, more: 20_000 };
/** A long text counts as several values, since each alias of it is a copy once it is stored. */
const CHARACTERS_PER_VALUE = 64;

export interface YamlFile {
  name: string;
  text: string;
  limits: Limits;
  textFields?: ReadonlySet<string>;
  /** The error for a fault at a character of the file. */
  invalid: (offset: number, fault: string) => InputError;
}

interface Built {
  value: unknown;
  /** The count of values that it stands for, with its aliases written out. */
  size: number;
  /** Its levels of lists and maps. */
  depth: number;
}

const isFields = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Plain assignment would take `__proto__` for the prototype. */
function setField(fields: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else Object.defineProperty(fields, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Turns the nodes of a file's documents into plain values. */
export class ValueBuilder {
  private readonly anchors = new Map<string, Built>();
  /** The values that aliases may still add, in all the documents together. */
  private allowance: number;

  constructor(private readonly file: YamlFile) {
    this.allowance = EXPANSION.each * file.text.length + EXPANSION.more;
  }

  /** Throws an InputError. */
  document(contents: unknown): unknown {
    const { name, limits } = this.file;
    this.anchors.clear();
    const { value, depth } = this.build(contents);
    if (depth > limits.nesting) throw new LimitError(name, 'nesting', limits);
    return value;
  }

  private build(node: unknown, asWritten = false): Built {
    if (isAlias(node)) return this.follow(node);
    if (!isNode(node)) return { value: null, size: 1, depth: 0 };
    if (!node.anchor) return this.contentOf(node, asWritten);
    // An anchor that holds an alias of itself has no end.
    const anchored: Built = { value: null, size: Infinity, depth: 0 };
    this.anchors.set(node.anchor, anchored);
    return Object.assign(anchored, this.contentOf(node, asWritten));
  }

  private follow({ source }: Alias): Built {
    const anchored = this.anchors.get(source);
    if (!anchored)
      throw this.badAnchor(`Unresolved alias (the anchor must be set before the alias): ${source}`);
    if (anchored.size > this.allowance) {
      throw InputError.at(
        this.file.name,
        'its anchors repeat too much; write some of them out, or send JSON',
      );
    }
    this.allowance -= anchored.size;
    return anchored;
  }

  private contentOf(node: Node, asWritten: boolean): Built {
    if (isMap(node)) return this.mapOf(node);
    if (isSeq(node)) {
      const list = { size: 1, depth: 1 };
      const value = node.items.map((item) => include(list, this.build(item)));
      return { value, ...list };
    }
    const { value = null, source = '' } = isScalar(node) ? node : {};
    const size = 1 + Math.floor(source.length / CHARACTERS_PER_VALUE);
    return { value: asWritten && value !== null ? source : value, size, depth: 0 };
  }

  private mapOf({ items }: YAMLMap): Built {
    const fields: Record<string, unknown> = {};
    const map = { value: fields, size: 1, depth: 1 };
    const written = new Set<string>();
    for (const pair of items) {
      const key = include(map, this.build(pair.key));
      // The library reads the merge key, `<<`, as a symbol.
      if (typeof key === 'symbol') {
        this.merge(map, this.build(pair.value));
        continue;
      }
      const [start, end] = (pair.key as Node).range!;
      // A list or a map as a key is named by its own text.
      const name =
        typeof key === 'object' && key ? this.file.text.slice(start, end) : `${(key as string | null) ?? ''}`;
      if (written.has(name)) throw this.file.invalid(start, 'Map keys must be unique');
      written.add(name);
      setField(fields, name, include(map, this.build(pair.value, this.file.textFields?.has(name))));
    }
    return map;
  }

  /** `<<: *a` or `<<: [*a, *b]`. A field that the map has already stays as it is. */
  private merge(map: Built & { value: Record<string, unknown> }, { value, size, depth }: Built): void {
    map.size += size;
    map.depth = Math.max(map.depth, Array.isArray(value) ? depth - 1 : depth);
    for (const source of [value].flat()) {
      if (!isFields(source)) throw this.badAnchor('Merge sources must be maps or map aliases');
      for (const [name, field] of Object.entries(source)) {
        if (!Object.hasOwn(map.value, name)) setField(map.value, name, field);
      }
    }
  }

  private badAnchor(fault: string): InputError {
    return InputError.at(this.file.name, `this YAML cannot be read: ${fault}; check its anchors`);
  }
}

/** Counts a value towards the list or map that holds it, and returns the value. */
function include(collection: Omit<Built, 'value'>, { value, size, depth }: Built): unknown {
  collection.size += size;
  collection.depth = Math.max(collection.depth, depth + 1);
  return value;
}
