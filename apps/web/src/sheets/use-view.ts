import type { PageBox, PagePoint } from '@pumpselect/tracing';
import { useState } from 'react';

interface Size {
  width: number;
  height: number;
}

/** The part of a page that is on show. */
export interface View {
  /** Pixels of the screen for each unit of the page. */
  scale: number;
  box: PageBox;
  /** The place under a pixel, which is counted from the screen's top left corner. */
  placeAt: (pixel: PagePoint) => PagePoint;
  /** `about` stays where it is on the screen. */
  zoom: (factor: number, about?: PagePoint) => void;
  /** In units of the page. */
  pan: (by: PagePoint) => void;
  /** Without a box, the whole page. */
  fit: (box?: PageBox) => void;
}

const [LEAST_ZOOM, MOST_ZOOM] = [0.5, 24];

const within = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export function useView(page: Size, screen: Size): View {
  const whole = { x: page.width / 2, y: page.height / 2, zoom: 1 };
  const [centre, setCentre] = useState(whole);
  const scaleFor = (width: number, height: number): number =>
    Math.min(screen.width / width, screen.height / height) || 1;
  const fitted = scaleFor(page.width, page.height);
  const scale = fitted * centre.zoom;
  const [width, height] = [(screen.width || page.width) / scale, (screen.height || page.height) / scale];
  const [left, top] = [centre.x - width / 2, centre.y - height / 2];
  const move = (next: (now: typeof centre) => typeof centre): void =>
    setCentre((now) => {
      const { x, y, zoom } = next(now);
      return { x: within(x, 0, page.width), y: within(y, 0, page.height), zoom };
    });
  return {
    scale,
    box: { left, top, right: left + width, bottom: top + height },
    placeAt: ({ x, y }) => ({ x: left + x / scale, y: top + y / scale }),
    zoom: (factor, about) =>
      move((now) => {
        const zoom = within(now.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        const [{ x, y }, share] = [about ?? now, now.zoom / zoom];
        return { x: x + (now.x - x) * share, y: y + (now.y - y) * share, zoom };
      }),
    pan: (by) => move((now) => ({ ...now, x: now.x + by.x, y: now.y + by.y })),
    fit: (box) =>
      move(() =>
        box
          ? {
              x: (box.left + box.right) / 2,
              y: (box.top + box.bottom) / 2,
              zoom: within(scaleFor(box.right - box.left, box.bottom - box.top) / fitted, 1, MOST_ZOOM),
            }
          : whole,
      ),
  };
}
