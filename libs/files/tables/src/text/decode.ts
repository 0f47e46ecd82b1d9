import { isUtf8 } from 'node:buffer';
// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses € and the dashes.
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 4096;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /\x1b\[[\d;]*m|[\0-\x08\x0b\x0c\x0e-\x1f\x7f\u200b\ufeff]/g;
const BEYOND_LATIN = /[\u0300-\uffff]/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = utf16Order(bytes);
  if (wide) return iconv.decode(buffer, wide);
  const body = buffer.subarray(bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  return isUtf8(body) ? body.toString('utf8') : iconv.decode(body, 'windows-1252');
}

/** By the byte-order mark, or else by the zero byte that each Latin letter has on one side. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] !== 0 && bytes[2 * i + 1] === 0) little++;
    if (bytes[2 * i] === 0 && bytes[2 * i + 1] !== 0) big++;
  }
  if (little > pairs / 2) return 'utf-16le';
  return big > pairs / 2 ? 'utf-16be' : undefined;
}

/** Without control characters (but tabs and line ends), colour codes and lone surrogates; accents composed. */
export function cleanText(text: string): string {
  const printable = text.replace(UNPRINTABLE, '');
  return BEYOND_LATIN.test(printable)
    ? printable.replace(LONE_SURROGATE, '\ufffd').normalize('NFC')
    : printable;
}
