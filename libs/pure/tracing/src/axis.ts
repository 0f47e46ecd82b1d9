import type { TracedAxis } from './tracing';

export type Calibration = Pick<TracedAxis, 'scale' | 'from' | 'to'>;

/** The number that a place on the page stands for, in the axis's unit. */
export function valueAt({ scale, from, to }: Calibration, at: number): number {
  const share = (at - from.at) / (to.at - from.at);
  return scale === 'log'
    ? from.value * (to.value / from.value) ** share
    : from.value + (to.value - from.value) * share;
}

/** The place on the page of a number in the axis's unit. */
export function placeOf({ scale, from, to }: Calibration, value: number): number {
  const share =
    scale === 'log'
      ? Math.log(value / from.value) / Math.log(to.value / from.value)
      : (value - from.value) / (to.value - from.value);
  return from.at + (to.at - from.at) * share;
}

/** Why an axis's marks give no scale, if they do not. */
export function calibrationFault({ scale, from, to }: Calibration): string | undefined {
  if (from.at === to.at) return 'its two marks are at one place; set them far apart';
  if (from.value === to.value) return 'its two marks have one value; give each its own';
  if (scale === 'log' && Math.min(from.value, to.value) <= 0)
    return 'a logarithmic axis has no zero; mark two values above it';
  return undefined;
}
