import type { CurveData, Quantity } from '@pumpselect/curves';
import { impellerSize } from '@pumpselect/wording';
import { dots, line, type Mark } from '../drawing/marks';
import { COLOURS, seriesStyle, type Stroke } from '../drawing/palette';
import type { Panel } from '../drawing/panels';
import type { Chart } from '../drawing/svg';
import { type ChartOptions, chartOverFlow, type FlowPanel, flowPanels } from './over-flow';

/** Something found at one point of a curve. */
export interface CurveFinding {
  /** Written beside the point, such as its number in a list. */
  label: string;
  message: string;
  severity: 'error' | 'warning' | 'note';
  quantity?: Quantity;
  flowM3h?: number;
  value?: number;
}

export interface PublishedPump {
  name: string;
  /** The vendor's points. */
  curves: readonly CurveData[];
  /** The curves as the solver reads them. Default: straight lines through the points. */
  sampledCurves?: readonly (CurveData & { derived?: boolean })[];
  findings?: readonly CurveFinding[];
}

/** More points than this on a curve would hide it. */
const MOST_DOTS = 40;
const FOR_ALL_IMPELLERS: Stroke = { colour: COLOURS.ink, width: 2 };
const FINDING_MARKERS = {
  error: { legend: 'Error', colour: COLOURS.fail, shape: 'cross', radius: 6 },
  warning: { legend: 'Warning', colour: COLOURS.warn, shape: 'triangle', radius: 7, hollow: true },
  note: { legend: 'Note', colour: COLOURS.ink, shape: 'circle', radius: 6, hollow: true },
} as const;

type Placed = CurveFinding & { flowM3h: number; value: number };

function findingMarks(panel: FlowPanel, findings: readonly Placed[]): Mark[] {
  return Object.entries(FINDING_MARKERS).flatMap(([severity, style]) => {
    const own = findings.filter((finding) => finding.severity === severity);
    return dots(
      own.map(({ flowM3h, value, label, message }) => ({
        at: panel.point(flowM3h, value),
        label,
        title: message,
      })),
      style,
      style.legend,
    );
  });
}

/** A pump's curves as its vendor published them, one for each impeller, with any findings marked. */
export function publishedChart(pump: PublishedPump, options: ChartOptions): Chart {
  const { name, curves, findings = [] } = pump;
  const sampled: NonNullable<PublishedPump['sampledCurves']> = pump.sampledCurves ?? curves;
  const { units } = options;
  const impellers = [...new Set(sampled.flatMap(({ impellerMm }) => impellerMm ?? []))].sort((a, b) => b - a);
  const styleOf = ({ impellerMm }: CurveData): Stroke =>
    impellerMm === null ? FOR_ALL_IMPELLERS : seriesStyle(impellers.indexOf(impellerMm));
  const placed = findings.filter(
    (finding): finding is Placed => finding.flowM3h !== undefined && finding.value !== undefined,
  );

  const panelOf = (panel: FlowPanel, quantity: Quantity, noun: string): Panel => {
    const own = <T extends { quantity?: Quantity }>(all: readonly T[]): T[] =>
      all.filter((item) => item.quantity === quantity);
    const lines = own(sampled)
      .toReversed()
      .flatMap((curve) => {
        const size = curve.impellerMm === null ? undefined : impellerSize(curve.impellerMm, units);
        const named = size ?? (impellers.length > 1 ? 'All impellers' : undefined);
        const legend = curve.derived ? `${named ?? ''} (worked out)`.trim() : named;
        return line(panel.points(curve), styleOf(curve), {
          legend,
          readAs: size ? `${noun}, ${size}` : noun,
        });
      });
    const points = own(curves)
      .filter(({ values }) => values.length <= MOST_DOTS)
      .flatMap((curve) =>
        dots(
          panel.points(curve).map((at) => ({ at })),
          { colour: styleOf(curve).colour, radius: 3.4 },
        ),
      );
    const values = [
      ...own(sampled).flatMap((curve) => curve.values),
      ...own(placed).map(({ value }) => value),
    ];
    const marks = [...lines, ...points, ...findingMarks(panel, own(placed))];
    return values.length > 0
      ? panel.with(
          values.map((value) => 1.06 * value),
          marks,
        )
      : { ...panel.with([], [], 'There is no such curve'), height: 40 };
  };
  const { head, efficiency, power, npsh } = flowPanels([], units);
  const flows = [...sampled.flatMap(({ flowsM3h }) => flowsM3h), ...placed.map(({ flowM3h }) => flowM3h)];
  return chartOverFlow(options, `The published curves of ${name}, for cold water.`, flows, [
    panelOf(head, 'head_m', 'Head'),
    panelOf(efficiency, 'efficiency_pct', 'Efficiency'),
    panelOf(power, 'power_kw', 'Power'),
    panelOf(npsh, 'npshr_m', 'NPSHr'),
  ]);
}
