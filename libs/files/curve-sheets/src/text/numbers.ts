/** A number as a sheet prints it, with no sign. */
export const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

const WHOLE_TEXT = /^[-−–]?\d+(?:[.,]\d+)*%?$/;
const GROUPED = /^[1-9]\d{0,2}(?:[.,]\d{3})+$/;

export function isNumber(text: string): boolean {
  return WHOLE_TEXT.test(text);
}

/** `1,450` may be either. */
export function mayBeThousands(text: string): boolean {
  return GROUPED.test(text);
}

/** With a point or a comma for its decimal mark. NaN if it is no number. */
export function numberOf(text: string, marksThousands = false): number {
  const digits = marksThousands && mayBeThousands(text) ? text.replace(/[.,]/g, '') : text.replace(',', '.');
  return Number(digits.replace(/^[−–]/, '-').replace(/%$/, '') || NaN);
}

export function medianOf(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The item with the lowest cost. Undefined if none has a cost below the limit. */
export function leastBy<Item>(
  items: readonly Item[],
  costOf: (item: Item) => number,
  limit = Infinity,
): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, limit];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}
