import type { Response } from 'express';
import { sendPieces } from './send';

const TYPES: Record<string, string> = {
  csv: 'text/csv; charset=utf-8',
  inp: 'text/plain; charset=utf-8',
  ndjson: 'application/x-ndjson',
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const LONGEST_TITLE = 100;
const PICTURE_KEPT_SECONDS = 3600;

type Content = Uint8Array | AsyncIterable<Uint8Array | string>;

/** Sends a picture to be shown. `isFixed`: its address never gives another, so the caller's own browser may keep it. */
export function sendPng(response: Response, png: Uint8Array, { isFixed = false } = {}): void {
  if (isFixed)
    response.set('Cache-Control', `private, max-age=${PICTURE_KEPT_SECONDS}`).vary('Cookie, Authorization');
  response.type('png').end(png);
}

/** Sends a file to be saved. */
export async function download(
  response: Response,
  title: string,
  extension: string,
  content: Content,
): Promise<void> {
  const name = title
    .slice(0, LONGEST_TITLE)
    .replace(/[^\p{L}\p{N}._]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
  response.attachment([name || 'pumpselect', extension].filter(Boolean).join('.'));
  response.type(TYPES[extension] ?? 'application/octet-stream');
  if (Symbol.asyncIterator in content) return sendPieces(response, content);
  response.end(content);
}
