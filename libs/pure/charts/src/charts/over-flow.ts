import type { Series } from '@pumpselect/curves';
import { type Measure, toDisplay, unitOf, type UnitSystem } from '@pumpselect/hydraulics';
import type { Offer } from '@pumpselect/selection';
import { labelledFor, OFFER } from '@pumpselect/wording';
import type { Mark } from '../drawing/marks';
import type { Point } from '../drawing/point';
import { type Panel, stackedChart } from '../drawing/panels';
import type { Chart } from '../drawing/svg';

export interface ChartOptions {
  /** In pixels. Text keeps its size at any width. */
  width: number;
  units: UnitSystem;
}

/** One of the four quantities that are drawn over flow, in the units asked for. */
export class FlowPanel {
  constructor(
    private readonly name: string,
    private readonly measure: Measure | '%',
    private readonly units: UnitSystem,
    private readonly height: number,
  ) {}

  point(flowM3h: number, value: number): Point {
    return [toDisplay(flowM3h, 'flow', this.units), this.display(value)];
  }

  points(series: Series | null): Point[] {
    return series?.flowsM3h.map((flow, i) => this.point(flow, series.values[i]!)) ?? [];
  }

  /** The axis spans `values`, which are metric. */
  with(values: readonly number[], marks: Mark[], note?: string): Panel {
    const unit = this.measure === '%' ? '%' : unitOf(this.measure, this.units);
    const y = { title: `${this.name} (${unit})`, values: values.map((value) => this.display(value)) };
    return { y, height: this.height, marks, unit, note };
  }

  private display(value: number): number {
    return this.measure === '%' ? value : toDisplay(value, this.measure, this.units);
  }
}

export type FlowPanels = Record<'head' | 'efficiency' | 'power' | 'npsh', FlowPanel>;

export function flowPanels(offers: readonly Offer[], units: UnitSystem): FlowPanels {
  return {
    head: new FlowPanel(labelledFor(offers, OFFER.head).label, 'head', units, 230),
    efficiency: new FlowPanel('Efficiency', '%', units, 100),
    power: new FlowPanel(labelledFor(offers, OFFER.power).label, 'power', units, 100),
    npsh: new FlowPanel('NPSH', 'head', units, 140),
  };
}

export function chartOverFlow(
  { width, units, offers = [] }: ChartOptions & { offers?: readonly Offer[] },
  description: string,
  flowsM3h: readonly number[],
  panels: readonly Panel[],
): Chart {
  const unit = unitOf('flow', units);
  const values = flowsM3h.map((flow) => toDisplay(flow, 'flow', units));
  const title = `${labelledFor(offers, OFFER.flow).label} (${unit})`;
  return stackedChart({ width, description, x: { title, unit, values }, panels });
}
