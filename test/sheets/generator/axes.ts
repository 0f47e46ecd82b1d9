import type { Quantity } from '@pumpselect/curves';
import { type Box, evenly, type Pen, type Point } from './drawing';
import { isEmbedded } from './fonts';
import type { Page } from './page';
import type { Scale } from './scale';
import type { Style } from './style';
import { printed, printedUnit } from './units';

const AXIS_PEN: Pen = { colour: '#000000', width: 0.6 };
const TICK = 3.5;

export function symbolOf(quantity: Quantity | 'flow', { font, inputPower, lineWidth }: Style): string {
  const power = inputPower || lineWidth > 1.2 ? 'P' : 'P2';
  const efficiency = isEmbedded(font) ? 'η' : 'Eta';
  return { flow: 'Q', head_m: 'H', efficiency_pct: efficiency, power_kw: power, npshr_m: 'NPSH' }[quantity];
}

function titleOf(
  page: Page,
  quantity: Quantity | 'flow',
  scale: Scale,
  wording = page.style.axisWording,
): string {
  const { style } = page;
  const [name, symbol] = [page.word(quantity), symbolOf(quantity, style)];
  const both = quantity === 'npshr_m' ? name : `${name} ${symbol}`;
  return `${{ name, symbol, both }[wording]} ${style.brackets[0]}${printedUnit(scale.unit, style)}${style.brackets[1]}`;
}

/** A linear axis has the same number of decimals all along. */
function tickLabels({ ticks, isLog }: Scale, style: Style): string[] {
  const decimals = Math.max(...ticks.map((tick) => printed(tick, style).split(/[.,]/)[1]?.length ?? 0));
  return ticks.map((tick) => printed(tick, style, isLog ? undefined : decimals));
}

export function drawGrid(page: Page, box: Box, flow: Scale, values: Scale): void {
  const { grid, gridColour, tinted } = page.style;
  const { x, y, width, height } = box;
  if (tinted) page.box(box, { fill: '#eef3f8' });
  const draw = (partsOf: (scale: Scale) => number[], pen: Pen): void => {
    for (const part of partsOf(flow))
      page.line(
        [
          [x + width * part, y],
          [x + width * part, y + height],
        ],
        pen,
      );
    for (const part of partsOf(values))
      page.line(
        [
          [x, y + height * (1 - part)],
          [x + width, y + height * (1 - part)],
        ],
        pen,
      );
  };
  const major = (scale: Scale): number[] => scale.ticks.slice(1, -1).map((tick) => scale.partOfTick(tick));
  const minor = ({ ticks, isLog }: Scale): number[] =>
    isLog ? [] : evenly(0, 1, 2 * (ticks.length - 1)).filter((_, at) => at % 2 === 1);
  if (grid === 'minor') draw(minor, { colour: gridColour, width: 0.2 });
  if (grid !== 'ticks')
    draw(major, { colour: gridColour, width: 0.4, dash: grid === 'dotted' ? [1, 1.5] : undefined });
  page.box(box, { pen: AXIS_PEN });
}

/** Ticks alone, where a panel borrows the flow axis of another. `side` is 1 below the line, and -1 above it. */
export function drawFlowTicks(page: Page, box: Box, scale: Scale, y: number, side: 1 | -1): Point[] {
  return scale.ticks.map((tick) => {
    const x = box.x + box.width * scale.partOfTick(tick);
    page.line(
      [
        [x, y],
        [x, y + side * TICK],
      ],
      AXIS_PEN,
    );
    return [x, y + side * (TICK + 2.5 + page.style.fontSize / 2)];
  });
}

export function flowAxisHeight({ fontSize }: Style): number {
  return 2 * fontSize + 14;
}

export function drawFlowAxis(page: Page, box: Box, scale: Scale, y: number, side: 1 | -1): void {
  const { style } = page;
  const labels = tickLabels(scale, style);
  if (y !== box.y && y !== box.y + box.height)
    page.line(
      [
        [box.x, y],
        [box.x + box.width, y],
      ],
      AXIS_PEN,
    );
  const places = drawFlowTicks(page, box, scale, y, side);
  const title = titleOf(page, 'flow', scale);
  const align = style.axisTitles === 'top' ? 1 : 0.5;
  for (const [at, place] of places.entries()) page.text(labels[at]!, place, { align: 0.5 });
  page.text(title, [box.x + box.width * align, places[0]![1] + side * (style.fontSize + 3)], { align });
}

/** `side` is -1 on the left, and 1 on the right. */
export function drawValueAxis(
  page: Page,
  box: Box,
  quantity: Quantity,
  scale: Scale,
  side: 1 | -1,
  colour?: string,
): void {
  const { style } = page;
  const x = side < 0 ? box.x : box.x + box.width;
  const heightOf = (tick: number): number => box.y + box.height * (1 - scale.partOfTick(tick));
  const [labelX, align] = [x + side * (TICK + 2.5), side < 0 ? 1 : 0];
  const labels = tickLabels(scale, style);
  const hidesTop = style.unlabelledTop && scale.ticks.length > 4;
  for (const [at, tick] of scale.ticks.entries()) {
    page.line(
      [
        [x, heightOf(tick)],
        [x + side * TICK, heightOf(tick)],
      ],
      AXIS_PEN,
    );
    if (!hidesTop || at < labels.length - 1)
      page.text(labels[at]!, [labelX, heightOf(tick)], { align, colour });
  }

  const top = heightOf(scale.ticks.at(-1)!);
  if (style.axisTitles === 'top') {
    const y = hidesTop ? top : top - style.fontSize - 3;
    page.text(titleOf(page, quantity, scale, 'symbol'), [labelX + side * 2, y], { align, colour });
    return;
  }
  const full = titleOf(page, quantity, scale);
  const title = page.widthOf(full) < box.height ? full : titleOf(page, quantity, scale, 'symbol');
  const offset = Math.max(...labels.map((label) => page.widthOf(label))) + style.fontSize;
  const middle = (top + heightOf(scale.ticks[0]!)) / 2;
  page.text(title, [labelX + side * offset, middle], { align: 0.5, turned: true, colour });
}
