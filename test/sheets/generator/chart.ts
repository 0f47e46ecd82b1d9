import { drawFlowAxis, drawFlowTicks, flowAxisHeight } from './axes';
import type { Box } from './drawing';
import { type PanelPlan, panelsOf } from './layouts';
import { drawLegendRow } from './legend';
import type { Page } from './page';
import { type Chart, type DrawnPanel, drawPanel } from './panel';
import { linearScale, logScale, type Scale } from './scale';

const LEGEND_HEIGHT = 22;
const TALLEST_PANEL = 400;

/** Panels stand under each other; on a landscape page, three or more stand in two columns. */
export function drawChart(page: Page, area: Box, chart: Chart): DrawnPanel[] {
  const { style } = page;
  if (style.labels.endsWith('legend') && !style.legendInside) {
    drawLegendRow(
      page,
      chart.curves.filter(({ quantity }) => quantity === 'head_m'),
      [area.x + 20, area.y + 8],
    );
    area = { ...area, y: area.y + LEGEND_HEIGHT, height: area.height - LEGEND_HEIGHT };
  }
  const plans = panelsOf(style.layout);
  if (!style.landscape || plans.length < 3) return drawColumn(page, area, plans, chart);
  const width = area.width / 2;
  return [
    ...drawColumn(page, { ...area, width }, plans.slice(0, -2), chart),
    ...drawColumn(page, { ...area, x: area.x + width, width }, plans.slice(-2), chart),
  ];
}

function drawColumn(page: Page, area: Box, plans: PanelPlan[], chart: Chart): DrawnPanel[] {
  const { style } = page;
  const margin = (style.axisTitles === 'top' ? 6.2 : 4.8) * style.fontSize + 8;
  const hasRightAxis = plans.some(({ left, right }) => right || (left === 'head_m' && style.secondHeadAxis));
  const [x, width] = [area.x + margin, area.width - margin - (hasRightAxis ? margin : 18)];
  const flow = flowScale(page, chart, width);
  const axis = flowAxisHeight(style);
  const headroom = style.axisTitles === 'top' ? 2 * style.fontSize + 12 : style.fontSize + 7;
  const axes = (style.sharedFlowAxis ? 1 : plans.length) + (style.secondFlowAxis === 'none' ? 0 : 1);
  const weights = plans.map(({ left, right }): number =>
    left === 'head_m' ? 2.1 : left === 'npshr_m' ? 0.9 : right ? 1.4 : 1.2,
  );
  const perWeight =
    (area.height - axes * axis - plans.length * headroom) / weights.reduce((sum, one) => sum + one);

  let y = area.y + (style.secondFlowAxis === 'top' ? axis : 0);
  return plans.map((plan, at) => {
    const box = { x, y: y + headroom, width, height: Math.min(TALLEST_PANEL, perWeight * weights[at]!) };
    const isLast = at === plans.length - 1;
    const panel = drawPanel(page, box, plan, flow, chart);
    y = box.y + box.height;
    if (isLast || !style.sharedFlowAxis) {
      drawFlowAxis(page, box, flow, y, 1);
      y += axis;
    } else if (style.grid === 'ticks') drawFlowTicks(page, box, flow, y, 1);
    if (at === 0 && style.secondFlowAxis === 'top')
      drawFlowAxis(page, box, flow.inUnit(style.secondFlowUnit), box.y, -1);
    if (isLast && style.secondFlowAxis === 'below')
      drawFlowAxis(page, box, flow.inUnit(style.secondFlowUnit), y + 2, 1);
    return panel;
  });
}

function flowScale(page: Page, { curves, family }: Chart, width: number): Scale {
  const { style } = page;
  const least = Math.min(...curves.map(({ fromM3h }) => fromM3h));
  const most = Math.max(...curves.map(({ toM3h }) => toM3h));
  const labelPart =
    style.labels === 'end' ? (page.widthOf(family.members[0]!.label || 'NPSH') + 8) / width : 0.02;
  if (style.logFlow)
    return logScale(style.flowUnit, [least, least * (most / least) ** (1 / (1 - labelPart))]);
  const mostSteps = Math.min(13, Math.floor(width / (4 * style.fontSize)));
  return linearScale(style.flowUnit, [style.flowFromZero ? 0 : least, most / (1 - labelPart)], mostSteps);
}
