import type { Labels } from './labels';
import { COLOURS, type Shape, type Stroke } from './palette';
import type { Point } from './point';
import { moved, node, pathThrough, px, type SvgNode } from './svg';
import type { Key } from './text';

/** The inside of a panel's axes. */
export interface Area {
  height: number;
  place: (point: Point) => Point;
  labels: Labels;
}

/** One thing drawn in a panel. */
export interface Mark {
  key?: Key;
  draw: (area: Area) => SvgNode[];
  /** A curve that a cursor reads. */
  reading?: { label: string; colour: string; points: readonly Point[] };
}

const OUTLINES: Record<Shape, (r: number) => string> = {
  circle: (r) => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`,
  square: (r) => polygon(0.85 * r, [-1, -1], [1, -1], [1, 1], [-1, 1]),
  triangle: (r) => polygon(r, [0, -1.2], [1.1, 0.8], [-1.1, 0.8]),
  wedge: (r) => polygon(r, [0, 1.2], [1.1, -0.8], [-1.1, -0.8]),
  diamond: (r) => polygon(1.25 * r, [0, -1], [1, 0], [0, 1], [-1, 0]),
  cross: (r) =>
    polygon(
      r / 2.5,
      [0, -1],
      [2, -3],
      [3, -2],
      [1, 0],
      [3, 2],
      [2, 3],
      [0, 1],
      [-2, 3],
      [-3, 2],
      [-1, 0],
      [-3, -2],
      [-2, -3],
    ),
};

function polygon(scale: number, ...corners: Point[]): string {
  return `${pathThrough(corners.map(([x, y]) => [x * scale, y * scale]))}Z`;
}

export interface Marker {
  colour: string;
  shape?: Shape;
  radius?: number;
  hollow?: boolean;
}

export function marker({ colour, shape = 'circle', radius = 4.5, hollow }: Marker): SvgNode {
  const paint = hollow
    ? { fill: 'none', stroke: colour, strokeWidth: 1.5 }
    : { fill: colour, stroke: '#ffffff', strokeWidth: 0.8 };
  return node('path', { d: OUTLINES[shape](radius), ...paint });
}

export function stroked(points: readonly Point[], { colour, width = 1, dash }: Stroke): SvgNode {
  return node('path', {
    d: pathThrough(points),
    fill: 'none',
    stroke: colour,
    strokeWidth: width,
    strokeDasharray: dash,
    strokeLinejoin: 'round',
  });
}

export function block(x: number, y: number, width: number, height: number, fill: string): SvgNode {
  return node('rect', { x: px(x), y: px(y), width: px(Math.max(width, 0)), height: px(height), fill });
}

export const blockKey = (label: string, fill: string): Key => ({
  label,
  swatch: [block(-10, -6, 20, 12, fill)],
});

interface LineOptions {
  legend?: string;
  /** Its name in a readout. */
  readAs?: string;
  /** Written at its end. */
  label?: string;
}

export function line(
  points: readonly Point[],
  stroke: Stroke,
  { legend, readAs, label }: LineOptions = {},
): Mark[] {
  const end = points.at(-1);
  if (!end) return [];
  return [
    {
      key: legend
        ? {
            label: legend,
            swatch: [
              stroked(
                [
                  [-12, 0],
                  [12, 0],
                ],
                stroke,
              ),
            ],
          }
        : undefined,
      reading: readAs ? { label: readAs, colour: stroke.colour, points } : undefined,
      draw: (area) => {
        const placed = points.map(area.place);
        area.labels.avoid(placed);
        if (label) area.labels.add(area.place(end), label, COLOURS.muted);
        return [stroked(placed, stroke)];
      },
    },
  ];
}

export interface Dot {
  at: Point;
  label?: string;
  /** Shown under the pointer. */
  title?: string;
  href?: string;
}

export function dots(all: readonly Dot[], style: Marker, legend?: string): Mark[] {
  if (all.length === 0) return [];
  const symbol = marker(style);
  const drawn = ({ at, label, title, href }: Dot, area: Area): SvgNode => {
    if (label) area.labels.add(area.place(at), label, style.colour);
    const dot = moved(...area.place(at), title ? [node('title', {}, title), symbol] : [symbol]);
    // Not a link, since thousands of them would trap a keyboard: the page follows a click, and lists the same pumps.
    return { ...dot, attributes: { ...dot.attributes, 'data-href': href } };
  };
  return [
    {
      key: legend ? { label: legend, swatch: [symbol] } : undefined,
      draw: (area) => all.map((dot) => drawn(dot, area)),
    },
  ];
}

/** The area between two curves. */
export function ribbon(
  lower: readonly Point[],
  upper: readonly Point[],
  fill: string,
  legend: string,
): Mark[] {
  if (lower.length === 0 || upper.length === 0) return [];
  const outline = [...lower, ...upper.toReversed()];
  return [
    {
      key: blockKey(legend, fill),
      draw: ({ place, labels }) => {
        const placed = outline.map(place);
        labels.avoid(placed);
        return [node('path', { d: `${pathThrough(placed)}Z`, fill })];
      },
    },
  ];
}

/** The whole height of a panel, between two values of x. */
export function span(from: number, to: number, fill: string, legend?: string): Mark {
  return {
    key: legend ? blockKey(legend, fill) : undefined,
    draw: ({ place, height }) => {
      const [[left], [right]] = [place([from, 1]), place([to, 1])];
      // Translucent, so that the grid shows through.
      const { attributes } = block(left, 0, right - left, height, fill);
      return [node('rect', { ...attributes, fillOpacity: 0.7 })];
    },
  };
}

export function upright(x: number, stroke: Stroke): Mark {
  return {
    draw: ({ place, height }) => {
      const [at] = place([x, 1]);
      return [
        stroked(
          [
            [at, 0],
            [at, height],
          ],
          stroke,
        ),
      ];
    },
  };
}
