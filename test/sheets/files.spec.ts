import { createCanvas, loadImage } from '@napi-rs/canvas';
import { drawPage, traceLine } from '@pumpselect/curve-sheets';
import { DEFAULT_LIMITS, InputError, LimitError } from '@pumpselect/input';
import { describeImport, parseImportOptions } from '@pumpselect/vendor-files';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { list, pdfOf, plainPage, plot, PUMP, read } from './sheet.fixture';

const limits = DEFAULT_LIMITS;
const pageOf = (model: string, speed = 'Speed: 2900 rpm') => plainPage([`Model: ${model}`, speed]);
const picture = async () => ({
  name: 'sheet.png',
  bytes: await drawPage(await pdfOf(plainPage()), 1, { limits, width: 1400 }),
});
/** As a camera that is held on its side stores it, with a note of the turn. */
async function jpegOf({ bytes }, quarterTurns: 0 | 1) {
  const image = await loadImage(bytes);
  const canvas = quarterTurns
    ? createCanvas(image.height, image.width)
    : createCanvas(image.width, image.height);
  const context = canvas.getContext('2d');
  if (quarterTurns) context.setTransform(0, -1, 1, 0, 0, image.width);
  context.drawImage(image, 0, 0);
  const exif = Buffer.from(
    `ffd8ffe100224578696600004d4d002a00000008000101120003000000010${quarterTurns ? '006' : '001'}000000000000`,
    'hex',
  );
  return { name: 'sheet.jpg', bytes: Buffer.concat([exif, (await canvas.encode('jpeg', 90)).subarray(2)]) };
}
const TABLE = Buffer.from(
  'vendor,model,speed_rpm,impeller_mm,quantity,flow_m3h,value\nAlder,NX 65-200,2900,200,head_m,0,54\nAlder,NX 65-200,2900,200,head_m,50,48\nAlder,NX 65-200,2900,200,head_m,90,36\n',
);

describe('the pages of a file', () => {
  const catalog = () =>
    pdfOf([
      (pdf) => list(pdf, ['Our pumps']),
      pageOf('NX 1-1'),
      pageOf('NX 1-2', ''),
      (pdf) => {
        list(pdf, ['Model: NX 1-3', 'Speed: 2900 rpm']);
        plot(pdf);
        plot(pdf, {
          y: 350,
          height: 90,
          axis: { title: 'P [kW]', ticks: [0, 1, 2] },
          curves: [(flow) => PUMP.power(flow) / 10],
        });
      },
      pageOf('NX 1-1'),
    ]);

  it('are all accounted for, and one that cannot be used costs no other', async () => {
    const { report, revisions } = await read(catalog());
    expect(revisions.map(({ data }) => data.model)).toEqual(['NX 1-1']);
    expect(report.pages.map(({ status, reason }) => [status, reason])).toEqual([
      ['no-curves', 'no chart was found on it'],
      ['read', undefined],
      ['needs-help', 'it does not plainly state the speed'],
      ['needs-help', expect.stringMatching(/fails a check.*above 100 %/)],
      ['no-curves', 'it repeats the chart of page 2'],
    ]);
    expect(report.findings.filter(({ code }) => code === 'page-left-out').map(({ page }) => page)).toEqual([
      3, 4,
    ]);
    expect(describeImport(report)).toContain(
      'sheet.pdf, page 3: needs help: it does not plainly state the speed',
    );
  });

  it('can be chosen, and are reported as they are read', async () => {
    const onProgress = jest.fn();
    const { report } = await read(catalog(), parseImportOptions({ pages: '3, 1-2', speed: '2900' }), {
      onProgress,
    });
    expect(report.pumps.map(({ model }) => model)).toEqual(['NX 1-1', 'NX 1-2']);
    expect(onProgress.mock.calls.flat()).toEqual(
      [0, 1, 2].map((done) => ({ file: 'sheet.pdf', done, total: 3 })),
    );
    expect((await read(catalog(), { pages: '2-9' })).messages).toContain(
      'it has no page 9, since its last is 5',
    );
    expect(() => parseImportOptions({ pages: 'first' })).toThrow('such as 3-5,9');
  });

  it('are skipped beside tables in a zip, unless they are asked for', async () => {
    const { bytes } = await pdfOf(pageOf('NX 1-1'));
    const models = async (files, options?) =>
      (await read({ name: 'all.zip', bytes: zipSync(files) }, options)).report.pumps.map(
        ({ model }) => model,
      );
    expect(await models({ 'a.csv': TABLE, 'b.pdf': bytes })).toEqual(['NX 65-200']);
    expect(await models({ 'a.csv': TABLE, 'b.pdf': bytes }, { readSheets: true })).toEqual([
      'NX 65-200',
      'NX 1-1',
    ]);
    expect(await models({ 'b.pdf': bytes })).toEqual(['NX 1-1']);
  });
});

describe('a picture', () => {
  it('is in doubt until a person has seen it', async () => {
    const file = await picture();
    const first = await read(file);
    expect(first.pump).toMatchObject({
      model: 'NX 65-200',
      inDoubt: true,
      doubts: [expect.stringContaining('no person has compared')],
    });
    expect(first.at('head_m', 50)).toBeCloseTo(48.5, 0);

    const existing = async () => first.revisions;
    const { tracing } = first.report.pages[0];
    const after = async (seen: boolean) =>
      (
        await read(file, parseImportOptions({ tracings: JSON.stringify([{ ...tracing, seen }]) }), {
          existing,
        })
      ).pump;
    expect(await after(false)).toMatchObject({ status: 'unchanged', inDoubt: true });
    expect(await after(true)).toMatchObject({ status: 'changed', changes: ['confirmed'], inDoubt: false });
  });

  it('is set upright as its camera noted', async () => {
    expect((await read(jpegOf(await picture(), 1))).at('npshr_m', 50)).toBeCloseTo(2.5, 1);
  });

  it('keeps its pump in doubt while a table replaces only some of its curves', async () => {
    const { revisions } = await read(picture());
    const table = { name: 'head.csv', bytes: TABLE };
    const existing = async () => revisions;
    expect((await read(table, {}, { existing })).pump).toMatchObject({
      quantities: ['head_m', 'npshr_m'],
      inDoubt: true,
    });
    expect((await read(table, { replace: true }, { existing })).pump).toMatchObject({
      quantities: ['head_m'],
      inDoubt: false,
    });
  });

  it('gives the line under a click, and nothing for a click on the paper', async () => {
    const file = await pdfOf(plainPage());
    const heightAt = (x: number) => 290 - 3 * PUMP.head((x - 80) / 4.2);
    const points = await traceLine(file, 1, { x: 300, y: heightAt(300) + 2 }, { limits });
    expect([points[0].x, points.at(-1).x]).toEqual([expect.closeTo(122, -0.5), expect.closeTo(458, -0.5)]);
    expect(Math.max(...points.map(({ x, y }) => Math.abs(y - heightAt(x))))).toBeLessThan(0.5);
    expect(await traceLine(file, 1, { x: 300, y: 700 }, { limits })).toEqual([]);
  });
});

describe('a file that cannot be read', () => {
  const cut = async (file) => ({ ...(await file), bytes: (await file).bytes.subarray(0, 400) });

  it.each([
    ['a locked PDF', () => pdfOf(plainPage(), { userPassword: 'secret' }), /locked with a password/],
    ['a PDF that is cut short', () => cut(pdfOf(plainPage())), /PDF is damaged/],
    ['a picture that is cut short', () => cut(picture()), /picture is damaged/],
  ])('is refused with the reason: %s', async (_what, file, reason) => {
    const { report, messages } = await read(file());
    expect([report.accepted, messages]).toEqual([false, expect.stringMatching(reason)]);
  });

  it('is refused past the limit of pages or of pixels', async () => {
    const within = (file, limit) => read(file, {}, { limits: { ...limits, ...limit } });
    await expect(within(pdfOf([plainPage(), plainPage()]), { sheetPages: 1 })).rejects.toThrow(
      /PUMPSELECT_MAX_SHEET_PAGES/,
    );
    await expect(within(picture(), { picturePixels: 1000 })).rejects.toThrow(LimitError);
  });

  it('names the pages for which the time ran out, and keeps the others', async () => {
    const now = Date.now();
    const clock = jest.spyOn(Date, 'now');
    const onProgress = ({ done }) =>
      void clock.mockReturnValue(now + done * 1000 * (limits.sheetSeconds + 60));
    const { report } = await read(pdfOf([pageOf('NX 7-1'), pageOf('NX 7-2')]), {}, { onProgress }).finally(
      () => clock.mockRestore(),
    );
    expect(report.pages).toMatchObject([
      { status: 'read' },
      { status: 'needs-help', reason: expect.stringContaining('PUMPSELECT_MAX_SHEET_SECONDS') },
    ]);
  });
});

describe('damaged input gives a report or a clear error', () => {
  const edits = (bytes: fc.Arbitrary<number>) =>
    fc.array(fc.tuple(fc.nat(), bytes), { minLength: 1, maxLength: 40 });
  async function isClear(reading: Promise<{ report }>) {
    const report = await reading.then(
      (result) => result.report,
      (error) => void expect(error).toBeInstanceOf(InputError),
    );
    if (!report) return;
    expect(report.accepted || report.counts.errors > 0).toBe(true);
    expect(report.findings.filter(({ message }) => /undefined|NaN|\[object/.test(message))).toEqual([]);
    expect(
      report.pumps
        .flatMap(({ curves }) => curves)
        .flatMap(({ flowsM3h, values }) => [...flowsM3h, ...values])
        .filter((value) => !Number.isFinite(value)),
    ).toEqual([]);
  }
  const fuzz = (file, bytes: fc.Arbitrary<number>, numRuns: number) =>
    fc.assert(
      fc.asyncProperty(edits(bytes), (changes) => {
        const damaged = Buffer.from(file.bytes);
        for (const [at, byte] of changes) damaged[8 + (at % (damaged.length - 8))] = byte;
        return isClear(read({ ...file, bytes: damaged }));
      }),
      { seed: 12, numRuns, endOnFailure: true },
    );

  it(
    'for a PDF with any bytes changed',
    async () => fuzz(await pdfOf(plainPage()), fc.nat(255), 100),
    600_000,
  );

  it(
    'for a PDF with figures changed',
    async () => fuzz(await pdfOf(plainPage()), fc.constantFrom(...Buffer.from('0123456789.- ')), 100),
    600_000,
  );

  it('for a PNG', async () => fuzz(await picture(), fc.nat(255), 30), 600_000);

  it('for a JPEG', async () => fuzz(await jpegOf(await picture(), 0), fc.nat(255), 12), 600_000);

  it('for a tracing', async () => {
    const file = await pdfOf(plainPage());
    const text = JSON.stringify([(await read(file)).report.pages[0].tracing]);
    const values = [...text.matchAll(/(?<=:)(?:[\d.]+|"[^"]*")/g)];
    const replacement = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom(0, -1, 1e9, 1e-300, 'log', 'flow', 'contour', 'ft'),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...values.filter((_, at) => at < 40 || at % 5 === 0)),
        replacement,
        fc.boolean(),
        ({ index, 0: old }, value, seen) => {
          const [tracing] = JSON.parse(
            text.slice(0, index) + JSON.stringify(value) + text.slice(index + old.length),
          );
          return isClear(
            Promise.resolve().then(() =>
              read(file, parseImportOptions({ tracings: [{ ...tracing, seen }] })),
            ),
          );
        },
      ),
      { seed: 12, numRuns: 300 },
    );
  });
});
