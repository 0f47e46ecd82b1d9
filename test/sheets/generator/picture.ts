import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { buildPath, type Drawing, type Operation, type Pen } from './drawing';
import { FONTS, isEmbedded, sourceOf } from './fonts';
import type { Random } from './random';

/** The side of the square of noise that is repeated over a scan, in pixels. */
const GRAIN = 251;

for (const face of Object.values(FONTS).flat().filter(isEmbedded))
  GlobalFonts.registerFromPath(sourceOf(face), face);

export type Capture = ReturnType<typeof chooseCapture>;

export function chooseCapture(random: Random) {
  const scan = random.chance(0.35);
  const [format, inPdf] = [random.pick(['png', 'png', 'jpeg']), random.chance(0.3)];
  return {
    // pdfkit takes seconds to embed a PNG that has an alpha channel.
    format: inPdf ? 'jpeg' : format,
    jpegQuality: random.integer(72, 92),
    dpi: random.pick([100, 120, 150, 150, 180, 200]),
    inPdf,
    scan,
    skewDegrees: scan ? Number(random.number(-0.7, 0.7).toFixed(2)) : 0,
  };
}

export function pictureOf({ width, height, operations }: Drawing, capture: Capture, random: Random): Buffer {
  const scale = capture.dpi / 72;
  const canvas = createCanvas(Math.round(width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d');
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.save();
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((capture.skewDegrees * Math.PI) / 180);
  context.scale(scale, scale);
  context.translate(-width / 2, -height / 2);
  for (const operation of operations) paint(context, operation);
  context.restore();
  if (capture.scan) addNoise(context, random);
  return capture.format === 'png'
    ? canvas.toBuffer('image/png')
    : canvas.toBuffer('image/jpeg', capture.jpegQuality);
}

/** Grainy paper, and specks of dust. */
function addNoise(context: SKRSContext2D, random: Random): void {
  const { width, height } = context.canvas;
  const generator = xoroshiro128plus(random.integer(0, 2 ** 30));
  const tile = createCanvas(GRAIN, GRAIN);
  const grain = tile.getContext('2d').createImageData(GRAIN, GRAIN);
  const { data } = grain;
  for (let at = 0; at < data.length; at += 4) {
    data.fill(uniformFloat64(generator) < 0.5 ? 90 : 200, at, at + 3);
    data[at + 3] = 12 + 24 * uniformFloat64(generator);
  }
  tile.getContext('2d').putImageData(grain, 0, 0);
  for (let y = 0; y < height; y += GRAIN)
    for (let x = 0; x < width; x += GRAIN) context.drawImage(tile, x, y);
  context.fillStyle = '#777777';
  for (let speck = 0; speck < 60; speck++)
    context.fillRect(random.number(0, width), random.number(0, height), 1.3, 1.3);
}

function usePen(context: SKRSContext2D, { colour, width, dash = [] }: Pen): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
}

function paint(context: SKRSContext2D, operation: Operation): void {
  context.beginPath();
  switch (operation.kind) {
    case 'path':
      usePen(context, operation.pen);
      buildPath(context, operation.start, operation.segments);
      return context.stroke();
    case 'box': {
      const { box, fill, pen } = operation;
      context.rect(box.x, box.y, box.width, box.height);
      if (fill) {
        context.fillStyle = fill;
        context.fill();
      }
      if (!pen) return;
      usePen(context, pen);
      return context.stroke();
    }
    case 'dot':
      context.fillStyle = operation.fill;
      context.arc(...operation.at, operation.radius, 0, 2 * Math.PI);
      return context.fill();
    case 'text': {
      const { text, at, face, size, colour, turned } = operation;
      context.save();
      context.translate(...at);
      if (turned) context.rotate(-Math.PI / 2);
      // Laid out ten times as large, since small text is spaced in whole units.
      context.scale(0.1, 0.1);
      context.font = `${Math.round(10 * size)}px "${face}"`;
      context.fillStyle = colour;
      context.fillText(text, 0, 0);
      return context.restore();
    }
  }
}
