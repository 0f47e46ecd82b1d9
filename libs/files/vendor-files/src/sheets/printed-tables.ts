// Tables that a sheet prints: a check on its drawn curves, and the curves themselves where it draws none.
import { type CurveData, nameKey, Pchip } from '@pumpselect/curves';
import type { PrintedCurve, SheetPage } from '@pumpselect/tracing';
import type { FileOptions } from '../options/import-options';
import { amount, curveName, figure } from '../report/wording';
import { PageGap, type PagePump } from './page-pumps';

/** As parts of the curve's highest value, and of its last flow: tables are rounded, and often drawn up apart from the chart. */
const [VALUE_SLACK, FLOW_SLACK] = [0.04, 0.03];

/** A table often adds a motor's code to the model: `NX 50-5/1230` or `NX 50-5 M`. */
export function isRowOf(printed: string, model: string): boolean {
  const letters = [...nameKey(model)].map((letter) => letter.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&'));
  return new RegExp(`^${letters.join('\\s*')}(?:$|/|\\s+\\D)`, 'iu').test(printed);
}

/** Where a pump's drawn curves differ from the file's tables, in words. */
export function differencesFromTables(pump: PagePump, page: SheetPage, pages: SheetPage[]): string[] {
  const rows = pages.flatMap((other) =>
    other.printed
      .filter(({ model }) => (model ? isRowOf(model, pump.identity.model) : other === page))
      .filter(() => (other.tracing.pump.speedRpm ?? pump.identity.speedRpm) === pump.identity.speedRpm)
      .map((row) => ({ ...row, page: other.page })),
  );
  const differences = rows.flatMap((row) => {
    const drawn = pump.curves.filter(
      ({ quantity, impellerMm }) =>
        quantity === row.quantity &&
        (!row.impellerMm || !impellerMm || Math.abs(impellerMm - row.impellerMm) < 1),
    );
    const misses = drawn.map((curve) => missOf(curve, row));
    return misses.length > 0 && misses.every(Boolean) ? `${misses[0]} in the table on page ${row.page}` : [];
  });
  return [...new Set(differences)];
}

function missOf(curve: CurveData, row: PrintedCurve): string | undefined {
  const distinct = new Map(curve.flowsM3h.map((flow, at) => [flow, curve.values[at]!]));
  if (distinct.size < 2) return undefined;
  const line = new Pchip([...distinct.keys()], [...distinct.values()]);
  const slack = VALUE_SLACK * Math.max(...curve.values);
  for (const [at, flow] of row.flowsM3h.entries()) {
    if (flow < line.min || flow > line.max) continue;
    const near = [-1, 0, 1].map((side) => line.nearest(flow + side * FLOW_SLACK * line.max));
    const value = row.values[at]!;
    if (value < Math.min(...near, near[1]! - slack) || value > Math.max(...near, near[1]! + slack))
      return `its ${curveName(curve)} is drawn with ${amount(near[1]!, curve.quantity)} at ${figure(flow)} m³/h, against ${amount(value, curve.quantity)}`;
  }
  return undefined;
}

/** The pumps of a page's tables that no chart of the file shows. Throws a PageGap. */
export function pumpsInTables(
  { printed, tracing }: SheetPage,
  drawnModels: string[],
  options: FileOptions,
): PagePump[] {
  const { pump } = tracing;
  const rows = printed
    .filter(({ model }) => model ?? !tracing.curves.some(({ shows }) => shows))
    .map((row) => ({ ...row, model: row.model ?? pump.model ?? options.model }))
    .filter(({ model }) => !model || !drawnModels.some((drawn) => isRowOf(model, drawn)));
  return [...new Set(rows.map(({ model }) => model))].map((model) => {
    const [vendor, speedRpm] = [pump.vendor ?? options.vendor, pump.speedRpm ?? options.speed];
    if (!vendor || !model || !speedRpm) throw PageGap.of({ model, speed: speedRpm, vendor });
    const isPagesOwn = model === (pump.model ?? options.model);
    const curves = rows
      .filter((row) => row.model === model)
      .map(({ quantity, flowsM3h, values, impellerMm }) => ({
        quantity,
        flowsM3h,
        values,
        impellerMm: impellerMm ?? (isPagesOwn ? pump.impellerMm : undefined) ?? null,
      }));
    const stages = (isPagesOwn ? pump.stages : undefined) ?? options.stages ?? 1;
    return {
      identity: { vendor, model, speedRpm, stages },
      attributes: (isPagesOwn && pump.data) || {},
      curves,
      contours: [],
    };
  });
}
