// A legend names curves by their pens: a label has a sample of its line at its left.
import { colourGap, type Pen, type Stroke, type Text } from '../drawing';
import { boxAround, centreOf } from '../geometry';
import { leastBy } from '../text/numbers';
import type { Label } from './labels';

export interface LegendEntry {
  label: Label;
  pen: Pen;
}

/** Pens nearer than this are alike. */
const ALIKE = 1;

export function legendOf(labels: readonly Label[], samples: readonly Stroke[]): LegendEntry[] {
  const entries = labels.flatMap((label) => {
    const { box, size, runs } = label.text;
    if (runs !== 'right' || !(label.kind ?? label.member ?? label.isOther ?? label.bare)) return [];
    const gapOf = ({ points }: Stroke): number => {
      const sample = boxAround(points);
      const isLevel = Math.abs(centreOf(sample).y - centreOf(box).y) < 0.45 * size;
      return isLevel && sample.right < box.left + size / 4 ? box.left - sample.right : Infinity;
    };
    const pen = leastBy(samples, gapOf, 2 * size);
    return pen ? { label, pen } : [];
  });
  const isAligned = ({ box, size }: Text, other: Text): boolean =>
    Math.abs(box.bottom - other.box.bottom) < size / 3 ||
    (Math.abs(box.left - other.box.left) < size / 3 && Math.abs(box.bottom - other.box.bottom) < 3 * size);
  const listed = entries.filter((entry) =>
    entries.some((other) => other !== entry && isAligned(entry.label.text, other.label.text)),
  );
  // Labels that all have the same stroke beside them have leaders, or stand on the grid.
  return listed.filter((entry) => {
    const fellows = listed.filter((other) => other !== entry && isOfOneSort(other.label, entry.label));
    return fellows.length === 0 || fellows.some(({ pen }) => penGap(pen, entry.pen) >= ALIKE);
  });
}

function isOfOneSort(a: Label, b: Label): boolean {
  return !a.member === !b.member && !a.kind === !b.kind;
}

/** Which features of pens to compare. */
export type Features = Record<'colour' | 'dash' | 'width', boolean>;
const ALL: Features = { colour: true, dash: true, width: true };

export function penGap(a: Pen, b: Pen, { colour, dash, width }: Features = ALL): number {
  const apart = (one: number, other: number): number => Math.abs(Math.log((one + 0.05) / (other + 0.05)));
  const [one, other] = [a, b].map(({ dash: lengths }) => {
    const marks = lengths.filter((_, at) => at % 2 === 0);
    return [Math.max(...marks), Math.min(...marks), lengths[1] ?? lengths[0]!];
  }) as [number[], number[]];
  const dashes =
    a.dash.length > 0 && b.dash.length > 0
      ? 2.5 * one.reduce((sum, length, at) => sum + apart(length, other[at]!), 0)
      : a.dash.length + b.dash.length > 0
        ? 5
        : 0;
  return (
    (colour ? colourGap(a.colour, b.colour) / 30 : 0) +
    (dash ? Math.min(5, dashes) : 0) +
    (width ? 3 * apart(a.width, b.width) : 0)
  );
}

/** The one item whose pen is like this, by the features in which the items differ. */
export function byPen<Item>(pen: Pen, items: readonly Item[], penOf: (item: Item) => Pen): Item | undefined {
  const pens = items.map(penOf);
  const varies = (feature: keyof Features): boolean =>
    pens.some(
      (other) =>
        penGap(pens[0]!, other, { colour: false, dash: false, width: false, [feature]: true }) >= ALIKE,
    );
  const [colour, dash] = [varies('colour'), varies('dash')];
  const features = items.length === 1 ? ALL : { colour, dash, width: !colour && !dash };
  const [best, second] = items
    .map((item, at) => ({ item, gap: penGap(pen, pens[at]!, features) }))
    .sort((a, b) => a.gap - b.gap);
  return best &&
    best.gap < 2.5 * ALIKE &&
    (second?.gap ?? best.gap + ALIKE) >= best.gap + ALIKE / 2 &&
    (second ?? best.gap < ALIKE)
    ? best.item
    : undefined;
}
