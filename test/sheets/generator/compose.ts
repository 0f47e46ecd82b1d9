import { drawChart } from './chart';
import { chooseCurves } from './curves';
import type { Drawing } from './drawing';
import { chooseFacts } from './facts';
import { chooseFamily } from './family';
import { Crowded, Page } from './page';
import type { Chart } from './panel';
import type { Random } from './random';
import { chooseStyle, type Style } from './style';
import { coverOf, drawTitleBlock } from './title-block';
import type { DrawnSheet, TruePump } from './truth';

/** Other pumps are tried this often on a crowded page, before the style is given up. */
const TRIES = 12;

export type Composition = Omit<DrawnSheet, 'file'> & { pages: Drawing[] };

interface ChartPage {
  page: Page;
  name: string;
  pumps: TruePump[];
  /** How the head curves' labels were placed, which is not as the style asks where that has no room. */
  placing: string;
}

export function compose(random: Random, medium: { isPicture: boolean; hasPages: boolean }): Composition {
  for (;;) {
    const style = chooseStyle(random, medium.isPicture);
    if (!medium.hasPages) Object.assign(style, { chartPages: 1, cover: false });
    const charts = chartPagesOf(random, style);
    if (charts.length < style.chartPages) continue;
    return {
      pages: [...(style.cover ? [coverOf(style)] : []), ...charts.map(({ page }) => page)],
      options: { vendor: style.vendor, ...(style.speedPrinted ? {} : { speed: style.speedRpm }) },
      traits: { ...style, labels: style.labels.endsWith('legend') ? style.labels : charts[0]!.placing },
      pumps: charts.flatMap(({ pumps }) => pumps),
    };
  }
}

function chartPagesOf(random: Random, style: Style): ChartPage[] {
  const charts: ChartPage[] = [];
  for (let tries = 0; tries < TRIES * style.chartPages && charts.length < style.chartPages; tries++) {
    try {
      const chart = drawChartPage(random, style, charts.length + (style.cover ? 2 : 1));
      if (charts.every(({ name }) => name !== chart.name)) charts.push(chart);
    } catch (error) {
      if (!(error instanceof Crowded)) throw error;
    }
  }
  return charts;
}

function drawChartPage(random: Random, style: Style, pageNumber: number): ChartPage {
  const page = new Page(style);
  const family = chooseFamily(random, style);
  if (new Set(family.members.map(({ label }) => label)).size < style.members)
    throw new Crowded('two labels are alike');
  const { performance } = family.members[0]!;
  const flowM3h = performance.bestFlowM3h * random.number(0.8, 1.1);
  const duty = style.dutyPoint ? { flowM3h, headM: performance.head_m(flowM3h) } : undefined;
  const chart: Chart = { family, duty, curves: chooseCurves(random, style, family) };
  const { facts, data } = chooseFacts(random, style, chart);
  const panels = drawChart(page, drawTitleBlock(page, family, facts, pageNumber), chart);
  const spans = new Map(panels.flatMap((panel) => panel.spans));

  const isOnePump = style.family === 'trims';
  const pumps = (isOnePump ? family.members.slice(0, 1) : family.members).map((own): TruePump => {
    const curves = chart.curves
      .filter(({ member = own, isInputPower }) => !isInputPower && (isOnePump || member === own))
      .map(({ quantity, member, fromM3h, toM3h, at }) => {
        return {
          quantity,
          impellerMm: member?.impellerMm ?? null,
          fromM3h,
          toM3h,
          at,
          span: spans.get(quantity)!,
        };
      });
    return {
      model: own.model,
      speedRpm: own.speedRpm,
      stages: own.stages,
      data,
      curves,
      hasContours: style.contours,
    };
  });
  return { page, name: family.name, pumps, placing: panels[0]!.placing };
}
