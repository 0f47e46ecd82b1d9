import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

const TYPES: Record<string, string> = {
  csv: 'text/csv; charset=utf-8',
  inp: 'text/plain; charset=utf-8',
  ndjson: 'application/x-ndjson',
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const LONGEST_TITLE = 100;

type Content = Uint8Array | AsyncIterable<Uint8Array | string>;

/** Sends a file to be saved. A fault on the way cuts the connection, so that a part never passes for the whole. */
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
  if (Symbol.asyncIterator in content) return pipeline(content, response);
  response.end(content);
}
