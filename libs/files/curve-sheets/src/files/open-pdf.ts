import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { drawingOf } from '../pdf/page-drawing';
import { folderOfPackage, type PdfDocument, pdfPackage, whiteCanvas } from './packages';
import { PageFault, type SheetFile } from './sheet-file';

type Page = Awaited<ReturnType<PdfDocument['getPage']>>;

const FEWEST_FIGURES = 15;

export async function openPdf(file: InputFile, limits: Limits): Promise<SheetFile> {
  const folder = folderOfPackage('pdfjs-dist');
  const task = pdfPackage().getDocument({
    // A copy, since pdf.js takes the buffer away.
    data: new Uint8Array(file.bytes),
    isEvalSupported: false,
    verbosity: 0,
    maxImageSize: limits.picturePixels,
    standardFontDataUrl: `${folder}/standard_fonts/`,
    cMapUrl: `${folder}/cmaps/`,
    wasmUrl: `${folder}/wasm/`,
  });
  const document = await task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw InputError.at(
      file.name,
      error.name === 'PasswordException'
        ? 'this PDF is locked with a password; open it, and save or print it as a PDF with none'
        : 'this PDF is damaged or cut short; download it again, or open it and print it as a new PDF',
    );
  });

  const rotations = new Map<number, number>();
  async function withPage<Result>(
    number: number,
    use: (page: Page, rotation: number) => Promise<Result>,
  ): Promise<Result> {
    try {
      const page = await document.getPage(number);
      if (!rotations.has(number)) rotations.set(number, await rotationOf(page));
      return await use(page, rotations.get(number)!).finally(() => page.cleanup());
    } catch (error) {
      if (error instanceof PageFault) throw error;
      throw new PageFault('it is damaged; open the file and print it as a new PDF', { cause: error });
    }
  }

  return {
    pageCount: document.numPages,
    sizeOf: (number) =>
      withPage(number, (page, rotation) => {
        const { width, height } = page.getViewport({ scale: 1, rotation });
        return Promise.resolve({ width, height });
      }),
    drawingOf: (number) =>
      withPage(number, async (page, rotation) => {
        const [operators, layers] = [await page.getOperatorList(), await document.getOptionalContentConfig()];
        return drawingOf(operators, page.getViewport({ scale: 1, rotation }), {
          glyphScaleOf: (font) =>
            page.commonObjs.has(font)
              ? (page.commonObjs.get(font) as { fontMatrix?: number[] }).fontMatrix?.[0]
              : undefined,
          isVisible: (layer) => layers.isVisible(layer) !== false,
        });
      }),
    paint: (number, scale) =>
      withPage(number, async (page, rotation) => {
        const viewport = page.getViewport({ scale, rotation });
        const canvas = whiteCanvas(viewport.width, viewport.height);
        await page.render({ canvas: canvas as never, viewport }).promise;
        return canvas;
      }),
    close: () => task.destroy(),
  };
}

/** In degrees, clockwise: that at which most of its figures read from left to right. A wide chart is often set on its side. */
async function rotationOf(page: Page): Promise<number> {
  const figures = [0, 0, 0, 0];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue;
    const [along, up] = item.transform as [number, number];
    figures[(Math.round(Math.atan2(up, along) / (Math.PI / 2)) + 4) % 4]! += item.str.replace(
      /\D/g,
      '',
    ).length;
  }
  const most = Math.max(...figures);
  const isPlain = most >= FEWEST_FIGURES && most > 0.75 * figures.reduce((sum, count) => sum + count, 0);
  return isPlain ? 90 * figures.indexOf(most) : page.rotate;
}
