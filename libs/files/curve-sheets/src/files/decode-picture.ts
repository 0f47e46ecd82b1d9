// Pictures are decoded in JavaScript: the canvas's own decoder ends the whole process on some damaged files.
import { decode } from 'jpeg-js';
import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { PageSize } from './sheet-file';

export interface Decoded extends PageSize {
  rgba: Uint8Array;
  /** As a camera notes it: the quarter turns, clockwise, that set it upright. */
  quarterTurns: number;
}

export interface Decoder {
  /** From its header. Undefined if that is damaged. */
  sizeOf(bytes: Buffer): PageSize | undefined;
  /** Throws for a damaged file. */
  decode(bytes: Buffer, size: PageSize): Decoded;
}

/** Of a PNG with four channels of 16 bits. */
const MOST_BYTES_A_PIXEL = 8;
const ORIENTATION_TAG = 0x0112;
const QUARTER_TURNS: Record<number, number> = { 3: 2, 6: 1, 8: 3 };

const png: Decoder = {
  sizeOf: (bytes) =>
    bytes.length < 24 ? undefined : { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) },
  decode(bytes, { width, height }) {
    const chunks = new Map<string, Buffer[]>([
      ['IHDR', []],
      ['IDAT', []],
    ]);
    for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at))
      chunks
        .get(bytes.toString('latin1', at + 4, at + 8))
        ?.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
    // pngjs would believe a second header, and unpacks an interlaced file with no limit.
    if (chunks.get('IHDR')!.length !== 1) throw new RangeError('a PNG has one header');
    inflateSync(Buffer.concat(chunks.get('IDAT')!), {
      maxOutputLength: MOST_BYTES_A_PIXEL * (width + 8) * (height + 8),
    });
    return {
      width,
      height,
      rgba: PNG.sync.read(bytes.subarray(0, bytes.lastIndexOf('IEND') + 8)).data,
      quarterTurns: 0,
    };
  },
};

const jpeg: Decoder = {
  /** From its start-of-frame segment (ITU T.81, B.2.2). */
  sizeOf(bytes) {
    for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
      const marker = bytes[at + 1]!;
      if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker))
        return { height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) };
      at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
    }
    return undefined;
  },
  decode(bytes, size) {
    const megapixels = Math.ceil((size.width * size.height) / 1e6);
    const { width, height, data } = decode(bytes, {
      useTArray: true,
      maxResolutionInMP: megapixels,
      maxMemoryUsageInMB: 64 + 32 * megapixels,
    });
    return { width, height, rgba: data, quarterTurns: QUARTER_TURNS[orientationOf(bytes)] ?? 0 };
  },
};

export const DECODERS = { png, jpeg };

/** From the first directory of its Exif data (TIFF 6.0, section 2). 1 is upright. */
function orientationOf(bytes: Buffer): number {
  const start = bytes.subarray(0, 1024).indexOf('Exif\0\0');
  const tiff = bytes.subarray(start + 6);
  if (start < 0 || tiff.length < 8) return 1;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff[0] === 0x49;
  const directory = view.getUint32(4, isLittleEndian);
  for (
    let entry = 0, at = directory + 2;
    at + 12 <= tiff.length && entry < view.getUint16(directory, isLittleEndian);
    entry++, at += 12
  )
    if (view.getUint16(at, isLittleEndian) === ORIENTATION_TAG) return view.getUint16(at + 8, isLittleEndian);
  return 1;
}
