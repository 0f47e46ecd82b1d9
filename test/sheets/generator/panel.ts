import type { Quantity } from '@pumpselect/curves';
import { drawGrid, drawValueAxis, symbolOf } from './axes';
import { drawContours } from './contours';
import { type Curve, extentOf } from './curves';
import { type Box, comesNear, type Point } from './drawing';
import { drawDutyPoint, type Duty } from './duty-point';
import type { Family } from './family';
import { drawLabels } from './labels';
import type { PanelPlan } from './layouts';
import { drawLegendBox } from './legend';
import { Crowded, type Page } from './page';
import { drawCurve, Plot } from './plot';
import { linearScale, logScale, rightScale, type Scale } from './scale';
import type { Style } from './style';
import { unitFor } from './units';

/** What the panels of one page show. */
export interface Chart {
  family: Family;
  curves: Curve[];
  duty?: Duty;
}

export interface DrawnPanel {
  spans: [Quantity, number][];
  placing: string;
}

/** Draws all but the flow axis. */
export function drawPanel(page: Page, box: Box, plan: PanelPlan, flow: Scale, chart: Chart): DrawnPanel {
  const { style } = page;
  const curvesOf = (quantity: Quantity): Curve[] =>
    chart.curves.filter((curve) => curve.quantity === quantity);
  const colourOf = (quantity: Quantity): string | undefined =>
    plan.right && style.colours === 'by quantity' ? curvesOf(quantity)[0]!.pen.colour : undefined;
  const isHead = plan.left === 'head_m';
  const left = new Plot(box, flow, leftScale(style, plan, curvesOf(plan.left), box.height));
  const plots = new Map([[plan.left, left]]);
  drawGrid(page, box, flow, left.values);
  drawValueAxis(page, box, plan.left, left.values, -1, colourOf(plan.left));
  if (plan.right) {
    const part = plan.right === 'npshr_m' ? (isHead ? 0.45 : 0.7) : 0.95;
    const scale = rightScale(
      unitFor(plan.right, style),
      extentOf(curvesOf(plan.right))[1],
      left.values,
      part,
    );
    if (scale.ticks.length < 3) throw new Crowded('too few ticks on the right');
    plots.set(plan.right, new Plot(box, flow, scale));
    drawValueAxis(page, box, plan.right, scale, 1, colourOf(plan.right));
  } else if (isHead && style.secondHeadAxis) {
    drawValueAxis(page, box, 'head_m', left.values.inUnit(style.headUnit === 'm' ? 'ft' : 'm'), 1);
  }

  const lines = [...plots].flatMap(([quantity, plot]) =>
    curvesOf(quantity).map((curve) => {
      drawCurve(page, plot, curve);
      return {
        points: plot.pointsOf(curve, 200),
        label: labelOf(curve, plan, style),
        colour: curve.pen.colour,
      };
    }),
  );
  checkApart(
    lines.map(({ points }) => points),
    plan.right !== undefined,
  );
  const points = lines.flatMap((line) => line.points);
  const marks: Point[] = [];
  if (isHead && style.contours)
    marks.push(...drawContours(page, left, chart.family, curvesOf('head_m')[0]!.fromM3h, points));
  if (isHead && chart.duty) marks.push(...drawDutyPoint(page, left, chart.duty));
  const placing = drawLabels(page, box, lines, marks);
  if (isHead && style.legendInside) drawLegendBox(page, curvesOf('head_m'), box, [...points, ...marks]);
  return { spans: [...plots].map(([quantity, { values }]) => [quantity, values.span]), placing };
}

function leftScale(style: Style, { left, right }: PanelPlan, curves: Curve[], height: number): Scale {
  const unit = unitFor(left, style);
  const [least, most] = extentOf(curves);
  if (left === 'head_m' && style.logHead) return logScale(unit, [0.92 * least, 1.1 * most]);
  const fromZero = style.valuesFromZero || right !== undefined;
  const room = (style.contours && left === 'head_m' ? 0.12 : 0.08) * (fromZero ? most : most - least);
  const mostSteps = Math.max(4, Math.min(11, Math.floor(height / (2.1 * style.fontSize))));
  return linearScale(unit, [fromZero ? 0 : Math.max(0, least - room), most + room], mostSteps);
}

/** A curve needs a label where its axis does not say all that it is. */
function labelOf(
  { quantity, member, isInputPower }: Curve,
  plan: PanelPlan,
  style: Style,
): string | undefined {
  if (quantity === 'power_kw' && style.inputPower) return isInputPower ? 'P1' : 'P2';
  if (member?.label) return style.labels.endsWith('legend') ? undefined : member.label;
  return plan.right ? symbolOf(quantity, style) : undefined;
}

/** Curves may cross, but none ends on another, and one of the right axis does not run along the others. */
function checkApart(lines: Point[][], lastIsOnRight: boolean): void {
  const touches = ([x, y]: Point, own: Point[], margin: number): boolean =>
    lines.some((line) => line !== own && comesNear(line, { x, y, width: 0, height: 0 }, margin));
  if (lines.some((line) => touches(line.at(-1)!, line, 3))) throw new Crowded('a curve ends on another');
  // Efficiency curves from zero flow all start at one point, as an engineer knows.
  const startsAlone = (line: Point[]): boolean =>
    lines.every((other) => other === line || String(other[0]) !== String(line[0]));
  if (lines.some((line) => startsAlone(line) && touches(line[0]!, line, 1.8)))
    throw new Crowded('a curve starts on another');
  if (!lastIsOnRight) return;
  const last = lines.at(-1)!;
  const samples = last.filter((_, at) => at % 4 === 0);
  const touching = samples.filter((point) => touches(point, last, 2.5));
  if (touching.length > samples.length * (0.06 + 0.02 * lines.length))
    throw new Crowded('two curves run together');
}
