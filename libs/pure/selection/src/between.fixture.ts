import fc from 'fast-check';

const STEPS = 1000;

/** Numbers spread evenly from `min` to `max`, for property tests. `fc.double` would crowd them near zero. */
export const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: STEPS })).map((step) => min + ((max - min) * step) / STEPS);
