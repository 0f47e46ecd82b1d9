// What on a page may make its curves other than they seem.
import { placeOf } from '@pumpselect/tracing';
import type { Axis } from './chart/axis-titles';
import type { Panel } from './chart/panels';
import type { Line } from './curves/curve';
import { nameOf } from './curves/kinds';
import type { Stroke, Text } from './drawing';
import { STAGE_WORDS } from './facts/values';
import { type Box, boxAround, centreOf, distance, gapBetween, grown, lengthOf, widthOf } from './geometry';
import { isNumber, NUMBER, numberOf } from './text/numbers';
import { plain } from './text/phrases';
import { saysMore, titleOf } from './text/titles';

interface Warning {
  pattern: RegExp;
  /** Whether the figure that the pattern takes is harmless. */
  isHarmless?: (figure: number) => boolean;
  says: string;
}

const NOT_WATER = 'so its curves may not be for cold water';

const WARNINGS: Warning[] = [
  {
    pattern: new RegExp(
      String.raw`\b(?:per|pro|je|par|por|each) ${STAGE_WORDS}\b|/ ?${STAGE_WORDS}\b|single[ -]stage (?:perf|curve)`,
    ),
    says: 'so a curve may be that of one stage',
  },
  {
    pattern:
      /\b(?:[2-9]|two|three|zwei|due|dos|deux|duas) ?(?:x ?)?(?:pumps?|pumpen|pompes?|bombas?)\b|\b(?:in|en|em) (?:parall?el[oe]?|serie?s?)\b|parallel(?:betrieb| operation)/,
    says: 'so a curve may be that of several pumps',
  },
  {
    pattern:
      /(?:^|[\s([])[x×*·] ?10(?:0+|\^?-?[1-4])?(?![\d.,-])(?= ?[\])]| ?(?:gpm|us|m3|l\/|kw|m\b|ft))|^(?:[x×*·] ?10+|1e-?\d)$|(?:flow|capacity|gpm|m3\/h|l\/\w+)\W* [x×*] ?10|\b10\^?[23] ?(?:m3|l\/|gpm)|\b100+ ?(?:us ?)?(?:gpm|m3\/h|l\/\w+)[\])]/,
    says: 'so the numbers of an axis may have to be multiplied',
  },
  {
    pattern: new RegExp(String.raw`(${NUMBER}) ?(?:cst|cp\b|mm2\/s|mpa[ .·]?s)`),
    isHarmless: (figure) => figure <= 2,
    says: NOT_WATER,
  },
  { pattern: /\b(?:viscous|viskos\b|viscos[oa]\b|visqueux)/, says: NOT_WATER },
  {
    pattern: new RegExp(String.raw`(\d[\d.,]*) ?kg\/m3`),
    isHarmless: (figure) => Math.abs(figure - 1000) < 15,
    says: NOT_WATER,
  },
  {
    pattern: new RegExp(
      String.raw`(?:\bs\.?g\.?|sp\.? ?gr\.?|specific gravity|relative density) ?[:=]? ?(${NUMBER})`,
    ),
    isHarmless: (figure) => Math.abs(figure - 1) < 0.015 || figure === 1000,
    says: NOT_WATER,
  },
  {
    pattern: new RegExp(String.raw`(${NUMBER}) ?kg\/(?:dm3|l)\b`),
    isHarmless: (figure) => Math.abs(figure - 1) < 0.015 || figure === 1000,
    says: NOT_WATER,
  },
];
/** A longer text is prose, which speaks of what the pump can be used for. */
const LONGEST_NOTE = 90;
/** `Valid up to 20 mm²/s` is a limit, and not the liquid of the test. */
const LIMIT = /up to|\bmax|\bbis\b|fino a|hasta|jusqu|\bate\b|[<≤]/;

export function doubtsOfWords(texts: readonly Text[]): string[] {
  return WARNINGS.flatMap(({ pattern, isHarmless, says }) => {
    const telling = texts.find(({ text }) => {
      const found = text.length <= LONGEST_NOTE && pattern.exec(plain(text));
      return found && !(isHarmless && (isHarmless(numberOf(found[1]!, true)) || LIMIT.test(plain(text))));
    });
    return telling ? `it says "${telling.text}", ${says}` : [];
  });
}

/** `otherWords` are all but the labels of the axes that are read. */
export function doubtsOfAxes(panels: Panel[], used: Line[], otherWords: readonly Text[]): string[] {
  const inUse = [...new Set(used.flatMap((line) => [line.panel.flow, line.axis!]))];
  return [
    ...inUse
      .filter(({ isOnRules }) => !isOnRules)
      .map(
        ({ measures = 'flow' }) =>
          `its axis of ${nameOf({ measures })} has no ticks at its numbers, and is set by where they stand`,
      ),
    ...inUse
      .filter(({ isAmbiguous }) => isAmbiguous)
      .map(({ labels }) => `"${labels[0]!.word.text}" on an axis is read with a thousands mark`),
    ...inUse.flatMap((axis) => {
      const stray = otherWords.find(
        (word) => !word.isGuessed && isNumber(word.text) && isMisplaced(word, axis),
      );
      return stray
        ? `the number ${stray.text} does not fit the scale of its axis of ${nameOf({ measures: axis.measures ?? 'flow' })}`
        : [];
    }),
    ...inUse
      .flatMap(({ titles, notes }) => [...titles, ...notes])
      .filter(({ text, isGuessed }) => !isGuessed && saysMore(titleOf(text)))
      .map(
        ({ text }) => `an axis is titled "${text}", of which only the measure and the unit are understood`,
      ),
    ...panels.flatMap(({ axes }) => axes.filter(({ measures }) => !measures)).map(describeUnknown),
  ];
}

/** As the numbers of a spreadsheet's category axis do, which are evenly spaced whatever they are. */
function isMisplaced(word: Text, axis: Axis): boolean {
  const { isUpright, labelBox, extent, size } = axis;
  const { x, y } = centreOf(word.box);
  const [along, isInStrip] = isUpright
    ? [y, x > labelBox.left && x < labelBox.right]
    : [x, y > labelBox.top && y < labelBox.bottom];
  const fits = [true, false].some(
    (thousands) => Math.abs(placeOf(axis, numberOf(word.text, thousands)) - along) < size,
  );
  return isInStrip && !fits && along > extent[0] - size / 3 && along < extent[1] + size / 3;
}

export function describeUnknown({ titles, isForeign }: Axis): string {
  const title = titles.map(({ text }) => text).join(' ');
  return isForeign
    ? `an axis is titled "${title}", which is no pump's head, efficiency, power or NPSHr`
    : `an axis ${title ? `is titled only "${title}"` : 'has no title'}, which does not say what it measures`;
}

/** For a long line that runs from left to right, above or below a plot. */
export function strayCurveDoubt(lines: readonly Stroke[], frames: Box[]): string[] {
  const isStray = ({ points }: Stroke): boolean => {
    const box = boxAround(points);
    const isFunction = points.length > 8 && lengthOf(points) < 1.3 * distance(points[0]!, points.at(-1)!);
    const isInLine = ({ left, right }: Box): boolean =>
      box.left > left && box.right < right && widthOf(box) > 0.35 * (right - left);
    return (
      isFunction &&
      frames.some((frame) => isInLine(grown(frame, 10))) &&
      !frames.some((frame) => gapBetween(frame, box) === 0)
    );
  };
  return lines.some(isStray)
    ? ['a curve stands outside the charts that were read; its axes may have been missed']
    : [];
}
