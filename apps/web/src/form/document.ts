export type Path = readonly (string | number)[];

/** A side stays even when it is empty, since it says which form the service has. */
const KEPT_EMPTY = ['suction', 'discharge'];

/** Under this key a group holds the fields that its present form has no place for. They are neither sent nor saved. */
export const SET_ASIDE = '(set aside)';

export const withoutSetAside = <T>(document: T): T =>
  JSON.parse(JSON.stringify(document, (key, value: unknown) => (key === SET_ASIDE ? undefined : value))) as T;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** What a file held where a field expects text, as text. */
export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : value === null ? '' : (JSON.stringify(value) ?? '');

const hasValue = (part: unknown): boolean =>
  typeof part === 'object' && part !== null ? Object.values(part).some(hasValue) : part !== undefined;

/** Whether anything that was typed is set aside, anywhere in it. */
export const hasSetAside = (document: unknown): boolean =>
  typeof document === 'object' &&
  document !== null &&
  Object.entries(document).some(([key, part]) => (key === SET_ASIDE ? hasValue(part) : hasSetAside(part)));

/** Whatever the order of their keys. */
export function isSame(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, i) => isSame(item, other[i]));
  if (!isRecord(one) || !isRecord(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

/** `theirs`, with what `mine` changed in `base`. A list counts as one value. */
export function merged<T>(base: unknown, mine: T, theirs: unknown): T {
  if (isSame(base, mine)) return theirs as T;
  if (!isRecord(mine) || !isRecord(theirs)) return mine;
  const entries = Object.keys({ ...theirs, ...mine }).map((key) => [
    key,
    merged(valueAt(base, [key]), mine[key], theirs[key]),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** As the API names a field: `services[0].suction.level`. */
export function nameOf(path: Path): string {
  return path
    .map((step, i) => (typeof step === 'number' ? `[${step}]` : `${i > 0 ? '.' : ''}${step}`))
    .join('');
}

/** A document may come from a file, so it may have any shape. */
export function valueAt(document: unknown, path: Path): unknown {
  return path.reduce(
    (value, step) =>
      typeof step === 'number' ? listOf(value)[step] : isRecord(value) ? value[step] : undefined,
    document,
  );
}

/** A copy with one value changed. Undefined removes it, and with it any group or list that is left empty. */
export function withValue(document: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(valueAt(document, [step]), rest, value);
  if (typeof step === 'number')
    return listOf(document).toSpliced(step, 1, ...(inner === undefined ? [] : [inner]));
  const isEmpty =
    value === undefined &&
    typeof inner === 'object' &&
    inner !== null &&
    Object.keys(inner).length === 0 &&
    !KEPT_EMPTY.includes(step);
  const copy = { ...(isRecord(document) && document), [step]: inner };
  if (inner === undefined || isEmpty) delete copy[step];
  return copy;
}

/** A copy of a group in which `hidden` fields are set aside, and `shown` ones are back. Both are keys such as `ranges.level`. */
export function withSetAside<Group>(
  group: Group,
  hidden: readonly string[],
  shown: readonly string[],
): Group {
  const move = (document: unknown, from: Path, to: Path): unknown => {
    const value = valueAt(document, from);
    return value === undefined ? document : withValue(withValue(document, from, undefined), to, value);
  };
  let copy: unknown = group;
  for (const key of hidden) copy = move(copy, key.split('.'), [SET_ASIDE, ...key.split('.')]);
  for (const key of shown) copy = move(copy, [SET_ASIDE, ...key.split('.')], key.split('.'));
  return copy as Group;
}
