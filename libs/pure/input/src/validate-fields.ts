// Validates a small document, such as a request's options, against a class with class-validator's constraints.
import { validateSync } from 'class-validator';
import { closest } from 'fastest-levenshtein';
import { InputError, type Problem } from './problem';
import { describeUnknownFields } from './unknown-fields';

export interface FieldRule {
  /** The message for a refused value: what to write instead. */
  fix: string | ((written: unknown) => string);
  required?: boolean;
  /**
   * Converts a value before it is validated, such as `"2900"` to 2900, and returns what it cannot convert as it is.
   * For a nested document it may throw an InputError.
   */
  convert?: (written: unknown, path: string) => unknown;
}

export interface ValidationOptions {
  /** Of the document within a larger one. */
  path?: string;
  /** Makes equal the spellings of a field's name. Default: only the exact name is known. */
  spelling?: (name: string) => string;
}

const RULES = new Map<unknown, Map<string, FieldRule>>();

/** Declares a field for `validateFields`. A subclass inherits the fields of its parent. */
export function Validated(rule: FieldRule, ...constraints: PropertyDecorator[]): PropertyDecorator {
  return (target, key) => {
    const { constructor } = target;
    const rules = RULES.get(constructor) ?? new Map(RULES.get(Object.getPrototypeOf(constructor)));
    RULES.set(constructor, rules.set(String(key), rule));
    for (const constraint of constraints) constraint(target, key);
  };
}

/**
 * The fields that pass, converted, and the problems of the others: unknown names, refused values, then missing
 * fields. Each field is validated alone; how fields bear on one another is left to the caller.
 */
export function validateFields<Document extends object>(
  spec: new () => Document,
  entries: [name: string, value: unknown][],
  { path = '', spelling = (name) => name }: ValidationOptions = {},
): { fields: Partial<Document>; problems: Problem[] } {
  const rules = RULES.get(spec);
  if (!rules) throw new TypeError(`${spec.name} has no validated fields`);
  const names = [...rules.keys()];
  const nameOf = new Map(names.map((name) => [spelling(name), name]));
  const pathOf = (key: string): string => (path ? `${path}.${key}` : key);
  const missing = new Set(names.filter((name) => rules.get(name)!.required));
  const fields: Partial<Document> = {};
  const unknownKeys: string[] = [];
  const refused: Problem[] = [];

  for (const [key, written] of entries) {
    if (written === undefined) continue;
    const name = nameOf.get(spelling(key));
    if (name === undefined) {
      unknownKeys.push(key);
      continue;
    }
    missing.delete(name);
    try {
      Object.assign(fields, validField(spec, name, rules.get(name)!, written, pathOf(key)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push(...error.problems);
    }
  }
  const unknown = describeUnknownFields(
    unknownKeys,
    (key) => `is not known; did you mean "${closest(key, names)}"?`,
  ).map(([key, message]) => ({ path: pathOf(key), message }));
  const absent = [...missing].map((name) => ({
    path: pathOf(name),
    message: `is required; ${fixOf(rules.get(name)!, undefined)}`,
  }));
  return { fields, problems: [...unknown, ...refused, ...absent] };
}

function validField(
  spec: new () => object,
  name: string,
  rule: FieldRule,
  written: unknown,
  path: string,
): object {
  const field = { [name]: rule.convert ? rule.convert(written, path) : written };
  const errors = validateSync(Object.assign(new spec(), field), { skipUndefinedProperties: true });
  if (errors.length > 0) throw InputError.at(path, fixOf(rule, written));
  return field;
}

function fixOf({ fix }: FieldRule, written: unknown): string {
  return typeof fix === 'string' ? fix : fix(written);
}
