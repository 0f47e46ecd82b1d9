// Reads a file's pages together: a chart may be shown twice, and a pump's data may stand on other pages.
import { nameKey } from '@pumpselect/curves';
import { type SheetPage, type TracedCurve, valueAt } from '@pumpselect/tracing';
import { settled, type Statement } from './facts/page-facts';
import type { ReadPage } from './read-page';

const IDENTITY = ['model', 'speedRpm', 'stages', 'impellerMm'];
const NAMES: Record<string, string> = { stages: 'numbers of stages', impellerMm: 'impellers' };
/** As a part of a curve's highest value. */
const SAME_CURVE = 0.01;

export function wholeSheet(pages: ReadPage[]): SheetPage[] {
  const repeated = new Map<ReadPage, ReadPage>();
  const charts: ReadPage[] = [];
  for (const page of pages.filter(hasCurves)) {
    const earlier = charts.find((other) => isRepeatOf(page, other));
    if (earlier) repeated.set(page, earlier);
    else charts.push(page);
  }
  const modelByPage = new Map(pages.map((page) => [page, modelOf(page)]));
  const models = new Set(charts.map((page) => nameKey(modelByPage.get(page) ?? '')));
  return pages.map((page) => {
    const own = modelByPage.get(page);
    const speaksOfIt = (other: ReadPage): boolean => {
      if (!charts.includes(page)) return false;
      if (hasCurves(other)) return repeated.get(other) === page;
      const named = other.statements.find(({ name, rank }) => name === 'model' && rank > 0)?.value as
        string | undefined;
      // A page that is headed by a sister model may hold a chart that was not read.
      const heading = modelByPage.get(other);
      if (own && heading && seriesOf(heading) === seriesOf(own) && !isSameModel(heading, own)) return false;
      if (models.size === 1) return !named || !own || isSameModel(named, own);
      return own !== undefined && nameKey(named ?? heading ?? '') === nameKey(own);
    };
    return sheetPageOf(
      page,
      pages.filter(speaksOfIt).flatMap(({ statements }) => statements),
      repeated.get(page),
    );
  });
}

const hasCurves = ({ curves }: ReadPage): boolean => curves.some(({ shows }) => shows);
const modelOf = ({ statements }: ReadPage): string | undefined => settled(statements).facts.model;

const seriesOf = (model: string): string => /^\D*/.exec(nameKey(model))![0];

/** One may go on with the codes of materials and seals: `NX 32` and `NX 32 A-F-BQQE`. */
function isSameModel(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b) || a.startsWith(`${b} `) || b.startsWith(`${a} `);
}

function isRepeatOf(page: ReadPage, earlier: ReadPage): boolean {
  const [model, earlierModel] = [modelOf(page), modelOf(earlier)];
  if (model && earlierModel && !isSameModel(model, earlierModel)) return false;
  const [speed, earlierSpeed] = [page, earlier].map(({ statements }) => settled(statements).facts.speedRpm);
  if (speed && earlierSpeed && speed !== earlierSpeed) return false;
  const figuresOf = ({ axes }: ReadPage, { points, flowAxis, valueAxis }: TracedCurve): number[][] => [
    [points[0]!, points.at(-1)!].map(({ x }) => valueAt(axes[flowAxis!]!, x)),
    [points[0]!, points.at(-1)!].map(({ y }) => valueAt(axes[valueAxis!]!, y)),
  ];
  const isNear = (a: number[], b: number[]): boolean =>
    a.every((value, at) => Math.abs(value - b[at]!) <= 2 * SAME_CURVE * Math.max(...b));
  return page.curves
    .filter(({ shows }) => shows && shows !== 'contour')
    .every((curve) =>
      earlier.curves.some(
        (other) =>
          other.shows === curve.shows &&
          figuresOf(page, curve).every((figures, at) => isNear(figures, figuresOf(earlier, other)[at]!)),
      ),
    );
}

/** What the page says itself holds over what others say. */
function sheetPageOf(read: ReadPage, others: Statement[], earlier: ReadPage | undefined): SheetPage {
  const { page, width, height, source, frames, axes, printed, turn } = read;
  const isOpen = ({ name, rank }: Statement): boolean =>
    !read.statements.some((own) => own.name === name) &&
    (rank > 1 || !IDENTITY.includes(name) || name === 'model');
  const statements = [...read.statements, ...others.filter(isOpen)];
  const { facts, unsettled } = settled(statements);
  const { model, speedRpm, stages, impellerMm, ...data } = facts;
  const curves: TracedCurve[] = earlier
    ? read.curves.map(({ points, flowAxis, valueAxis }) => ({ points, flowAxis, valueAxis }))
    : read.curves;
  const open = unsettled.filter(
    (name) => NAMES[name] && curves.some((curve) => curve.shows === 'head' && !(name in curve)),
  );
  return {
    page,
    width,
    height,
    source,
    frames,
    tracing: {
      page,
      ...(turn && { turn }),
      pump: { model, speedRpm, stages, impellerMm, data },
      axes,
      curves,
    },
    printed,
    doubts: [...read.doubts, ...open.map((name) => `it gives different ${NAMES[name]}, and none is used`)],
    ...(read.remarks.length > 0 && { remarks: read.remarks }),
    ...(model &&
      !statements.some(({ name, rank }) => name === 'model' && rank > 0) && { isModelAssumed: true }),
    ...(earlier && { repeats: earlier.page }),
    reason: earlier ? `it repeats the chart of page ${earlier.page}` : read.reason,
  };
}
