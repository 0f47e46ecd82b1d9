import type { InputFile } from '@pumpselect/input';
import { cleanText } from '../text/decode';
import { damaged } from './zip';

// POSIX ustar, in which WebPlotDigitizer saves a project together with its picture.

const BLOCK = 512;

export function isTar(bytes: Uint8Array): boolean {
  return field(bytes, 257, 5) === 'ustar' && /^[0-7]+$/.test(field(bytes, 124, 12));
}

export function tarFiles({ name: archive, bytes }: InputFile): InputFile[] {
  const files: InputFile[] = [];
  for (let at = 0; at + BLOCK <= bytes.length && bytes[at] !== 0;) {
    const size = parseInt(field(bytes, at + 124, 12), 8);
    const start = at + BLOCK;
    if (!(size >= 0 && start + size <= bytes.length)) throw damaged(archive);
    if (['0', ''].includes(field(bytes, at + 156, 1))) {
      files.push({ name: cleanText(field(bytes, at, 100)), bytes: bytes.subarray(start, start + size) });
    }
    at = start + Math.ceil(size / BLOCK) * BLOCK;
  }
  return files;
}

function field(bytes: Uint8Array, start: number, length: number): string {
  return Buffer.from(bytes.subarray(start, start + length))
    .toString()
    .split('\0')[0]!
    .trim();
}
