import { InputError, type InputFile, LimitError, type Limits } from '@pumpselect/input';
import { type Decoded, DECODERS } from './decode-picture';
import { canvasPackage, whiteCanvas } from './packages';
import type { SheetFile } from './sheet-file';

const DAMAGED = 'this picture is damaged or cut short; save or download it again';

export function openPicture(file: InputFile, format: 'png' | 'jpeg', limits: Limits): SheetFile {
  const picture = decoded(file, format, limits);
  const { quarterTurns } = picture;
  const [width, height] =
    quarterTurns % 2 === 0 ? [picture.width, picture.height] : [picture.height, picture.width];
  const pictures = [{ left: 0, top: 0, right: width, bottom: height }];
  return {
    pageCount: 1,
    sizeOf: () => Promise.resolve({ width, height }),
    drawingOf: () =>
      Promise.resolve({ width, height, strokes: [], words: [], covers: [], pictures, smallShapes: 0 }),
    paint(_page, scale) {
      const { createCanvas, ImageData } = canvasPackage();
      const stored = createCanvas(picture.width, picture.height);
      const { buffer, byteOffset, length } = picture.rgba;
      stored
        .getContext('2d')
        .putImageData(
          new ImageData(new Uint8ClampedArray(buffer, byteOffset, length), picture.width, picture.height),
          0,
          0,
        );
      const canvas = whiteCanvas(width * scale, height * scale);
      const context = canvas.getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.scale(scale, scale);
      context.translate(width / 2, height / 2);
      context.rotate((quarterTurns * Math.PI) / 2);
      context.drawImage(stored, -picture.width / 2, -picture.height / 2);
      return Promise.resolve(canvas);
    },
    close: () => Promise.resolve(),
  };
}

function decoded({ name, bytes: view }: InputFile, format: 'png' | 'jpeg', limits: Limits): Decoded {
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
  const size = DECODERS[format].sizeOf(bytes);
  if (!size?.width || !size.height) throw InputError.at(name, DAMAGED);
  // Pixels are held outside the heap, where no other limit covers them.
  if (size.width * size.height > limits.picturePixels) throw new LimitError(name, 'picturePixels', limits);
  try {
    return DECODERS[format].decode(bytes, size);
  } catch {
    throw InputError.at(name, DAMAGED);
  }
}
