import { devNull } from 'node:os';
import type { Worker } from 'tesseract.js';
import { folderOfPackage, ocrPackage } from '../files/packages';

/** One line of dark text on white, a byte to a pixel. */
export interface Strip {
  width: number;
  height: number;
  grey: Uint8Array;
}

export interface ReadWord {
  text: string;
  /** In the strip's pixels. */
  left: number;
  right: number;
  /** From 0 to 100. */
  confidence: number;
}

/** The level of a word in Tesseract's table of results. */
const WORD_ROW = '5';
/** An option that tesseract.js does not know is a setting of Tesseract for that one call. */
const FIGURES: object = { tessedit_char_whitelist: '0123456789.,%' };

/** Tesseract in a thread of its own, started when it is first needed. It uses no network. */
export class Ocr {
  private worker?: Promise<Worker>;

  async read({ width, height, grey }: Strip, asFigures = false): Promise<ReadWord[]> {
    const worker = await (this.worker ??= started());
    const image = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), grey]);
    const { data } = await worker.recognize(image, asFigures ? FIGURES : {}, { text: false, tsv: true });
    return (data.tsv ?? '').split('\n').flatMap((row) => {
      const cells = row.split('\t');
      const [left, , length, , confidence] = cells.slice(6, 11).map(Number);
      const text = cells[11]?.trim();
      return cells[0] === WORD_ROW && text
        ? { text, left: left!, right: left! + length!, confidence: confidence! }
        : [];
    });
  }

  async close(): Promise<void> {
    await (await this.worker)?.terminate();
  }
}

async function started(): Promise<Worker> {
  const { createWorker, OEM, PSM } = ocrPackage();
  const worker = await createWorker('eng', OEM.LSTM_ONLY, {
    langPath: `${folderOfPackage('@tesseract.js-data/eng')}/4.0.0_best_int`,
    cacheMethod: 'none',
    // Without one, a failure is thrown outside any promise. The call that failed is rejected either way.
    errorHandler: () => undefined,
  });
  await worker.setParameters({
    tessedit_pageseg_mode: PSM.SINGLE_LINE,
    user_defined_dpi: '300',
    tessedit_do_invert: '0',
    debug_file: devNull,
  });
  return worker;
}
