/** Postgres's `text` holds no NUL. This is for names that must be stored even when they are wrong. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}

/** A pattern for ILIKE that matches wherever `text` occurs as it is written. */
export function containing(text: string): string {
  return `%${storable(text).replace(/[\\%_]/g, '\\$&')}%`;
}
