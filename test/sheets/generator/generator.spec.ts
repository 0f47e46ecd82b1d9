import type { PumpData } from '@pumpselect/curves';
import { DEFAULT_LIMITS } from '@pumpselect/input';
import { exportCatalog, parseImportOptions, prepareImport } from '@pumpselect/vendor-files';
import { buffer } from 'node:stream/consumers';
import { compare, differences, type DrawnSheet, pictureSheet, vectorSheet } from '.';
import { evenly } from './drawing';

function perfectReading({ options, pumps }: DrawnSheet): PumpData[] {
  return pumps.map(({ model, speedRpm, stages, data, curves }) => ({
    ...data,
    vendor: options.vendor,
    model,
    speedRpm,
    stages,
    curves: curves.map(({ quantity, impellerMm, fromM3h, toM3h, at }) => {
      const flowsM3h = evenly(fromM3h, toM3h, 24);
      return { quantity, impellerMm, flowsM3h, values: flowsM3h.map(at) };
    }),
  }));
}

describe.each([
  ['vector sheets', vectorSheet, 200],
  ['pictures', pictureSheet, 50],
])('%s', (_, draw, count) => {
  it('hold pumps that an import accepts with no doubt', async () => {
    for (let seed = 1; seed <= count; seed++) {
      const sheet = await draw(seed);
      const file = { name: 'truth.csv', bytes: await buffer(exportCatalog(perfectReading(sheet), 'csv')) };
      const { report, revisions } = await prepareImport([file], parseImportOptions({}), {
        limits: DEFAULT_LIMITS,
      });
      const findings = report.findings.filter(({ code }) => code !== 'no-npshr' && code !== 'no-efficiency');
      const faults = Object.values(
        differences(
          sheet,
          revisions.map(({ data }) => data),
          0.002,
        ),
      ).flat();
      expect({ seed, findings, faults, inDoubt: report.counts.inDoubt }).toEqual({
        seed,
        findings: [],
        faults: [],
        inDoubt: 0,
      });
    }
  });

  it('are the same for the same seed', async () => {
    const [first, again, other] = [await draw(1), await draw(1), await draw(2)];
    expect(first.file.bytes.equals(again.file.bytes)).toBe(true);
    expect(first.file.bytes.equals(other.file.bytes)).toBe(false);
  });
});

describe('compare', () => {
  const head = {
    quantity: 'head_m',
    impellerMm: 200,
    fromM3h: 0,
    toM3h: 100,
    span: 60,
    at: (flow: number) => 50 - flow / 5,
  } as const;
  const sheetWith = (hasContours: boolean): DrawnSheet => ({
    file: { name: 'sheet.pdf', bytes: Buffer.alloc(0) },
    options: { vendor: 'Tarvik' },
    traits: {},
    pumps: [{ model: 'TRV 50', speedRpm: 2900, stages: 1, data: {}, curves: [head], hasContours }],
  });
  const curve = { quantity: 'head_m' as const, impellerMm: 200, flowsM3h: [0, 100], values: [50, 30] };
  const pump: PumpData = { vendor: 'Tarvik', model: 'trv50', speedRpm: 2900, stages: 1, curves: [curve] };
  const withEfficiency: PumpData = { ...pump, curves: [curve, { ...curve, quantity: 'efficiency_pct' }] };
  const changed = (change: object): PumpData[] => [{ ...pump, curves: [{ ...curve, ...change }] }];

  it.each([
    ['a missing pump', [], 'missing'],
    ['an extra pump', [pump, { ...pump, model: 'TRV 65' }], 'not on the sheet'],
    ['a wrong speed', [{ ...pump, speedRpm: 1450 }], 'read as trv50 at 1450 rpm'],
    ['a missing curve', [{ ...pump, curves: [] }], 'head_m, 200 mm: missing'],
    ['an extra curve', [withEfficiency], 'efficiency_pct, 200 mm: not on the sheet'],
    ['a wrong impeller', changed({ impellerMm: 190 }), 'read with 190 mm'],
    ['a wrong value', changed({ values: [50, 30.6] }), 'off by 1 % of the axis at 100 m³/h'],
    ['a short range', changed({ flowsM3h: [0, 95], values: [50, 31] }), 'too short'],
    ['a long range', changed({ flowsM3h: [0, 105], values: [50, 29] }), 'too long'],
  ])('reports %s', (_, pumps, message) => {
    expect(compare(sheetWith(false), pumps, 0.005)).toEqual([expect.stringContaining(message)]);
  });

  it('allows an efficiency that is derived from contours', () => {
    expect(compare(sheetWith(true), [withEfficiency], 0.005)).toEqual([]);
  });
});
