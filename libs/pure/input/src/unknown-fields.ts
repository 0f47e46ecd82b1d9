/** A file that is no such document at all may have a million fields. A suggestion for each would help no one. */
const MOST_DESCRIBED = 20;

/** A message for each of the first unknown fields of one object, and one for all the rest. */
export function describeUnknownFields(
  names: readonly string[],
  describe: (name: string) => string,
): [name: string, message: string][] {
  const others = names.length - MOST_DESCRIBED - 1;
  return names
    .slice(0, MOST_DESCRIBED + 1)
    .map((name, index) => [
      name,
      index < MOST_DESCRIBED || others === 0
        ? describe(name)
        : `this field and ${others.toLocaleString('en-US')} more are not known either; check that this is the right file`,
    ]);
}
