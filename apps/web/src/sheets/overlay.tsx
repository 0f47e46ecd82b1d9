import {
  calibrationFault,
  centreOf,
  isFlowAxis,
  type PageBox,
  type PagePoint,
  placeOf,
  pointOnAxis,
  type TracedAxis,
  type TracedCurve,
} from '@pumpselect/tracing';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Editor } from './editor';
import { curveTag, KIND_COLOURS, KIND_LABELS, shortened } from './labels';

/** `pixel`: the length on the page of one pixel of the screen. */
interface Scaled {
  pixel: number;
}

const PIXELS_PER_TICK = 70;

function Label({
  at,
  offset: [dx, dy],
  anchor,
  pixel,
  children,
}: Scaled & {
  at: PagePoint;
  offset: [number, number];
  anchor?: 'middle' | 'end';
  children: string;
}): ReactNode {
  return (
    <text transform={`translate(${at.x} ${at.y}) scale(${pixel})`} x={dx} y={dy} textAnchor={anchor}>
      {children}
    </text>
  );
}

function Handle({ at, isOn, pixel }: Scaled & { at: PagePoint; isOn: boolean }): ReactNode {
  return <circle className="handle" data-on={isOn} cx={at.x} cy={at.y} r={(isOn ? 5.5 : 3.5) * pixel} />;
}

/** A line right across the view, to be laid on the page's own grid. */
export function Guide({ at, isUpright, box }: { at: number; isUpright: boolean; box: PageBox }): ReactNode {
  const path = isUpright ? `M${at} ${box.top}V${box.bottom}` : `M${box.left} ${at}H${box.right}`;
  return <path className="guide" d={path} />;
}

function roundValuesOf(axis: TracedAxis, pixel: number): number[] {
  const { scale, from, to } = axis;
  const count = Math.min(20, Math.max(2, Math.abs(to.at - from.at) / pixel / PIXELS_PER_TICK));
  if (scale === 'linear') return scaleLinear([from.value, to.value], [0, 1]).ticks(count);
  const ticks = scaleLog([from.value, to.value], [0, 1]).ticks();
  return ticks.length > count ? ticks.filter((tick) => /^[125]e/.test(tick.toExponential())) : ticks;
}

/** Its two marks, which the page numbers too, and round values between them. */
function ticksOf(axis: TracedAxis, pixel: number): number[] {
  if (calibrationFault(axis)) return [];
  const marks = [axis.from, axis.to];
  const isClear = (value: number): boolean =>
    marks.every(({ at }) => Math.abs(placeOf(axis, value) - at) > (pixel * PIXELS_PER_TICK) / 3);
  return [...marks.map(({ value }) => value), ...roundValuesOf(axis, pixel).filter(isClear)];
}

/**
 * Its numbers are worked out from its two marks, so a wrong scale shows beside the page's own. They stand on the side
 * of the curves, where the page's do not.
 */
function AxisLine({
  axis,
  inside,
  selected,
  box,
  pixel,
}: Scaled & { axis: TracedAxis; inside?: PagePoint; selected?: { mark?: string }; box: PageBox }): ReactNode {
  const isFlow = isFlowAxis(axis);
  const [start, end] = [pointOnAxis(axis, axis.from.at), pointOnAxis(axis, axis.to.at)];
  const ticks = ticksOf(axis, pixel).map((value) => ({ value, at: placeOf(axis, value) }));
  const title = `${axis.measures ? KIND_LABELS[axis.measures] : '?'} in ${axis.unit ?? '?'}${axis.scale === 'log' ? ', logarithmic' : ''}`;
  const side = inside ? Math.sign((isFlow ? inside.y : inside.x) - axis.across) : isFlow ? -1 : 1;
  const far = (isFlow ? end.x > start.x : end.y < start.y) ? end : start;
  const label = (at: PagePoint, away: number, text: string): ReactNode => (
    <Label
      {...{ at, pixel }}
      offset={isFlow ? [0, side * (away + 4) + 4] : [side * away, 4]}
      anchor={isFlow ? 'middle' : side < 0 ? 'end' : undefined}
    >
      {text}
    </Label>
  );
  return (
    <g color={KIND_COLOURS[axis.measures ?? 'unused']}>
      <path className="axis" d={`M${start.x} ${start.y}L${end.x} ${end.y}`} />
      {ticks.map(({ value, at }) => {
        const tick = pointOnAxis(axis, at);
        return (
          <g key={value}>
            {selected && <Guide at={at} isUpright={isFlow} box={box} />}
            <path className="axis" d={`M${tick.x} ${tick.y}${isFlow ? 'v' : 'h'}${6 * side * pixel}`} />
            {label(tick, 8, String(shortened(value)))}
          </g>
        );
      })}
      {label(far, isFlow ? 22 : 36, title)}
      {selected && <Handle at={start} isOn={selected.mark === 'from'} pixel={pixel} />}
      {selected && <Handle at={end} isOn={selected.mark === 'to'} pixel={pixel} />}
    </g>
  );
}

function CurveLine({
  curve: { shows, points, minFlowAt },
  tag,
  selected,
  pixel,
}: Scaled & { curve: TracedCurve; tag: string; selected?: { point?: number } }): ReactNode {
  const last = points.at(-1);
  const least = minFlowAt === undefined ? undefined : points.find(({ x }) => x >= minFlowAt);
  return (
    <g color={KIND_COLOURS[shows ?? 'unused']}>
      <polyline
        className="curve"
        data-shows={shows ?? 'nothing'}
        data-on={selected !== undefined}
        points={points.map(({ x, y }) => `${x},${y}`).join(' ')}
      />
      {least && <path className="axis" d={`M${minFlowAt} ${least.y - 8 * pixel}v${16 * pixel}`} />}
      {shows && last && tag && (
        <Label at={last} offset={[-4, -7]} anchor="end" pixel={pixel}>
          {tag}
        </Label>
      )}
      {(selected || points.length === 1) &&
        points.map((point, index) => (
          <Handle key={index} at={point} isOn={index === selected?.point} pixel={pixel} />
        ))}
    </g>
  );
}

/** The tracing, in the page's own coordinates. */
export function Overlay({ editor, box, pixel }: Scaled & { editor: Editor; box: PageBox }): ReactNode {
  const { tracing, selection, tool, diameterUnit } = editor;
  const insideOf = (axis: number): PagePoint | undefined => {
    const curve = tracing.curves.find(({ flowAxis, valueAxis }) => flowAxis === axis || valueAxis === axis);
    return curve && centreOf(curve.points);
  };
  const unusedFirst = [...tracing.curves.entries()].sort(
    ([, a], [, b]) => Number(!b.shows) - Number(!a.shows),
  );
  return (
    <g className="overlay">
      {tracing.axes.map(
        (axis, index) =>
          (tool.is !== 'axis' || tool.axis !== index) && (
            <AxisLine
              key={index}
              {...{ axis, box, pixel }}
              inside={insideOf(index)}
              selected={index === selection.axis ? selection : undefined}
            />
          ),
      )}
      {unusedFirst.map(([index, curve]) => (
        <CurveLine
          key={index}
          {...{ curve, pixel }}
          tag={curveTag(curve, diameterUnit)}
          selected={index === selection.curve ? selection : undefined}
        />
      ))}
      {tool.is === 'axis' &&
        tool.clicks.map((at, index) => (
          <g key={index} color={KIND_COLOURS[tool.measures ?? 'unused']}>
            <Guide at={isFlowAxis(tool) ? at.x : at.y} isUpright={isFlowAxis(tool)} box={box} />
            <Handle at={at} isOn pixel={pixel} />
            <Label at={at} offset={[8, -8]} pixel={pixel}>
              {index === 0 ? 'First' : 'Second'}
            </Label>
          </g>
        ))}
    </g>
  );
}
