import { InputError } from '@pumpselect/input';
import { execFileSync, spawnSync } from 'node:child_process';
import { bytesOf, HOSTILE, PIPED, PLAIN, plainPump, sourceOf, STARVED, US } from '../reports.fixture';
import { dataSheetPdf } from './data-sheet';
import { plantReportPdf } from './plant-report';

const withPoppler = spawnSync('pdftotext', ['-v']).error ? describe.skip : describe;

/** As Poppler's pdftotext reads them. */
async function pagesOf(pdf: AsyncIterable<Uint8Array>) {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await bytesOf(pdf) }).toString();
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}

const plain = (pump = {}, service = {}, name = undefined) =>
  sourceOf([{ ...PLAIN, ...service }], { catalog: [plainPump(pump)], name });

withPoppler('a data sheet', () => {
  it('gives the duty, the operating point, the checks and the catalog version', async () => {
    const text = (await pagesOf(dataSheetPdf(await plain(), 'P-1'))).join();
    for (const line of [
      'Acme A1',
      'Duty flow 100 m³/h',
      'Pump efficiency 80.0 %',
      'NPSHr 3.00 m',
      'NPSH margin 5.00 m',
      'Suction nozzle 125 mm',
      'Pass NPSH margin',
      'Catalog version 7',
      'Flow (m³/h)',
    ]) {
      expect(text).toContain(line);
    }
    expect(text).not.toMatch(/synthetic|Not suitable/i);
  });

  it('says of a set which powers are of one pump, and gives one suction specific speed', async () => {
    const source = await plain({}, { flow: '200 m3/h', arrangement: { maxParallel: 2 }, units: 'us' });
    const text = (await pagesOf(dataSheetPdf(source, 'P-1'))).join();
    expect(text).toContain('Shaft power, total 36.4 hp');
    expect(text).toContain('Motor, each');
    const [, figure] = /Suction specific speed ([\d,]+)/.exec(text);
    expect(text).toContain(`(${figure} in US units)`);
  });

  it('converts its figures and its axes to US units', async () => {
    const [front] = await pagesOf(dataSheetPdf({ ...(await plain()), units: 'us' }, 'P-1'));
    for (const line of ['Duty flow 440 gpm', 'Duty head 131.2 ft', 'NPSHr 9.84 ft', 'Flow (gpm)'])
      expect(front).toContain(line);
  });

  it('draws its charts as vectors', async () => {
    expect((await bytesOf(dataSheetPdf(await plain(), 'P-1'))).includes('/Subtype /Image')).toBe(false);
  });

  it('says on every page that a pump is synthetic', async () => {
    const pages = await pagesOf(dataSheetPdf(await sourceOf([PIPED]), 'P-101'));
    expect(pages.filter((page) => !page.includes('(synthetic)'))).toEqual([]);
  });

  it('says first of all that a near miss is not suitable', async () => {
    const [front, ...rest] = await pagesOf(dataSheetPdf(await plain({}, { npsha: '3 m' }), 'P-1', 'pump-0'));
    expect(front).toContain('Not suitable as the service stands');
    expect(rest.join()).toContain('Remedies');
  });

  it('says that a curve is missing, rather than leave an empty chart', async () => {
    const source = await plain({ curves: plainPump().curves.slice(0, 2) });
    expect((await pagesOf(dataSheetPdf(source, 'P-1', 'pump-0')))[0]).toContain(
      'The vendor gave no NPSHr curve',
    );
  });

  it('refuses an unknown tag or pump, and an empty shortlist, before it writes anything', async () => {
    const source = await sourceOf([PIPED, STARVED]);
    expect(() => dataSheetPdf(source, 'P-9')).toThrow('there is no service "P-9"; choose "P-101", "P-103"');
    expect(() => dataSheetPdf(source, 'P-101', 'none')).toThrow(InputError);
    expect(() => dataSheetPdf(source, 'P-103')).toThrow('the shortlist of "P-103" is empty');
  });
});

withPoppler('a plant report', () => {
  it('sums up the services, and gives each its own section in its own units', async () => {
    const [summary, ...pages] = await pagesOf(plantReportPdf(await sourceOf([PIPED, US, STARVED])));
    expect(summary).toContain('2 of 3 services with a suitable pump');
    expect(summary).toContain('P-103 No pump');
    expect(summary).toContain('cannot be bought');
    expect(pages.find((page) => page.includes('Service P-102'))).toContain('Duty flow 400 gpm');
    expect(pages.find((page) => page.includes('Service P-103'))).toContain('What would open the shortlist');
  });

  it('repeats the headings of a shortlist that runs over a page', async () => {
    const catalog = Array.from({ length: 70 }, (_, i) => plainPump({ model: `M${i}x` }));
    const pages = await pagesOf(plantReportPdf(await sourceOf([{ ...PLAIN, limit: 70 }], { catalog })));
    expect(pages.filter((page) => page.includes('# Pump Control')).length).toBeGreaterThan(1);
    expect(new Set(pages.join().match(/M\d+x/g)).size).toBe(70);
  });

  it('holds several plants', async () => {
    const text = (
      await pagesOf(plantReportPdf([await plain({}, {}, 'North'), await plain({}, {}, 'South')]))
    ).join();
    expect(text).toMatch(/report North .* report South/);
  });
});

withPoppler('a document', () => {
  it('keeps markup, formulas, accents and Cyrillic as text, in tables and in charts', async () => {
    const source = await plain({ model: HOSTILE }, {}, HOSTILE);
    expect((await pagesOf(dataSheetPdf(source, 'P-1')))[0]).toContain(`Acme ${HOSTILE}`);
    expect((await pagesOf(plantReportPdf(source))).join()).toContain(`1. Acme ${HOSTILE}`);
  });

  it('loses no figure under the longest names', async () => {
    const long = 'Ш'.repeat(200);
    const text = (
      await pagesOf(dataSheetPdf(await plain({ vendor: long, model: long }, { tag: long }, long), long))
    ).join();
    expect(text).toMatch(/Duty flow 100 m³\/h.*NPSH margin 5.00 m.*Assumptions/);
  });
});
