export type Path = readonly (string | number)[];

/** A side stays even when it is empty, since it says which form the service has. */
const KEPT_EMPTY = ['suction', 'discharge'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** What a file held where a field expects text, as text. */
export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : value === null ? '' : (JSON.stringify(value) ?? '');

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
    typeof inner === 'object' &&
    inner !== null &&
    Object.keys(inner).length === 0 &&
    !KEPT_EMPTY.includes(step);
  const copy = { ...(isRecord(document) && document), [step]: inner };
  if (inner === undefined || isEmpty) delete copy[step];
  return copy;
}
