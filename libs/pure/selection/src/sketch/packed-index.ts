import { storeBytesFor } from './column-store';
import { HEADER_WORDS } from './format';
import type { Traits } from './traits';

/** Pumps with the same traits, that are all in doubt or all not. */
export interface Kind {
  traits: Traits;
  isInDoubt: boolean;
}

/** The sketches of a catalog. A pump goes by its place in these arrays, whose memory threads can share. */
export interface PackedIndex {
  /** What each pump was added under. */
  ids: Int32Array;
  headers: Float32Array;
  records: ArrayBufferLike;
  /** The word of `records` at which each pump's impellers begin. */
  starts: Int32Array;
  kindOf: Int32Array;
  kinds: Kind[];
  vendorOf: Int32Array;
  vendors: string[];
  /** The store of the grid's columns. It is empty until a search needs one. */
  columns: Uint32Array;
}

export interface IndexEntry {
  id: number;
  vendor: string;
  /** JSON. */
  traits: string;
  isInDoubt: boolean;
  sketch: Uint8Array;
}

const HEADER_BYTES = 4 * HEADER_WORDS;

function numberIn(numbers: Map<string, number>, key: string): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size));
  return number;
}

export function packIndex(
  entries: readonly IndexEntry[],
  allocate: (bytes: number) => ArrayBufferLike = (bytes) => new ArrayBuffer(bytes),
): PackedIndex {
  const integers = (): Int32Array => new Int32Array(allocate(4 * entries.length));
  const [ids, starts, kindOf, vendorOf] = [integers(), integers(), integers(), integers()];
  const headers = new Uint8Array(allocate(HEADER_BYTES * entries.length));
  const records = new Uint8Array(
    allocate(entries.reduce((sum, { sketch }) => sum + sketch.length - HEADER_BYTES, 0)),
  );
  const [traitNumbers, kindNumbers, vendors] = [
    new Map<string, number>(),
    new Map<number, number>(),
    new Map<string, number>(),
  ];
  const kinds: Kind[] = [];
  let bytes = 0;
  entries.forEach(({ id, vendor, traits, isInDoubt, sketch }, place) => {
    const key = 2 * numberIn(traitNumbers, traits) + Number(isInDoubt);
    if (!kindNumbers.has(key))
      kindNumbers.set(key, kinds.push({ traits: JSON.parse(traits) as Traits, isInDoubt }) - 1);
    ids[place] = id;
    starts[place] = bytes / 4;
    kindOf[place] = kindNumbers.get(key)!;
    vendorOf[place] = numberIn(vendors, vendor);
    headers.set(sketch.subarray(0, HEADER_BYTES), HEADER_BYTES * place);
    records.set(sketch.subarray(HEADER_BYTES), bytes);
    bytes += sketch.length - HEADER_BYTES;
  });
  return {
    ids,
    headers: new Float32Array(headers.buffer),
    records: records.buffer,
    starts,
    kindOf,
    kinds,
    vendorOf,
    vendors: [...vendors.keys()],
    columns: new Uint32Array(allocate(storeBytesFor(entries.length))),
  };
}
