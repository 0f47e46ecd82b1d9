// What a click on the page means, under each tool.
import {
  distanceBetween,
  fromZeroFlow,
  indexOfLeast,
  isFlowAxis,
  joinedPoints,
  type Measure,
  nearestStretch,
  type PagePoint,
  type PageTracing,
  placeForPoint,
  pointOnAxis,
  type Shown,
  type TracedCurve,
  withAxis,
  withCurve,
  withNewCurve,
  withoutCurve,
  withPicked,
} from '@pumpselect/tracing';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useLayoutEffect, useRef, useState } from 'react';
import { useUnits } from '../shell/units';
import type { DiameterUnit } from './labels';

export interface Selection {
  curve?: number;
  point?: number;
  axis?: number;
  mark?: 'from' | 'to';
}

export type Tool =
  | { is: 'select' | 'draw' }
  /** `joins`: the line goes on the selected curve. */
  | { is: 'trace'; joins?: boolean }
  /** `axis`: the one that is mended. */
  | { is: 'axis'; measures: Measure | undefined; axis?: number; clicks: PagePoint[] };

/** Changes that follow each other in one `group` are undone together. */
export type Change = (update: (tracing: PageTracing) => PageTracing, group?: string) => void;

export interface Editor {
  tracing: PageTracing;
  change: Change;
  selection: Selection;
  select: (selection: Selection) => void;
  tool: Tool;
  /** Without a selection, only Select keeps the one there is. */
  take: (tool: Tool, selection?: Selection) => void;
  /** Of new curves. Absent: what the axis beside each measures. */
  kind: Shown | undefined;
  setKind: (kind: Shown | undefined) => void;
  diameterUnit: DiameterUnit;
  setDiameterUnit: (unit: DiameterUnit) => void;
  tracer: UseMutationResult<PagePoint[], Error, Click>;
  /** The point or mark that a drag from here would move. */
  handleAt: (place: PagePoint, reach: number) => Selection | undefined;
  move: (handle: Selection, to: PagePoint, group: string) => void;
  click: (click: Click) => void;
  /** Removes the selected point, or else the selected curve. */
  remove: () => void;
  /** The curve that was just added with the pointer, so that its label can be typed at once. */
  toLabel: { curve: number } | undefined;
}

export interface Click {
  place: PagePoint;
  /** How far from a line still counts as on it. */
  reach: number;
  withShift?: boolean;
  byKey?: boolean;
}

export function placeOfHandle({ axes, curves }: PageTracing, handle: Selection): PagePoint | undefined {
  const axis = axes[handle.axis ?? -1];
  if (axis && handle.mark) return pointOnAxis(axis, axis[handle.mark].at);
  return curves[handle.curve ?? -1]?.points[handle.point ?? -1];
}

function moved(tracing: PageTracing, { curve, point, axis, mark }: Selection, to: PagePoint): PageTracing {
  const [line, scale] = [tracing.curves[curve ?? -1], tracing.axes[axis ?? -1]];
  if (line && point !== undefined) return withCurve(tracing, curve!, { points: line.points.with(point, to) });
  if (!scale || !mark) return tracing;
  return withAxis(tracing, axis!, { [mark]: { ...scale[mark], at: isFlowAxis(scale) ? to.x : to.y } });
}

/** An undo may have taken away what was selected. */
function existing({ axes, curves }: PageTracing, selection: Selection): Selection {
  const curve = curves[selection.curve ?? -1];
  if (curve) return curve.points[selection.point ?? -1] ? selection : { curve: selection.curve };
  return axes[selection.axis ?? -1] ? selection : {};
}

export function useEditor(
  tracing: PageTracing,
  change: Change,
  traceLine: (place: PagePoint) => Promise<PagePoint[]>,
): Editor {
  const [chosen, select] = useState<Selection>({});
  const [tool, setTool] = useState<Tool>({ is: 'select' });
  const [kind, setKind] = useState<Shown>();
  const [toLabel, setToLabel] = useState<{ curve: number }>();
  const isUs = useUnits() === 'us';
  const [diameterUnit, setDiameterUnit] = useState<DiameterUnit>(isUs ? 'in' : 'mm');
  const selection = existing(tracing, chosen);
  const selected = tracing.curves[selection.curve ?? -1];
  // A traced line arrives later, when the tracing may have changed.
  const latest = useRef(tracing);
  useLayoutEffect(() => void (latest.current = tracing));

  const label = (curve: number, { byKey }: Click): void => {
    select({ curve });
    if (!byKey) setToLabel({ curve });
  };
  const tracer = useMutation({ mutationFn: ({ place }: Click) => traceLine(place) });

  async function trace(click: Click, onto: number | undefined): Promise<void> {
    const traced = await tracer.mutateAsync(click).catch(() => []);
    const points = fromZeroFlow(latest.current, traced);
    if (points.length < 2) return;
    const curve = latest.current.curves[onto ?? -1];
    if (curve) return change((now) => withCurve(now, onto!, { points: joinedPoints(curve, points) }));
    label(latest.current.curves.length, click);
    change((now) => withNewCurve(now, points, kind));
  }

  function addPoint(curve: number, point: number, place: PagePoint): void {
    change((now) => withCurve(now, curve, { points: now.curves[curve]!.points.toSpliced(point, 0, place) }));
    select({ curve, point });
  }

  function draw({ place, reach }: Click): void {
    if (!selected) {
      change((now) => withNewCurve(now, [place], kind));
      return select({ curve: tracing.curves.length, point: 0 });
    }
    // The second click of a double click ends the curve.
    if (selected.points.some((point) => distanceBetween(point, place) < reach / 3)) return select({});
    const point = selected.shows === 'contour' ? selected.points.length : placeForPoint(selected, place);
    addPoint(selection.curve!, point, place);
  }

  function pick(click: Click, curve: number): void {
    const { shows, points } = tracing.curves[curve]!;
    if (!shows) {
      change((now) => withPicked(now, curve));
      label(curve, click);
    } else if (curve === selection.curve) {
      addPoint(curve, nearestStretch(points, click.place).index + 1, click.place);
    } else select({ curve });
  }

  function join(curve: number, piece: number): void {
    const points = joinedPoints(tracing.curves[curve]!, tracing.curves[piece]!.points);
    change((now) => withoutCurve(withCurve(now, curve, { points }), piece));
    select({ curve: piece < curve ? curve - 1 : curve });
  }

  function handleAt(place: PagePoint, reach: number): Selection | undefined {
    if (tool.is !== 'select') return undefined;
    const handles: Selection[] = selected
      ? selected.points.map((_, point) => ({ curve: selection.curve, point }))
      : (['from', 'to'] as const).map((mark) => ({ axis: selection.axis, mark }));
    const distanceOf = (handle: Selection): number => {
      const at = placeOfHandle(tracing, handle);
      return at ? distanceBetween(at, place) : Infinity;
    };
    return handles[indexOfLeast(handles, distanceOf, reach) ?? -1];
  }

  function click(made: Click): void {
    const { place, reach, withShift } = made;
    if (tool.is === 'axis') return setTool({ ...tool, clicks: [...tool.clicks.slice(0, 1), place] });
    if (tool.is === 'draw') return draw(made);
    if (tool.is === 'trace') return void trace(made, tool.joins || withShift ? selection.curve : undefined);
    // Where an unused line lies on a curve, the curve is meant.
    const distanceTo = ({ points, shows }: TracedCurve, index: number): number =>
      withShift && index === selection.curve
        ? Infinity
        : nearestStretch(points, place).distance + (shows ? 0 : reach / 4);
    const curve = indexOfLeast(tracing.curves, distanceTo, reach);
    if (withShift && selection.curve !== undefined)
      return curve === undefined ? undefined : join(selection.curve, curve);
    const handle = handleAt(place, reach);
    if (handle) return select(handle);
    if (curve !== undefined) return pick(made, curve);
    const ends = tracing.axes.map((axis) => [axis.from, axis.to].map(({ at }) => pointOnAxis(axis, at)));
    select({ axis: indexOfLeast(ends, (line) => nearestStretch(line, place).distance, reach) });
  }

  function remove(): void {
    const { curve, point } = selection;
    if (!selected || curve === undefined) return;
    if (point === undefined || selected.points.length === 1) {
      change((now) => withoutCurve(now, curve));
      return select({});
    }
    change((now) => withCurve(now, curve, { points: selected.points.toSpliced(point, 1) }));
    select({ curve, point: Math.min(point, selected.points.length - 2) });
  }

  return {
    ...{ tracing, change, selection, select, tool, kind, setKind, diameterUnit, setDiameterUnit },
    ...{ tracer, handleAt, click, remove, toLabel },
    take(next, kept) {
      tracer.reset();
      setTool(next);
      select(kept ?? (next.is === 'select' ? selection : {}));
    },
    move: (handle, to, group) => change((now) => moved(now, handle, to), group),
  };
}
