import { InputError, type InputFile, type Limits } from '@pumpselect/input';
import { drawingOf } from '../pdf/page-drawing';
import { folderOfPackage, type PdfDocument, pdfPackage, whiteCanvas } from './packages';
import { PageFault, type SheetFile } from './sheet-file';

type Page = Awaited<ReturnType<PdfDocument['getPage']>>;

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

  async function withPage<Result>(number: number, use: (page: Page) => Promise<Result>): Promise<Result> {
    try {
      const page = await document.getPage(number);
      return await use(page).finally(() => page.cleanup());
    } catch (error) {
      if (error instanceof PageFault) throw error;
      throw new PageFault('it is damaged; open the file and print it as a new PDF', { cause: error });
    }
  }

  return {
    pageCount: document.numPages,
    sizeOf: (number) =>
      withPage(number, (page) => {
        const { width, height } = page.getViewport({ scale: 1 });
        return Promise.resolve({ width, height });
      }),
    drawingOf: (number) =>
      withPage(number, async (page) => {
        const [operators, layers] = [await page.getOperatorList(), await document.getOptionalContentConfig()];
        return drawingOf(operators, page.getViewport({ scale: 1 }), {
          glyphScaleOf: (font) =>
            page.commonObjs.has(font)
              ? (page.commonObjs.get(font) as { fontMatrix?: number[] }).fontMatrix?.[0]
              : undefined,
          isVisible: (layer) => layers.isVisible(layer) !== false,
        });
      }),
    paint: (number, scale) =>
      withPage(number, async (page) => {
        const viewport = page.getViewport({ scale });
        const canvas = whiteCanvas(viewport.width, viewport.height);
        await page.render({ canvas: canvas as never, viewport }).promise;
        return canvas;
      }),
    close: () => task.destroy(),
  };
}
