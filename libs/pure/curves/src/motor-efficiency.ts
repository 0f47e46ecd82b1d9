/** Rated kW and efficiency in %, based on the IE3 class of IEC 60034-30-1 for four poles at 50 Hz. */
// prettier-ignore
const IE3 = [
  [0.12, 64.8], [0.18, 69.9], [0.25, 73.5], [0.37, 77.3], [0.55, 80.8], [0.75, 82.5], [1.1, 84.1], [1.5, 85.3],
  [2.2, 86.7], [3, 87.7], [4, 88.6], [5.5, 89.6], [7.5, 90.4], [11, 91.4], [15, 92.1], [18.5, 92.6], [22, 93],
  [30, 93.6], [37, 93.9], [45, 94.2], [55, 94.6], [75, 95], [90, 95.2], [110, 95.4], [132, 95.6], [160, 95.8],
  [200, 96],
] as const;

/** Flat arrays, since a ranking by life-cycle cost asks for thousands of motors. */
const KW = Float64Array.from(IE3, ([kw]) => kw);
const PCT = Float64Array.from(IE3, ([, pct]) => pct);

/** The efficiency of an IE3 motor of this rating, as a fraction: linear between the sizes, and level beyond them. */
export function motorEfficiency(ratedKw: number): number {
  let next = 0;
  while (next < KW.length && KW[next]! < ratedKw) next++;
  if (next === 0) return PCT[0]! / 100;
  const low = PCT[next - 1]!;
  if (next === KW.length) return low / 100;
  return (low + ((PCT[next]! - low) * (ratedKw - KW[next - 1]!)) / (KW[next]! - KW[next - 1]!)) / 100;
}
