// These packages are large, so each is loaded when it is first needed.
import type * as Canvas from '@napi-rs/canvas';
import type * as Pdf from 'pdfjs-dist/legacy/build/pdf.mjs' with { 'resolution-mode': 'import' };
import type * as Tesseract from 'tesseract.js';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const load = createRequire(__filename);

export type PdfPackage = typeof Pdf;
export type PdfDocument = Pdf.PDFDocumentProxy;

export const canvasPackage = (): typeof Canvas => load('@napi-rs/canvas') as typeof Canvas;
export const pdfPackage = (): PdfPackage => load('pdfjs-dist/legacy/build/pdf.mjs') as PdfPackage;
export const ocrPackage = (): typeof Tesseract => load('tesseract.js') as typeof Tesseract;

export function folderOfPackage(name: string): string {
  return dirname(load.resolve(`${name}/package.json`));
}

export function whiteCanvas(width: number, height: number): Canvas.Canvas {
  const canvas = canvasPackage().createCanvas(
    Math.max(1, Math.round(width)),
    Math.max(1, Math.round(height)),
  );
  const context = canvas.getContext('2d');
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}
