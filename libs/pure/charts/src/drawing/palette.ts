/** Each is dark enough for text on white. */
export const COLOURS = {
  ink: '#1f2933',
  muted: '#5b6773',
  pump: '#0b62b0',
  plant: '#b4500a',
  pass: '#19703e',
  warn: '#8a5a00',
  fail: '#c02626',
};

export const TINTS = {
  grid: '#e4e8ec',
  axis: '#9aa5b1',
  faint: '#a9b4c0',
  pump: '#b3d1ee',
  asBuilt: '#d3e4f5',
  plant: '#e9b992',
  preferred: '#e6f4ea',
  excluded: '#f3f4f6',
};

export const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'wedge', 'cross'] as const;
export type Shape = (typeof SHAPES)[number];

export interface Stroke {
  colour: string;
  width?: number;
  dash?: string;
}

const SERIES_COLOURS = [COLOURS.pump, '#0b7a5c', '#a3328a', '#7a5c00', '#5746af', COLOURS.muted];
const SERIES_DASHES = [undefined, '9 3', '2 3', '9 3 2 3', '5 5', '12 3 2 3 2 3'];
export const SERIES_STYLES = SERIES_COLOURS.length;

/**
 * The look of the nth of several series: each differs in dash and shape too, so colour is never all that tells.
 * Once the colours are used up, they come again with other dashes and shapes, so no two of the first 36 look alike.
 */
export function seriesStyle(index: number): Stroke & { shape: Shape } {
  const i = index % SERIES_STYLES;
  const shifted = (index + Math.floor(index / SERIES_STYLES)) % SERIES_STYLES;
  return { colour: SERIES_COLOURS[i]!, dash: SERIES_DASHES[shifted], shape: SHAPES[shifted]!, width: 2 };
}
