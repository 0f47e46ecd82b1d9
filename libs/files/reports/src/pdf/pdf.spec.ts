import { InputError } from '@pumpselect/input';
import {
  bytesOf,
  HEADER,
  ON_OFF,
  STAGED,
  THROTTLED,
  HOSTILE,
  PIPED,
  PLAIN,
  plainPump,
  sourceOf,
  STARVED,
  US,
  pagesOf,
  PROJECT,
  TITLE_BLOCK,
  withPoppler,
} from '../reports.fixture';
import { dataSheetPdf } from './data-sheet';
import { plantReportPdf } from './plant-report';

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

withPoppler.each([
  ['a data sheet', (source, pumpId = undefined) => dataSheetPdf(source, 'P-1', pumpId)],
  ['a plant report', (source) => plantReportPdf(source)],
])('%s of a plant as it is run', (_name, write) => {
  const textOf = async (service, units = 'si', pumpId = undefined) => {
    const source = await sourceOf([service], { catalog: [plainPump({ maxPressureBar: 16 })] });
    return (await pagesOf(write({ ...source, units }, pumpId))).join();
  };

  it('says how many pumps run in each case, and what the valve burns', async () => {
    // One pump gives 40 m at 100 m³/h, where the system needs 25 m. Kv = 100 √(10.2 / 15), and Cv is 1.156 Kv.
    expect(await textOf(STAGED)).toMatch(/night Valve 100 1 15.0 82.[45]/);
    expect(await textOf(STAGED, 'us')).toMatch(/night Valve 440 1 49.2 82.[45] 95.3/);
  });

  it('gives run time, starts and storage', async () => {
    // 100 m³/h over 4 × 5 m³.
    expect(await textOf(ON_OFF)).toMatch(/Storage 5.00 m³.*average On and off 25.0 25 5.0/);
  });

  it("gives a header's branches, a case's liquid and what is only stated", async () => {
    const text = await textOf(HEADER);
    for (const line of [
      'Reactor (governs) 60.0 40.0 0.0',
      '40.0 30.0 10.0',
      'cold start water at 5 °C',
      'Given motor 22 kW, 2-pole',
      'Design pressure 6.00 barg',
      'Seal plan =Plan 11',
      'Area class Zone 2',
    ])
      expect(text).toContain(line);
  });

  it('names the set point of a closed loop', async () => {
    const text = await textOf({ ...PLAIN, staticHead: undefined, closedLoop: true, setPoint: '12 m' });
    expect(text).toContain('Set point 12.0 m');
    expect(text).not.toContain('Static head');
  });

  it('shows an existing pump as it is run, though the same pump is shortlisted', async () => {
    const service = { ...PLAIN, head: '30 m', control: ['speed'], existing: THROTTLED };
    const text = await textOf(service, 'si', 'existing');
    expect(text).toMatch(/It runs at 100 m³\/h and 40.0 m.*a valve burns 10 m/);
    expect(text).toMatch(/Trim Not possible.*Drive, at [\d,]+ rpm Passes.*Replace by #1, Acme A1 Passes/);
  });

  it('says that an existing pump delivers nothing against too high a lift', async () => {
    const text = await textOf(
      { ...PLAIN, head: '70 m', staticHead: '60 m', existing: THROTTLED },
      'si',
      'existing',
    );
    expect(text).toContain('It delivers nothing: its head at zero flow is 50.0 m');
    expect(text).toContain('Runs off its curve here');
  });

  it('says nothing of running or tolerance for a result that holds neither', async () => {
    const source = await plain(
      {},
      {
        ...STAGED,
        cases: [{ name: 'night', flow: '160 m3/h' }],
        arrangement: { maxParallel: 2, staging: false },
      },
    );
    const NEW = ['running', 'heldBy', 'valveKv', 'asBuilt'];
    const result = JSON.parse(
      JSON.stringify(source.result, (key, value) => (NEW.includes(key) ? undefined : value)),
    );
    result.engineVersion = '1.1.0';
    for (const offer of result.services[0].shortlist)
      offer.checks = offer.checks.filter(({ rule }) => rule !== 'as-built');
    const text = (await pagesOf(write({ ...source, result }))).join();
    expect(text).toMatch(/200 m³\/h, 40.0 m.*/);
    expect(text).toContain('One pump alone');
    expect(text).not.toMatch(/as.built|held by|\d running|Kv/i);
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

withPoppler('a document that is sent on', () => {
  it('has the title block on its first page, and the project on every page', async () => {
    const source = await sourceOf([PLAIN], { catalog: [plainPump()], project: PROJECT });
    for (const pdf of [plantReportPdf(source), dataSheetPdf(source, 'P-1')]) {
      const pages = await pagesOf(pdf);
      expect(pages[0]).toContain(TITLE_BLOCK);
      for (const page of pages) expect(page).toContain('Project 4711, rev. B');
    }
  });

  it('shows that no one has checked it, and has no title block without a project', async () => {
    const [draft, bare] = await Promise.all(
      [{ preparedBy: 'Ann' }, undefined].map(async (project) =>
        pagesOf(dataSheetPdf(await sourceOf([PLAIN], { catalog: [plainPump()], project }), 'P-1')),
      ),
    );
    expect(draft[0]).toContain('Prepared by Checked by – – Ann –');
    expect(bare.join()).not.toContain('Prepared by');
  });

  it("gives each first choice's motor, casing and warning checks in the summary", async () => {
    // 13.6 kW with 25 % is 17 kW. At 68 m³/h the pump is below 70 % of its best flow.
    const low = { ...PLAIN, tag: 'P-2', flow: '68 m3/h', head: '44 m' };
    const source = await sourceOf([PLAIN, low], { catalog: [plainPump({ material: 'cast-iron' })] });
    const [summary] = await pagesOf(plantReportPdf(source));
    expect(summary).toContain('P-1 18.5 kW (IEC), 2-pole Cast iron');
    expect(summary).toMatch(/P-2 .* Cast iron .*best-efficiency flow/);
  });
});
