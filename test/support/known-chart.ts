// A chart of known curves, as a picture or as the pages of a PDF.
import type { Readable } from 'node:stream';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import type { PageTracing } from '@pumpselect/tracing';
import PDFDocument from 'pdfkit';

export const SIZE = { width: 900, height: 640 };
const [LEFT, RIGHT, TOP, BOTTOM] = [100, 800, 60, 560];
const FONT = require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

/** In m, over m³/h. */
export const headOf = (flow: number, impellerMm = 200) => 52 * (impellerMm / 200) ** 2 - 0.0021 * flow ** 2;
export const LAST_FLOWS = { 200: 120, 180: 105 };

/** The axes run to 140 m³/h and 60 m. */
export function placeOf(flow: number, head: number) {
  return { x: LEFT + ((RIGHT - LEFT) * flow) / 140, y: BOTTOM - ((BOTTOM - TOP) * head) / 60 };
}

export function pointsOf(impellerMm: number, count = 60) {
  const flows = Array.from({ length: count }, (_, at) => (LAST_FLOWS[impellerMm] * at) / (count - 1));
  return flows.map((flow) => placeOf(flow, headOf(flow, impellerMm)));
}

interface Pen {
  line(points: { x: number; y: number }[], width: number, colour: string): void;
  /** Centred on the place. */
  text(words: string, x: number, y: number): void;
}

function draw({ line, text }: Pen, headLabel: (head: number) => number) {
  for (let flow = 0; flow <= 140; flow += 20) {
    line([placeOf(flow, 0), placeOf(flow, 60)], 1, '#777777');
    text(String(flow), placeOf(flow, 0).x, BOTTOM + 18);
  }
  for (let head = 0; head <= 60; head += 10) {
    line([placeOf(0, head), placeOf(140, head)], 1, '#777777');
    text(String(headLabel(head)), LEFT - 24, placeOf(0, head).y);
  }
  text('Flow Q [m³/h]', (LEFT + RIGHT) / 2, BOTTOM + 48);
  text('Head H [m]', LEFT - 20, TOP - 30);
  for (const impellerMm of [200, 180]) {
    const points = pointsOf(impellerMm);
    line(points, 3, '#10307a');
    text(`Ø${impellerMm}`, points.at(-1).x + 30, points.at(-1).y + 10);
  }
}

/** `headLabel` misprints the numbers of the axis of head. */
export function chartPicture(headLabel = (head: number) => head): Buffer {
  GlobalFonts.registerFromPath(FONT, 'Chart');
  const canvas = createCanvas(SIZE.width, SIZE.height);
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, SIZE.width, SIZE.height);
  Object.assign(context, {
    fillStyle: 'black',
    font: '16px Chart',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  const line: Pen['line'] = (points, lineWidth, strokeStyle) => {
    Object.assign(context, { lineWidth, strokeStyle }).beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    context.stroke();
  };
  draw({ line, text: (words, x, y) => context.fillText(words, x, y) }, headLabel);
  return canvas.toBuffer('image/png');
}

/** A page for each model; for null, one with no chart. */
export async function chartPdf(models: (string | null)[]): Promise<Buffer> {
  const pdf = new PDFDocument({
    size: [SIZE.width, SIZE.height],
    margin: 0,
    autoFirstPage: false,
    font: FONT,
  });
  const pen: Pen = {
    line([first, ...rest], width, colour) {
      pdf.moveTo(first.x, first.y);
      for (const { x, y } of rest) pdf.lineTo(x, y);
      pdf.lineWidth(width).stroke(colour);
    },
    text: (words, x, y) => pdf.text(words, x - pdf.widthOfString(words) / 2, y - 8, { lineBreak: false }),
  };
  for (const model of models) {
    pdf.addPage().fontSize(14);
    pen.text(model ? `Model: ${model}` : 'Terms of sale', SIZE.width / 2, 20);
    if (model) draw(pen, (head) => head);
  }
  pdf.end();
  return Buffer.concat(await (pdf as unknown as Readable).toArray());
}

/** The right tracing of the chart. */
export function chartTracing(model: string, page = 1, points = 12): PageTracing {
  const mark = (at: number, value: number) => ({ at, value });
  return {
    page,
    pump: { vendor: 'Drawn', model, speedRpm: 2900 },
    axes: [
      {
        measures: 'flow',
        unit: 'm3/h',
        scale: 'linear',
        across: BOTTOM,
        from: mark(LEFT, 0),
        to: mark(RIGHT, 140),
      },
      {
        measures: 'head',
        unit: 'm',
        scale: 'linear',
        across: LEFT,
        from: mark(BOTTOM, 0),
        to: mark(TOP, 60),
      },
    ],
    curves: [200, 180].map((impellerMm) => ({
      shows: 'head',
      flowAxis: 0,
      valueAxis: 1,
      impellerMm,
      points: pointsOf(impellerMm, points),
    })),
    seen: true,
  };
}

/** The most by which a pump's stored heads differ from the known ones, in m. */
export function worstHeadError({ curves }): number {
  const errors = curves
    .filter(({ quantity }) => quantity === 'head_m')
    .flatMap(({ flowsM3h, values, impellerMm }) =>
      flowsM3h.map((flow, at) => Math.abs(values[at] - headOf(flow, impellerMm))),
    );
  return errors.length > 0 ? Math.max(...errors) : Infinity;
}
