import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { demoCatalog } from '@pumpselect/demo';
import { DEFAULT_LIMITS, LimitError } from '@pumpselect/input';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { catalogTemplate, describeImport, importProblems, prepareImport, TEMPLATES } from '.';
import {
  ACME,
  bytesOf,
  exported,
  file,
  ONE_PUMP,
  pumpsOf,
  pumpsWith,
  read,
  zip,
} from './vendor-files.fixture';

describe.each(['csv', 'xlsx'])('an export as %s', (format) => {
  it('changes nothing when it is imported', async () => {
    const further = {
      minImpellerMm: 20,
      trimmable: false,
      efficiencyIncludesMotor: true,
      motorEfficiencyPct: 88.5,
      estimated: true,
      price: 1234567.89,
      material: 'stainless-steel',
      materialName: '1.4408',
      suctionEyes: 2,
    };
    const pumps = [...demoCatalog().filter((_, at) => at % 12 === 0), { ...pumpsWith()[0], ...further }];
    const { report } = await read(await exported(pumps, format), { replace: true }, pumps);
    expect(report.counts).toMatchObject({ pumps: pumps.length, unchanged: pumps.length, errors: 0 });
  });

  it.each([
    '=1+1',
    '<b>',
    "O'Brien; Ünal",
    '@SUM(A1)',
    '-5',
    "'=x",
    'a "b", c',
    '007',
    'Flow',
    'Total',
    'Motor',
    'Model: 5',
    '#1',
    '水泵',
  ])('brings the name %s back unchanged, and keeps it text', async (name) => {
    const pumps = [{ ...pumpsWith()[0], vendor: name, model: name }];
    const written = await exported(pumps, format);
    expect(await pumpsOf(written)).toEqual(pumps);
    if (format === 'csv') expect(parse(written.bytes)[1][0]).toMatch(/^[^=+\-@]/);
    else
      expect(
        Object.values(unzipSync(written.bytes))
          .map((part) => strFromU8(part))
          .join(),
      ).toMatch(/<c r="A2"[^>]* t="inlineStr">/);
  });

  it.each(TEMPLATES.map(({ name }) => name))(
    'has a template "%s" that imports with no finding',
    async (name) => {
      const { report } = await read(file('template', await bytesOf(catalogTemplate(name, format))));
      expect(report).toMatchObject({
        findings: [],
        tables: [{ layout: name }],
        counts: { new: 1, curves: 6, points: 30 },
      });
    },
  );
});

it.each([
  ['columns.csv', 30],
  ['selection-table.csv', 33],
  ['traced.csv', 24],
])('reads the example %s with no finding', async (name, points) => {
  const example = file(name, readFileSync(join(__dirname, '../../../../examples/vendor', name)));
  const traced = { ...ONE_PUMP, speed: 1450, flowUnit: 'm3/h', headUnit: 'm', powerUnit: 'kW' };
  const { report } = await read(example, name === 'traced.csv' ? traced : {});
  expect(report).toMatchObject({ findings: [], counts: { points } });
});

describe('an import into a catalog', () => {
  const catalog = pumpsWith().map((pump) => ({ ...pump, price: 900, currency: 'EUR' }));
  const newHead =
    'Vendor,Model,Speed,Impeller,Q (m3/h),H (m),Price\nACME,nx50-160,2900,170,10,40,950\nACME,nx50-160,2900,170,70,27,';

  it('replaces the curves and data that it brings, and keeps the rest', async () => {
    const { pumps, report } = await read(newHead, {}, catalog);
    const head = { quantity: 'head_m', impellerMm: 170, flowsM3h: [10, 70], values: [40, 27] };
    expect(pumps).toEqual([
      { ...catalog[0], price: 950, currency: undefined, curves: [head, ...catalog[0].curves.slice(1)] },
    ]);
    expect(report.pumps).toMatchObject([
      {
        status: 'changed',
        changes: ['170 mm head curve replaced', 'price from 900 to 950', 'currency from EUR to none'],
      },
    ]);
  });

  it('replaces whole pumps when told to', async () => {
    const { pumps } = await read(newHead, { replace: true }, catalog);
    expect([pumps[0].curves.length, pumps[0].currency]).toEqual([1, undefined]);
  });

  it('checks new curves against those that it keeps', async () => {
    const { errors } = await read(
      'Q (m3/h),H (m)\n10,60\n70,40',
      { ...ONE_PUMP, model: 'NX 50-160', impeller: 140 },
      catalog,
    );
    expect(errors).toEqual(['smaller-above-larger']);
  });

  it('warns that older curves hide a new one for all impellers', async () => {
    const { warnings } = await read(
      'Q (m3/h),NPSH (m)\n10,3\n70,6',
      { ...ONE_PUMP, model: 'NX 50-160' },
      catalog,
    );
    expect(warnings).toEqual(['older-curves-kept']);
  });

  it('takes a price list', async () => {
    const { pumps } = await read('Vendor,Model,Speed,Price (EUR)\nAcme,NX 50-200,2900,1100', {}, catalog);
    expect(pumps).toEqual([{ ...catalog[1], price: 1100 }]);
  });
});

describe('a faulty pump', () => {
  const text = 'Model,Q (m3/h),H (m)\nA,10,30\nA,20,25\nB,10,30\nB,20,-25\n';

  it('refuses the whole import, and says where', async () => {
    const { report, pumps } = await read(text, ONE_PUMP);
    expect(pumps).toEqual([]);
    expect(importProblems(report)).toEqual([
      {
        path: 'pumps.csv, row 5',
        message: expect.stringMatching(/^Acme B, 2900 rpm, head curve: head is -25 m/),
      },
    ]);
    expect(describeImport(report)).toMatch(/faulty +Acme B[^]*Refused: 1 error/);
  });

  it('is skipped on request', async () => {
    const { pumps, report } = await read(text, { ...ONE_PUMP, skipFaulty: true });
    expect(pumps.map(({ model }) => model)).toEqual(['A']);
    expect(describeImport(report)).toContain('1 new, 0 changed, 0 unchanged, 1 skipped');
  });

  it('is not skipped where an error belongs to no pump', async () => {
    expect((await read(`${text},30,20`, { ...ACME, skipFaulty: true })).report.accepted).toBe(false);
  });
});

describe('bad input', () => {
  it.each([
    ['%PDF-1.7', /PDF/],
    [Buffer.from('89504e470d0a1a0a', 'hex'), /picture/],
    ['{"pumps": [', /not valid JSON/],
    ['[{"flow": 1} x {"flow": 2}]', /not valid JSON/],
    ['', /no pump curves/],
    ['Flow (m3/h),Head (m)', /no pump curves/],
  ])('refuses %j with the reason', async (content, reason) => {
    const { report } = await read(file('upload', content));
    expect(importProblems(report)).toEqual([{ path: 'upload', message: expect.stringMatching(reason) }]);
  });

  const rows = `Q (m3/h),H (m)\n${'10,30\n'.repeat(50)}`;
  it.each([
    ['uploadBytes', 100, file('a.csv', rows), 'UPLOAD_BYTES'],
    ['unpackedBytes', 100, zip([file('a.csv', rows)]), 'UNPACKED_BYTES'],
    ['pointsPerCurve', 49, file('a.csv', rows), 'POINTS_PER_CURVE'],
    ['pointsPerCurve', 2, file('a.json', '{"flow": [1, 2, 3]}'), 'POINTS_PER_CURVE'],
    ['nesting', 3, file('a.json', '[[[[1]]]]'), 'NESTING'],
  ])('stops at the limit on %s', async (limit, value, upload, setting) => {
    const reading = prepareImport([upload], ONE_PUMP, { limits: { ...DEFAULT_LIMITS, [limit]: value } });
    await expect(reading).rejects.toThrow(LimitError);
    await expect(reading).rejects.toThrow(`PUMPSELECT_MAX_${setting}`);
  });

  it('gives only clear errors or sound curves, however a file is damaged', async () => {
    const texts = [
      ...(await Promise.all(
        TEMPLATES.map(async ({ name }) => String(await bytesOf(catalogTemplate(name, 'csv')))),
      )),
      JSON.stringify(pumpsWith()),
      '170_1_head,,all_1_npsh,,60%,\nX,Y,X,Y,X,Y\n0,39,5,2,20,40\n50,33,50,4,21,35\n70,26,,',
      'Model: A\nØ170\nHead (m)\nQ (l/s);170;155\n1;39,5;32\n9;33;27\n\nModel;Price\nA;900 €',
      'Efficiency\nx,y\n5,30,50\n6,25,50\nHead\nx,y\n0,39,170\n50,33,170',
      '{"datasetColl":[{"name":"head 170","data":[{"value":[1,39]},{"value":[50,33]}]}]}',
    ];
    const pieces = fc.constantFrom(
      ...'  , ; \n \t " - . 0 1e999 9999999999 % Ø ( ) [ ] { } : null Flow Head Model constructor __proto__ m l/s \0 \ud800'.split(
        ' ',
      ),
    );
    const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(12), pieces), { minLength: 1, maxLength: 5 });
    const survives = async (text, changes) => {
      const damaged = changes.reduce(
        (now, [at, cut, piece]) => now.slice(0, at % now.length) + piece + now.slice((at % now.length) + cut),
        text,
      );
      const { report, pumps } = await read(damaged, { ...ONE_PUMP, flowUnit: 'm3/h', headUnit: 'm' });
      expect(report.accepted).toBe(report.counts.errors === 0);
      expect(describeImport(report)).not.toMatch(/undefined|NaN|Infinity|\[object/);
      for (const { flowsM3h, values } of pumps.flatMap(({ curves }) => curves)) {
        expect(values.length > 1 && values.every((value) => value >= 0 && value < Infinity)).toBe(true);
        expect(flowsM3h.every((flow, at) => flow > (flowsM3h[at - 1] ?? -1e-9))).toBe(true);
      }
    };
    await fc.assert(fc.asyncProperty(fc.constantFrom(...texts), edits, survives), {
      seed: 1,
      numRuns: 400,
    });
  });
});
