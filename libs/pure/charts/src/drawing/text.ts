import { COLOURS } from './palette';
import { moved, node, px, type SvgNode } from './svg';

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 18;
const SWATCH_WIDTH = 28;
const KEY_GAP = 14;

/** An estimate, since there is no font to measure here. It allows for DejaVu Sans, the widest that a browser falls back on. */
export function textWidth(content: string): number {
  const narrow = content.match(/[ .,:()/fijlrt-]/g)?.length ?? 0;
  const wide = content.match(/[\p{Lu}%&mw…]/gu)?.length ?? 0;
  const widest = content.match(/[%MWm…]/g)?.length ?? 0;
  const doubled = content.match(/[^\0-\u2e7f]/g)?.length ?? 0;
  return FONT_SIZE * (0.63 * content.length - 0.28 * narrow + 0.12 * wide + 0.25 * widest + 0.39 * doubled);
}

/** Cut in the middle, since a pump's name ends with its size and whether it is synthetic. */
export function shortened(content: string, width: number): string {
  const letters = [...content];
  let cut = content;
  for (let kept = letters.length - 1; kept > 2 && textWidth(cut) > width; kept--) {
    const start = Math.ceil(kept / 3);
    cut = `${letters.slice(0, start).join('')}…${letters.slice(start - kept).join('')}`;
  }
  return cut;
}

export function text(x: number, y: number, content: string, style: SvgNode['attributes'] = {}): SvgNode {
  return node('text', { x: px(x), y: px(y), fontSize: FONT_SIZE, fill: COLOURS.muted, ...style }, content);
}

export const STRONG = { fill: COLOURS.ink, fontWeight: 'bold' };

/** An entry of a legend. The swatch is drawn about the origin, at most 24 wide. */
export interface Key {
  label: string;
  swatch: SvgNode[];
}

/** A title, and after it the keys, on as many lines as they need. */
export function legend(
  title: string,
  keys: readonly Key[],
  width: number,
): { nodes: SvgNode[]; height: number } {
  const nodes = [text(0, FONT_SIZE, title, STRONG)];
  let x = 1.12 * textWidth(title) + KEY_GAP;
  let y = FONT_SIZE;
  for (const key of keys) {
    const label = shortened(key.label, width - SWATCH_WIDTH);
    const keyWidth = SWATCH_WIDTH + textWidth(label);
    if (x + keyWidth > width) [x, y] = [0, y + LINE_HEIGHT];
    nodes.push(moved(x + 12, y - 4, key.swatch), text(x + SWATCH_WIDTH, y, label));
    x += keyWidth + KEY_GAP;
  }
  return { nodes, height: y + 12 };
}
