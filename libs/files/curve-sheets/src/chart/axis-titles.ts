// Gives each scale the words that stand by it, and so its measure and its unit.
import type { Measure } from '@pumpselect/tracing';
import { findUnit, type Unit } from '@pumpselect/units';
import type { Text } from '../drawing';
import { type Box, centreOf, gapBetween } from '../geometry';
import { isNumber, leastBy } from '../text/numbers';
import { measuresIn, type Title, titleOf } from '../text/titles';
import type { Scale } from './scales';

export interface Axis extends Scale {
  measures?: Measure;
  unit?: Unit;
  includesMotor: boolean;
  /** The texts that it was named by. */
  titles: Text[];
  /** Words with no meaning of their own stand at its title, and may change it. */
  notes: Text[];
  /** Its title has words that are not known, so its measure must not be guessed. */
  isForeign: boolean;
}

/** In sizes of the labels' font. */
const [FARTHEST_TITLE, FARTHEST_UNKNOWN] = [7, 2.5];
const LONGEST_TITLE = 70;

export function titled(scales: Scale[], phrases: readonly Text[]): Axis[] {
  const found = new Map(scales.map((scale) => [scale, [] as { text: Text; title: Title; gap: number }[]]));
  for (const text of phrases) {
    if (text.text.length > LONGEST_TITLE || isNumber(text.text)) continue;
    const title = titleOf(text.text);
    // `Flow = 12 m³/h` is a remark.
    if (
      !(text.isGuessed && title.measures === 'flow') &&
      /(?:^|[\s=:])\d+(?:[.,]\d+)?(?:\s|$)/.test(title.name.replace(/\b(?:p|npsh) \d|[x×*] \d+/, ''))
    )
      continue;
    const isKnown = title.measures ?? title.unit;
    const fitting = scales.filter((scale) =>
      scale.isUpright
        ? title.measures !== 'flow'
        : text.runs === 'right' && (title.measures === 'flow' || !isKnown || isAmongLabels(text, scale)),
    );
    const scale = leastBy(fitting, (one) => gapOf(text, one), isKnown ? FARTHEST_TITLE : FARTHEST_UNKNOWN);
    if (scale) found.get(scale)!.push({ text, title, gap: gapOf(text, scale) });
  }
  return scales.map((scale) => {
    const near = found.get(scale)!.sort((a, b) => a.gap - b.gap);
    const suiting = near.filter(({ title }) => title.measures && title.name);
    const named = suiting.find(({ title }) => title.measures === 'flow') ?? suiting[0];
    const fits = ({ unit }: Title): boolean =>
      !!unit && (!named || measuresIn(unit).includes(named.title.measures!));
    const withUnit = named?.title.unit ? named : near.find(({ title }) => fits(title));
    const inLabels = scale.labels.some(({ word }) => word.text.endsWith('%')) ? findUnit('%') : undefined;
    const unit = withUnit?.title.unit ?? inLabels;
    const unknown = near.filter(
      ({ text, title }) =>
        !title.measures &&
        !text.isGuessed &&
        /\p{L}/u.test(title.name) &&
        (!withUnit || gapBetween(text.box, withUnit.text.box) < 1.5 * text.size),
    );
    const measures =
      named?.title.measures ??
      (unit?.symbol === '%' && unknown.some(({ title }) => title.name.length > 1)
        ? undefined
        : (withUnit?.title.measures ?? (inLabels && 'efficiency')));
    const titles = [
      ...new Set([...(measures ? [named] : unknown), withUnit].flatMap((one) => one?.text ?? [])),
    ];
    return {
      ...scale,
      measures,
      unit,
      titles,
      notes: unknown.flatMap(({ text }) =>
        titles.some(({ box }) => gapBetween(box, text.box) < text.size) && !titles.includes(text) ? text : [],
      ),
      includesMotor: named?.title.includesMotor ?? false,
      isForeign: !measures && unknown.length > 0,
    };
  });
}

/** As the `P2 [kW]` of a motor's chart is. The title of the panel below stands further out, or further down. */
function isAmongLabels({ box }: Text, { labelBox, extent, size }: Scale): boolean {
  const { x, y } = centreOf(box);
  return (
    x > (extent[0] + extent[1]) / 2 - 2 * size &&
    x < extent[1] &&
    Math.abs(y - centreOf(labelBox).y) < 2 * size
  );
}

/** The strip in which its labels stand, along its whole length. */
function stripOf({ isUpright, labelBox, extent }: Scale): Box {
  return isUpright
    ? { ...labelBox, top: extent[0], bottom: extent[1] }
    : { ...labelBox, left: extent[0], right: extent[1] };
}

/** In sizes of the labels' font. A title stands on the labels' side of the line, or at its far end. */
function gapOf(text: Text, scale: Scale): number {
  const { isUpright, across, facing, extent, size } = scale;
  const { x, y } = centreOf(text.box);
  const gap = gapBetween(text.box, stripOf(scale)) / size;
  const [along, side] = isUpright ? [y, x] : [x, y];
  const isInPlot = (side - across) * facing > 0 && along > extent[0] && (isUpright || along < extent[1]);
  const isUnder = isUpright && y > extent[1];
  return gap + (isInPlot ? 5 : 0) + (isUnder ? 3 : 0);
}
