export type FieldPath = readonly (string | number)[];

/** Sets a nested field, making the groups and lists on the way. */
export function setField(document: object, path: FieldPath, value: unknown): void {
  let holder = document as Record<string | number, unknown>;
  for (const [depth, key] of path.entries()) {
    const next = path[depth + 1];
    if (next === undefined) holder[key] = value;
    else holder = (holder[key] ??= typeof next === 'number' ? [] : {}) as typeof holder;
  }
}
