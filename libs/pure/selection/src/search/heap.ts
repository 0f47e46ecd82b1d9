/** Whole numbers by falling key. It keeps them in flat arrays, since a search puts thousands in and takes few out. */
export class Heap {
  private size: number;

  /** It takes over both arrays. */
  constructor(
    private readonly items: number[],
    private readonly keys: number[],
  ) {
    this.size = items.length;
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at, items[at]!, keys[at]!);
  }

  /** −∞ when it is empty. */
  get topKey(): number {
    return this.size > 0 ? this.keys[0]! : -Infinity;
  }

  get top(): number {
    return this.items[0]!;
  }

  /** Gives the top item a lower key, or with −∞ takes it out. */
  lowerTop(key: number): void {
    if (key > -Infinity) return this.sink(0, this.top, key);
    this.size--;
    this.sink(0, this.items[this.size]!, this.keys[this.size]!);
  }

  push(item: number, key: number): void {
    const { items, keys } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent]! < key; at = parent, parent = (at - 1) >> 1) {
      items[at] = items[parent]!;
      keys[at] = keys[parent]!;
    }
    items[at] = item;
    keys[at] = key;
  }

  private sink(from: number, item: number, key: number): void {
    const { items, keys, size } = this;
    let at = from;
    for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1]! > keys[child]!) child++;
      if (keys[child]! <= key) break;
      items[at] = items[child]!;
      keys[at] = keys[child]!;
    }
    items[at] = item;
    keys[at] = key;
  }
}
