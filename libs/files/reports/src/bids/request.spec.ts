import { DEFAULT_LIMITS } from '@pumpselect/input';
import { writeWorkbook } from '@pumpselect/tables';
import { parseBidOptions, readBid } from '@pumpselect/vendor-files';
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { bytesOf, HOSTILE, pagesOf, PLAIN, sheetsOf, TITLE_BLOCK, US, withPoppler } from '../reports.fixture';
import { requestOf } from './bids.fixture';
import { enquiryRequestPdf } from './request-pdf';
import { enquiryRequestXlsx } from './request-workbook';

const DEMANDING = {
  ...PLAIN,
  cases: [{ name: 'peak', flow: '120 m3/h', head: '44 m', npsha: '6.5 m', hoursPerYear: 500 }],
  ranges: { temperature: { min: '10 °C', max: '40 °C' } },
  control: ['speed'],
  arrangement: { maxParallel: 2, standby: 1 },
  designPressure: '10 barg',
  sealPlan: 'Plan 11',
  rules: { npshMargin: '1.5 m', testGrade: '2B', maxSpeedRpm: 3000, materials: ['316L'] },
};

/** Each of the buyer's secrets is a name with "Secret" in it, or an amount with 9876. */
const secretive = () =>
  requestOf(
    [
      {
        ...PLAIN,
        ruleSet: 'SecretSet',
        existing: { vendor: 'SecretInstalled', model: 'SecretModel' },
        rules: { vendors: ['SecretFriend', 'SecretInstalled'], maxPrice: 98761, maxSpeedRpm: 3000 },
      },
    ],
    {
      economics: {
        currency: 'EUR',
        exchangeRates: { USD: 0.98762 },
        energyPricePerKwh: 0.98763,
        installationCost: 98764,
        upkeepPerYear: 98765,
        driveCost: 98766,
        trimCost: 98767,
      },
    },
    { SecretSet: { excludeVendors: ['SecretFoe'] } },
  );
const SECRET = /secret|98[,.]?76/i;

withPoppler("the request's PDF", () => {
  it('says what a bid must state, and has a process data sheet for each service', async () => {
    const request = requestOf([DEMANDING, US], { site: { frequency: 50 } });
    const [cover, first, second, ...rest] = await pagesOf(enquiryRequestPdf(request));
    expect(rest).toEqual([]);
    for (const page of [cover, first, second]) expect(page).toContain(TITLE_BLOCK);
    expect(cover).toMatch(/2027-01-15.*What each bid must state.*rated flow, head, efficiency and NPSHr/);
    for (const line of [
      'water at 25 °C',
      'Duty flow 100 m³/h',
      'Duty NPSHa 8.00 m',
      'peak, hot 120 44.0',
      'Temperature 10 °C to 40 °C',
      'NPSHa must exceed NPSHr by 1.5 m',
      'Duty pumps 1 to 2 in parallel',
      'Stand-by pumps 1',
      'Control allowed Variable speed',
      'Supply 50 Hz',
      'Test grade (ISO 9906) 2B',
      'Design pressure 10.0 barg',
      'Seal plan Plan 11',
      'Highest speed: 3000 rpm',
      'Only these materials: 316L',
    ])
      expect(first).toContain(line);
    expect(second).toContain('Duty flow 400 gpm');
  });

  it('is in the units that are asked for', async () => {
    const [, sheet] = await pagesOf(enquiryRequestPdf({ ...requestOf(), units: 'us' }));
    expect(sheet).toContain('Duty flow 440 gpm');
    expect(sheet).not.toMatch(/m³\/h|\d m\b|kW|°C/);
  });

  it('names no vendor, rule set or amount, in its text or its metadata', async () => {
    const input = await bytesOf(enquiryRequestPdf(secretive()));
    const all = execFileSync('pdftotext', ['-htmlmeta', '-', '-'], { input }).toString();
    expect(all).toContain('<title>Request for quotation: Cooling pumps</title>');
    expect(all).toContain('3000 rpm');
    expect(all).not.toMatch(SECRET);
  });
});

describe("the request's workbook", () => {
  it('has the process data, with numbers as numbers and text as text', async () => {
    const request = requestOf([{ ...DEMANDING, sealPlan: HOSTILE }]);
    const { 'Process data': rows } = await sheetsOf(enquiryRequestXlsx(request));
    expect(rows).toContainEqual(['Duty flow', 'm³/h', 100]);
    const valueOf = (label: string) => rows.find(([first]) => first === label)[2];
    expect(valueOf('Seal plan')).toBe(HOSTILE);
    expect(valueOf('Checked by')).toBe('Б. Иванов');
    expect(valueOf('peak, cold')).toMatch(/^Flow 120 m³\/h; Head 44.0 m; NPSHa /);
    expect(rows.flat().join()).toContain('NPSHa must exceed NPSHr by 1.5 m');
  });

  it('is read back as a bid that takes nothing from the process data', async () => {
    const answers = { Vendor: 'Acme', Model: 'A1', Speed: 2900, 'Rated flow': 400, 'Rated head': 150 };
    const sheets = await sheetsOf(enquiryRequestXlsx({ ...requestOf([DEMANDING]), units: 'us' }));
    const filled = Object.entries(sheets).map(([name, [header, ...rows]]) => ({
      name,
      columns: header.map((cell) => ({ header: String(cell ?? '') })),
      rows: rows.map(([label, value, ...rest]) => [
        label,
        (name !== 'Process data' && answers[label]) || value,
        ...rest,
      ]),
    }));
    const file = { name: 'reply.xlsx', bytes: await bytesOf(writeWorkbook(filled)) };
    const { quotes } = await readBid(file, parseBidOptions({}), { limits: DEFAULT_LIMITS });
    expect(quotes).toMatchObject([{ tag: 'P-1', pump: { vendor: 'Acme', model: 'A1' } }]);
    expect(quotes[0].terms).toEqual({
      ratedFlowM3h: expect.closeTo(90.85, 1),
      ratedHeadM: expect.closeTo(45.72, 2),
    });
    expect(quotes[0].pump.testGrade).toBeUndefined();
  });

  it('names no vendor, rule set or amount, in any of its parts', async () => {
    const parts = unzipSync(await bytesOf(enquiryRequestXlsx(secretive())));
    const all = Buffer.concat(Object.values(parts)).toString();
    expect(all).toContain('3000 rpm');
    expect(all).not.toMatch(SECRET);
  });
});
