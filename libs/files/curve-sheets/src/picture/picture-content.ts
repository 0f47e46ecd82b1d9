// Turns a picture into what a PDF's paths give: rules, words and lines.
import { chartsOf } from '../chart/charts';
import type { Rule, Stroke, Text } from '../drawing';
import { grown } from '../geometry';
import type { PageContent } from '../read-drawing';
import { phrasesOf } from '../text/phrases';
import { type Blot, blotsOf, tickOf } from './blots';
import { strokesIn } from './curves-in-field';
import { fieldOf } from './follow';
import { type GridLine, gridOf, meet } from './grid';
import { liftGrid, restOfLines } from './lift-grid';
import type { Ocr } from './ocr';
import { erase, type Raster, scaled } from './raster';
import { liftWords, textOf, withTitleOf, wordsAmong } from './page-words';
import { sampleBefore } from './samples';

/** In pixels. */
const PRECISION = 1.6;

/** `knownWords` are the page's own text, which need no OCR. Undefined where the picture has no axes. It uses up the raster. */
export async function pictureContent(
  raster: Raster,
  knownWords: readonly Text[],
  ocr: Ocr,
): Promise<PageContent | undefined> {
  const { scale } = raster;
  const grid = gridOf(raster);
  const untouched = { ...raster, ink: raster.ink.slice() };
  const hidden = liftGrid(raster, grid);
  for (const { box, size } of knownWords) erase(raster, scaled(grown(box, size / 4), scale));
  const ticks: (Rule & Blot)[] = [];
  const blots = blotsOf(raster).filter((blot) => {
    const tick = tickOf(blot, grid, raster);
    if (tick) ticks.push({ ...tick, ...blot });
    return !tick;
  });
  if (!hasAxes(grid, ticks)) return undefined;

  const rules = [...grid, ...ticks].map(({ isUpright, at, from, to, weight }) => ({
    isUpright,
    weight,
    at: at / scale,
    from: from / scale,
    to: to / scale,
  }));
  const precision = PRECISION / scale;
  const onPage = ({ points, width, dash, ...stroke }: Stroke): Stroke => ({
    ...stroke,
    points: points.map(({ x, y }) => ({ x: x / scale, y: y / scale })),
    width: width / scale,
    dash: dash.map((length) => length / scale),
  });
  const source = { ...raster, original: untouched.ink };
  let read = await wordsAmong(blots, source, ocr);
  const allWords = (): Text[] => [...knownWords, ...read.map((word) => textOf(word, scale))];
  const { panels } = chartsOf(allWords(), rules, precision, []);
  for (const axis of panels.flatMap(({ axes }) => axes).filter(({ unit }) => !unit))
    read = await withTitleOf(axis, read, blots, source, ocr);
  liftWords(read, raster, hidden);

  const frames = panels.map(({ frame }) => scaled(frame, scale));
  // On an axis it is a tick indeed; on a line of the grid, it may be half a dash.
  const axisPlaces = panels.flatMap(({ axes }) => axes.map(({ across }) => across * scale));
  for (const { isUpright, from, to, pixels } of ticks)
    if (!isUpright && axisPlaces.some((x) => x > from - 2 && x < to + 2))
      for (const at of pixels) raster.ink[at] = 0;
  liftGrid(
    raster,
    frames.flatMap((frame) => restOfLines(grid, frame)),
  );
  const lines = frames.flatMap((frame) => strokesIn(fieldOf(raster, frame, hidden)));
  const samples = phrasesOf(read).flatMap((text) => sampleBefore(text, untouched, hidden) ?? []);
  return { words: allWords(), rules, lines: lines.map(onPage), samples: samples.map(onPage), precision };
}

/** An upright and a level line that meet, with ticks or a grid on both. It spares photographs and drawings the OCR. */
function hasAxes(grid: GridLine[], ticks: Rule[]): boolean {
  const marked = grid.filter((line) => [...grid, ...ticks].filter((other) => meet(line, other)).length >= 4);
  return marked.some((line) => marked.some((other) => meet(line, other)));
}
