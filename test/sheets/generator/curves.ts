import type { Quantity } from '@pumpselect/curves';
import { evenly, type Pen } from './drawing';
import type { Family, Member } from './family';
import { panelsOf } from './layouts';
import type { Random } from './random';
import type { Style } from './style';

const PALETTE = ['#0b4f9c', '#c8281e', '#1a8a3a', '#d97a00', '#8a2fa8'];
const DASHES = [undefined, [7, 3], [2, 2], [9, 2.5, 2, 2.5], [14, 3]];
const QUANTITY_COLOURS = {
  head_m: '#0b4f9c',
  efficiency_pct: '#1a8a3a',
  power_kw: '#c8281e',
  npshr_m: '#6a3d9a',
};

/** A curve to be drawn, in catalog units. */
export interface Curve {
  quantity: Quantity;
  /** Absent where it is drawn once for the whole family. */
  member?: Member;
  /** The motor's input, P1, which is no curve of the pump. */
  isInputPower?: boolean;
  fromM3h: number;
  toM3h: number;
  at(flowM3h: number): number;
  pen: Pen;
}

export function chooseCurves(random: Random, style: Style, { members }: Family): Curve[] {
  const quantities = panelsOf(style.layout).flatMap(({ left, right }) => (right ? [left, right] : [left]));
  const start = style.curvesFromZero && style.flowFromZero ? 0 : random.number(0.2, 0.4);
  const laterStart = Math.max(start, random.number(0.25, 0.45));
  return quantities.flatMap((quantity) => {
    const startsLater = random.chance(
      { head_m: 0, power_kw: 0, efficiency_pct: 0.4, npshr_m: 0.75 }[quantity],
    );
    const curveOf = ({ performance }: Member, at?: number): Curve => ({
      quantity,
      member: at === undefined ? undefined : members[at],
      fromM3h: (startsLater ? laterStart : start) * performance.bestFlowM3h,
      toM3h: performance.lastFlowM3h,
      at: performance[quantity],
      pen: penOf(style, quantity, at),
    });
    if (isShared(quantity, style)) return [curveOf(members[0]!)];
    const curves = members.map(curveOf);
    return quantity === 'power_kw' && style.inputPower ? [...curves, inputPowerOf(curves[0]!)] : curves;
  });
}

function isShared(quantity: Quantity, { family, ownNpshr }: Style): boolean {
  if (family === 'single') return false;
  return quantity === 'npshr_m' ? !ownNpshr : quantity === 'efficiency_pct' && family === 'stages';
}

/** A motor has a fixed loss, and one that grows with its load. */
function inputPowerOf(shaft: Curve): Curve {
  const fixedKw = 0.06 * shaft.at(shaft.toM3h);
  return { ...shaft, isInputPower: true, at: (flow) => 1.09 * shaft.at(flow) + fixedKw };
}

function penOf(style: Style, quantity: Quantity, member?: number): Pen {
  const width = quantity === 'head_m' ? style.lineWidth : Math.max(0.9, 0.8 * style.lineWidth);
  const ownDash = style.dashedNpshr && quantity === 'npshr_m' ? [5, 2] : undefined;
  if (style.labels === 'dash legend') {
    // A shared curve must not look like the member whose line is solid.
    if (member === undefined) return { colour: '#6a3d9a', width };
    return { colour: style.colours === 'black' ? '#000000' : style.houseColour, width, dash: DASHES[member] };
  }
  const colour = {
    black: '#000000',
    house: style.houseColour,
    'by quantity': QUANTITY_COLOURS[quantity],
    'by member': member === undefined ? '#000000' : PALETTE[member]!,
  }[style.colours];
  return { colour, width, dash: ownDash };
}

/** The least and the greatest value of all the curves. */
export function extentOf(curves: Curve[]): [number, number] {
  const values = curves.flatMap((curve) => evenly(curve.fromM3h, curve.toM3h, 20).map(curve.at));
  return [Math.min(...values), Math.max(...values)];
}
