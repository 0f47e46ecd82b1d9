import { axisOf } from './axis';
import { block, blockKey, type Marker, marker, stroked } from './marks';
import { COLOURS, TINTS } from './palette';
import { xAxisNodes } from './panels';
import { type Chart, moved, type SvgNode } from './svg';
import { FONT_SIZE, legend, LINE_HEIGHT, shortened, text, textWidth } from './text';

export interface Bar {
  label: string;
  /** In words and figures, what the bar shows. */
  reading: string;
  readingColour?: string;
  /** Laid end to end, one for each of the chart's `parts`. */
  lengths: number[];
  /** Where the chart's `pointer` stands. */
  pointer?: number;
}

interface Bars {
  width: number;
  description: string;
  /** With the unit. */
  title: string;
  parts: { label: string; fill: string }[];
  pointer?: Marker & { label: string };
  bars: readonly Bar[];
}

const ROW = 34;
const THICKNESS = 10;
const INSET = 14;

/** A bar for each row, under its label, so that long names fit a narrow page. */
export function barChart({ width, description, title, parts, pointer, bars }: Bars): Chart {
  const inner = width - 2 * INSET;
  const values = bars.flatMap((bar) => [bar.lengths.reduce((a, b) => a + b, 0), bar.pointer ?? 0]);
  const x = axisOf({ title, values }, 0, inner, 90);
  const keys = parts.map(({ label, fill }) => blockKey(label, fill));
  const heading = legend(
    title,
    pointer ? [...keys, { label: pointer.label, swatch: [marker(pointer)] }] : keys,
    width,
  );

  const barNodes = ({
    label,
    reading,
    readingColour = COLOURS.ink,
    lengths,
    pointer: at,
  }: Bar): SvgNode[] => {
    const middle = LINE_HEIGHT + THICKNESS / 2;
    let end = 0;
    const blocks = lengths.map((length, i) => {
      const left = x.at(end);
      end += length;
      return block(left, LINE_HEIGHT, x.at(end) - left, THICKNESS, parts[i]!.fill);
    });
    return [
      block(-1, 0, inner + 2, LINE_HEIGHT - 2, '#ffffff'),
      text(0, FONT_SIZE, shortened(label, inner - textWidth(reading) - 10), { fill: COLOURS.ink }),
      text(inner, FONT_SIZE, reading, { textAnchor: 'end', fill: readingColour }),
      ...blocks,
      ...(pointer && at !== undefined
        ? [
            stroked(
              [
                [x.at(end), middle],
                [x.at(at), middle],
              ],
              { colour: TINTS.axis },
            ),
            moved(x.at(at), middle, [marker(pointer)]),
          ]
        : []),
    ];
  };
  const height = bars.length * ROW;
  const rows = bars.map((bar, i) => moved(0, i * ROW, barNodes(bar)));
  const nodes = [...heading.nodes, moved(INSET, heading.height, [...xAxisNodes(x, inner, height), ...rows])];
  return { width, height: heading.height + height + LINE_HEIGHT + 2, description, nodes };
}
