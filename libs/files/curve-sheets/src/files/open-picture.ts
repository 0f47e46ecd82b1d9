import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { canvasPackage, whiteCanvas } from './packages';
import type { PageSize, SheetFile } from './sheet-file';

const DAMAGED = 'this picture is damaged or cut short; save or download it again';

export async function openPicture(
  file: InputFile,
  format: 'png' | 'jpeg',
  limits: Limits,
): Promise<SheetFile> {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const stated = format === 'png' ? sizeOfPng(bytes) : sizeOfJpeg(bytes);
  if (!stated?.width || !stated.height) throw InputError.at(file.name, DAMAGED);
  // Decoding takes memory outside the heap, which no other limit covers.
  if (stated.width * stated.height > limits.picturePixels)
    throw new LimitError(file.name, 'picturePixels', limits);
  const image = await canvasPackage()
    .loadImage(bytes)
    .catch(() => {
      throw InputError.at(file.name, DAMAGED);
    });
  const { width, height } = image;
  const pictures = [{ left: 0, top: 0, right: width, bottom: height }];
  return {
    pageCount: 1,
    sizeOf: () => Promise.resolve({ width, height }),
    drawingOf: () =>
      Promise.resolve({ width, height, strokes: [], words: [], covers: [], pictures, smallShapes: 0 }),
    paint(_page, scale) {
      const canvas = whiteCanvas(width * scale, height * scale);
      const context = canvas.getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, width * scale, height * scale);
      return Promise.resolve(canvas);
    },
    close: () => Promise.resolve(),
  };
}

/** Undefined if its end is missing: the decoder would then paint half a picture without a word. */
function sizeOfPng(bytes: Buffer): PageSize | undefined {
  if (bytes.length < 24 || !bytes.includes('IEND')) return undefined;
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

/** From its start-of-frame segment (ITU T.81, B.2.2). Undefined if its end is missing. */
function sizeOfJpeg(bytes: Buffer): PageSize | undefined {
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1]!;
    if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const isWhole = bytes.includes(Buffer.from([0xff, 0xd9]), at);
      return isWhole ? { height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) } : undefined;
    }
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}
