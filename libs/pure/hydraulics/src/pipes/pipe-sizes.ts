import { velocityMS } from './velocity';

/** Nominal sizes (DN), rising. Each is taken as the bore, in mm. */
export const PIPE_SIZES_MM: readonly number[] = [
  15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000,
  1200, 1400, 1600, 1800, 2000,
];

/** Common practice for liquids as thin as water, in m/s. */
export const VELOCITY_BANDS = {
  suction: { minMS: 0.6, maxMS: 1.5 },
  discharge: { minMS: 1.5, maxMS: 3 },
} as const;

/** A real bore differs a little from its nominal size: DN 80, schedule 40, is 77.9 mm. */
const SAME_SIZE = 1.08;

/** The next size up from a pipe of this bore. */
export function nextPipeSizeMm(diameterMm: number): number | undefined {
  return PIPE_SIZES_MM.find((size) => size > diameterMm * SAME_SIZE);
}

export interface LineSize {
  diameterMm: number;
  velocityMS: number;
}

function sizesWithin(flowM3h: number, { minMS, maxMS }: { minMS: number; maxMS: number }): LineSize[] {
  return PIPE_SIZES_MM.map((diameterMm) => ({ diameterMm, velocityMS: velocityMS(flowM3h, diameterMm) }))
    .filter((size) => size.velocityMS <= maxMS)
    .filter((size, index) => index === 0 || size.velocityMS >= minMS);
}

/** The standard sizes that keep the velocity in each side's band, rising. A trickle gets the smallest size. */
export function lineSizes(flowM3h: number): { suction: LineSize[]; discharge: LineSize[] } {
  return {
    suction: sizesWithin(flowM3h, VELOCITY_BANDS.suction),
    discharge: sizesWithin(flowM3h, VELOCITY_BANDS.discharge),
  };
}
