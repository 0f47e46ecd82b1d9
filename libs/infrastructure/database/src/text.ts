/** Postgres's `text` holds no NUL. This is for names that must be stored even when they are wrong. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}

/** A pattern for LIKE that matches wherever `text` occurs as it is written. */
export function containing(text: string): string {
  return `%${storable(text).replace(/[\\%_]/g, '\\$&')}%`;
}

/** A `text[]` as Postgres writes it. `unnest` flattens an array of arrays, so a bulk statement takes each row's as text. */
export function arrayLiteral(texts: string[]): string {
  return `{${texts.map((text) => `"${storable(text).replace(/["\\]/g, '\\$&')}"`).join()}}`;
}
