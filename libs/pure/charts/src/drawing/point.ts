/** In the units of the axes, or in pixels once it is placed. */
export type Point = readonly [x: number, y: number];
