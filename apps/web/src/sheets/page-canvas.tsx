import { Button } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import {
  calibrationFault,
  distanceBetween,
  isFlowAxis,
  likelyAxis,
  type PageBox,
  type PageLayout,
  type PagePoint,
  valueAt,
} from '@pumpselect/tracing';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { type Editor, placeOfHandle, type Selection } from './editor';
import { shortened } from './labels';
import { Guide, Overlay } from './overlay';
import { useView } from './use-view';

interface CanvasProps {
  layout: PageLayout;
  /** The address of the page's image at a width in pixels. */
  imageAt: (width: number) => string;
  /** The same for the page that is likely to be shown next. */
  nextImageAt?: (width: number) => string;
  editor: Editor;
  showsTracing: boolean;
}

interface Drag {
  id: number;
  start: PagePoint;
  last: PagePoint;
  handle?: Selection;
  hasMoved: boolean;
}

/** In pixels of the screen. */
const [REACH, LEAST_DRAG, LONG_STEP] = [8, 4, 20];
const [WIDTH, SHARP_WIDTH] = [1600, 3200];
const ZOOM_STEP = 1.5;
/** Around the charts, for their numbers; as a share of the page. */
const MARGIN = 0.08;
const ARROWS: Record<string, PagePoint> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const rounded = ({ x, y }: PagePoint): PagePoint => ({ x: Number(x.toFixed(2)), y: Number(y.toFixed(2)) });

function aroundCharts({ frames, width, height }: PageLayout): PageBox {
  const margin = MARGIN * Math.min(width, height);
  return {
    left: Math.min(...frames.map(({ left }) => left)) - margin,
    top: Math.min(...frames.map(({ top }) => top)) - margin,
    right: Math.max(...frames.map(({ right }) => right)) + margin,
    bottom: Math.max(...frames.map(({ bottom }) => bottom)) + margin,
  };
}

/** What a place stands for, on the axes of the selected curve or else on those beside it. */
function readingAt({ tracing, selection }: Editor, place: PagePoint): string {
  const curve = tracing.curves[selection.curve ?? -1];
  const indexes = [
    curve?.flowAxis ?? likelyAxis(tracing, [place], 'flow'),
    curve?.valueAxis ?? likelyAxis(tracing, [place]),
  ];
  return indexes
    .flatMap((index) => tracing.axes[index ?? -1] ?? [])
    .filter((axis) => !calibrationFault(axis))
    .map((axis) => `${shortened(valueAt(axis, isFlowAxis(axis) ? place.x : place.y), 4)} ${axis.unit ?? ''}`)
    .join(' · ');
}

/** The vendor's page under its tracing. By keyboard, a cross stands in for the pointer. */
export function PageCanvas({ layout, imageAt, nextImageAt, editor, showsTracing }: CanvasProps): ReactNode {
  const { tracing, selection, tool } = editor;
  const { ref, ...screen } = useElementSize<HTMLDivElement>();
  const surface = useRef<SVGSVGElement>(null);
  const view = useView(layout, screen);
  const drag = useRef<Drag>(undefined);
  const [cursor, setCursor] = useState<PagePoint & { byKey?: boolean }>();
  const [image, setImage] = useState<'loading' | 'shown' | 'failed'>('loading');
  const { box, scale } = view;
  const reach = REACH / scale;

  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): PagePoint => {
    const { left, top } = surface.current!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    view.zoom(ZOOM_STEP ** (-pixels / (event.ctrlKey ? 40 : 160)), view.placeAt(pixelOf(event)));
  });
  // React's own listener is passive, and could not keep the window from scrolling.
  useEffect(() => {
    const element = surface.current!;
    const listener = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, []);

  const nextImage = image === 'shown' ? nextImageAt?.(WIDTH) : undefined;
  // It is drawn while this one is looked at, and then comes from the browser's cache.
  useEffect(() => {
    if (nextImage) new Image().src = nextImage;
  }, [nextImage]);

  function onPointerDown(event: PointerEvent<SVGSVGElement>): void {
    if (event.button > 1 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const start = pixelOf(event);
    const handle = event.button === 0 ? editor.handleAt(view.placeAt(start), reach) : undefined;
    drag.current = { id: event.timeStamp, start, last: start, handle, hasMoved: event.button === 1 };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const [now, pixel] = [drag.current, pixelOf(event)];
    setCursor(view.placeAt(pixel));
    if (!now || !(now.hasMoved ||= distanceBetween(pixel, now.start) >= LEAST_DRAG)) return;
    if (now.handle) {
      editor.select(now.handle);
      editor.move(now.handle, rounded(view.placeAt(pixel)), `drag ${now.id}`);
    } else view.pan({ x: (now.last.x - pixel.x) / scale, y: (now.last.y - pixel.y) / scale });
    now.last = pixel;
  }

  function onPointerUp({ shiftKey, isPrimary }: PointerEvent): void {
    if (!isPrimary) return;
    const ended = drag.current;
    drag.current = undefined;
    if (ended && !ended.hasMoved)
      editor.click({ place: rounded(view.placeAt(ended.start)), reach, withShift: shiftKey });
  }

  /** Keeps a place in view. */
  function follow({ x, y }: PagePoint): void {
    const beyond = (at: number, low: number, high: number): number =>
      Math.min(at - low - 3 * reach, 0) + Math.max(at - high + 3 * reach, 0);
    view.pan({ x: beyond(x, box.left, box.right), y: beyond(y, box.top, box.bottom) });
  }

  function stepThroughHandles(by: 1 | -1): void {
    const { curve, point, axis } = selection;
    const count = tracing.curves[curve ?? -1]?.points.length;
    const next: Selection = count
      ? { curve, point: point === undefined ? (by > 0 ? 0 : count - 1) : (point + by + count) % count }
      : { axis, mark: by > 0 ? 'to' : 'from' };
    editor.select(next);
    const place = placeOfHandle(tracing, next);
    if (place) follow(place);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    const at = cursor ?? { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    const arrow = ARROWS[key];
    if (arrow) {
      const held = tool.is === 'select' ? placeOfHandle(tracing, selection) : undefined;
      const [{ x, y }, step] = [held ?? at, (shiftKey ? LONG_STEP : 1) / scale];
      const to = rounded({ x: x + arrow.x * step, y: y + arrow.y * step });
      if (held) editor.move(selection, to, `keys ${JSON.stringify(selection)}`);
      setCursor({ ...to, byKey: !held });
      follow(to);
    } else if (key === ' ') editor.click({ place: rounded(at), reach, withShift: shiftKey, byKey: true });
    else if (key === 'Enter') editor.select({});
    else if (key === 'Delete' || key === 'Backspace') editor.remove();
    else if (key === ',' || key === '.') stepThroughHandles(key === '.' ? 1 : -1);
    else if (key === '+' || key === '=') view.zoom(ZOOM_STEP, cursor);
    else if (key === '-') view.zoom(1 / ZOOM_STEP, cursor);
    else if (key === '0') view.fit();
    else return;
    event.preventDefault();
  }

  const sheet = { width: layout.width, height: layout.height, preserveAspectRatio: 'none' };
  const reading = cursor && readingAt(editor, cursor);
  const button = { variant: 'default', size: 'xs', px: 10 };
  return (
    <div className="sheet" ref={ref}>
      <svg
        ref={surface}
        role="application"
        aria-label="The page, with its curves"
        aria-describedby="sheet-keys"
        tabIndex={0}
        data-tool={tool.is}
        viewBox={`${box.left} ${box.top} ${box.right - box.left} ${box.bottom - box.top}`}
        {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
        onPointerCancel={() => (drag.current = undefined)}
        onPointerLeave={() => setCursor(undefined)}
      >
        <g transform={`rotate(${tracing.turn ?? 0} ${layout.width / 2} ${layout.height / 2})`}>
          <rect width={layout.width} height={layout.height} fill="white" />
          {image !== 'failed' && (
            <image
              {...sheet}
              href={imageAt(WIDTH)}
              onLoad={() => setImage('shown')}
              onError={() => setImage('failed')}
            />
          )}
          {image === 'shown' && layout.width * scale * devicePixelRatio > WIDTH && (
            <image {...sheet} href={imageAt(SHARP_WIDTH)} />
          )}
        </g>
        {showsTracing && <Overlay editor={editor} box={box} pixel={1 / scale} />}
        {cursor && (cursor.byKey || tool.is === 'axis') && (
          <g color="#c02626">
            <Guide at={cursor.x} isUpright box={box} />
            <Guide at={cursor.y} isUpright={false} box={box} />
          </g>
        )}
      </svg>
      <Button.Group className="sheet-zoom">
        <Button {...button} aria-label="Zoom out" onClick={() => view.zoom(1 / ZOOM_STEP)}>
          −
        </Button>
        <Button {...button} aria-label="Zoom in" onClick={() => view.zoom(ZOOM_STEP)}>
          +
        </Button>
        {layout.frames.length > 0 && (
          <Button {...button} onClick={() => view.fit(aroundCharts(layout))}>
            Charts
          </Button>
        )}
        <Button {...button} onClick={() => view.fit()}>
          Whole page
        </Button>
      </Button.Group>
      {image !== 'shown' && (
        <div className="readout sheet-state" role="status">
          {image === 'loading' ? 'Loading…' : 'The page could not be drawn. '}
          {image === 'failed' && (
            <Button {...button} onClick={() => setImage('loading')}>
              Try again
            </Button>
          )}
        </div>
      )}
      {reading && <div className="readout sheet-reading">{reading}</div>}
    </div>
  );
}
