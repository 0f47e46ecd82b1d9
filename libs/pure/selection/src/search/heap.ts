/** Whole numbers by falling key. It keeps them in flat arrays, since a search puts thousands in and takes few out. */
export class Heap {
  /** −∞ when it is empty. */
  topKey = -Infinity;
  private size = 0;
  private readonly items = [0];
  private readonly keys = [-Infinity];

  get top(): number {
    return this.items[0]!;
  }

  push(item: number, key: number): void {
    const { items, keys } = this;
    let at = this.size++;
    if (at === items.length) {
      items.push(item);
      keys.push(key);
    }
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent]! < key; at = parent, parent = (at - 1) >> 1) {
      items[at] = items[parent]!;
      keys[at] = keys[parent]!;
    }
    items[at] = item;
    keys[at] = key;
    this.topKey = keys[0]!;
  }

  pop(): void {
    const { items, keys } = this;
    const size = --this.size;
    const key = keys[size]!;
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1]! > keys[child]!) child++;
      if (keys[child]! <= key) break;
      items[at] = items[child]!;
      keys[at] = keys[child]!;
    }
    items[at] = items[size]!;
    keys[at] = key;
    this.topKey = size > 0 ? keys[0]! : -Infinity;
  }
}
