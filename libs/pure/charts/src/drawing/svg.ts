/** An SVG element. Attributes are named as React names them: `strokeWidth`, not `stroke-width`. */
export interface SvgNode {
  tag: 'svg' | 'g' | 'path' | 'rect' | 'text' | 'title';
  attributes: Record<string, string | number | undefined>;
  /** A string is text, never markup. */
  children: (SvgNode | string)[];
}

/** What the curves of a chart read at one place along it. */
export interface Readout {
  x: number;
  heading: string;
  values: { label: string; text: string; colour: string }[];
}

export interface Chart {
  width: number;
  height: number;
  /** For those who cannot see it. */
  description: string;
  nodes: SvgNode[];
  /** At `x` pixels from the left. Undefined outside the axes. */
  readout?: (x: number) => Readout | undefined;
}

export function node(
  tag: SvgNode['tag'],
  attributes: SvgNode['attributes'],
  ...children: SvgNode['children']
): SvgNode {
  return { tag, attributes, children };
}

export const px = (value: number): number => Math.round(value * 10) / 10;

export function moved(x: number, y: number, nodes: SvgNode[]): SvgNode {
  return { tag: 'g', attributes: { transform: `translate(${px(x)} ${px(y)})` }, children: nodes };
}

export function pathThrough(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${px(x)} ${px(y)}`).join('');
}

const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function markupOf(child: SvgNode | string): string {
  if (typeof child === 'string') return escaped(child);
  const attributes = Object.entries(child.attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        ` ${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${escaped(String(value))}"`,
    );
  return `<${child.tag}${attributes.join('')}>${child.children.map(markupOf).join('')}</${child.tag}>`;
}

/** A chart as a standalone SVG document. */
export function toSvg({ width, height, description, nodes }: Chart): string {
  const body = [node('title', {}, description), ...nodes].map(markupOf).join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${body}</svg>`;
}
