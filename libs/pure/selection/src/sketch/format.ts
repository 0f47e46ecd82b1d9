// A sketch is a pump's curves as straight lines with known errors, in about 600 bytes. From it the search bounds what
// the pump can do, without fetching it. It is a header and a record for each impeller, in 4-byte words, little-endian.

/** Changes whenever a sketch or the traits of a pump would, so that the stored ones are made again. */
export const SKETCH_VERSION = 1;

/** The floats of the header. */
export const HEADER = {
  impellers: 0,
  /** The least part of the smallest impeller that may be cut. */
  smallestCut: 1,
  /** 0 without one. */
  price: 2,
  peakEfficiency: 3,
  /** Of all its NPSHr curves. */
  leastNpshr: 4,
  /** The viscosity parameter B at 1 cSt; 0 for an impeller that is not corrected. */
  lowestB: 5,
  highestB: 6,
  /** The most that a curve's last flow is of its best-efficiency flow. */
  mostOfBep: 7,
} as const;
export const HEADER_WORDS = 8;

/** The floats that begin an impeller's record. */
export const IMPELLER = {
  minFlow: 0,
  maxFlow: 1,
  /** The head that one step of a node stands for. */
  headUnit: 2,
  /** The true head is within this of the line through the nodes. */
  headError: 3,
  /** 0 without an efficiency curve. */
  bepFlow: 4,
  unitB: 5,
  /** The flows that the nodes of NPSHr span. Both are 0 where there are none. */
  npshrFrom: 6,
  npshrTo: 7,
  npshrUnit: 8,
  /** A trim towards the next larger impeller has at most this many times its flow on a parabola. */
  mostTrim: 9,
} as const;

/** Each curve has nodes at the ends of so many equal steps of flow. */
export const STEPS = 12;

/** Where each curve's 16-bit nodes begin in a record. The line of efficiency lies above it, and that of NPSHr below. */
export const NODES = { head: 20, efficiency: 20 + (STEPS + 1), npshr: 20 + 2 * (STEPS + 1) } as const;
export const IMPELLER_WORDS = 30;

export const MOST_NODE = 0xffff;
export const EFFICIENCY_UNIT = 2 / MOST_NODE;

/** Every bound is wider by this fraction: five times the precision of the data, and far more than any rounding. */
export const PADDING = 1e-4;
export const MORE = 1 + PADDING;
export const LESS = 1 - PADDING;
