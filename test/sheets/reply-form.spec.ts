import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parsePlant } from '@pumpselect/plants';
import { readTables } from '@pumpselect/tables';
import { readBid, replyWorkbook } from '@pumpselect/vendor-files';
import { strFromU8, unzipSync } from 'fflate';
import readExcel from 'read-excel-file/node';
import writeExcel from 'write-excel-file/node';
import { filledReply } from '../support/reply-form';

const DUTY = {
  fluid: { name: 'water', temperature: '32 °C' },
  flow: '220 m3/h',
  head: '48 m',
  npsha: '6.5 m',
};
const CURVE = [
  [0, 58, 0],
  [70, 57, 50, 2.6],
  [140, 54.5, 72, 3.3],
  [220, 48, 80, 4.9],
  [270, 41, 77, 6.6],
];
const quotation = { Vendor: 'Alpha', 'Quotation No': 'Q-1', Currency: 'EUR' };
const PROCESS_DATA = {
  name: 'Process data',
  columns: ['Tag', 'Rated flow (m3/h)', 'Rated head (m)'].map((header) => ({ header })),
  rows: [['P-1', 220, 48]],
};

async function form(tags = ['P-1', 'P-2', 'P-3'], more = {}) {
  const { services } = parsePlant({
    name: 'Plant',
    services: tags.map((tag) => ({ tag, ...DUTY })),
    ...more,
  });
  const chunks = [];
  for await (const chunk of replyWorkbook({ name: 'Pumps', plant: 'Plant', project: {} }, services, [
    PROCESS_DATA,
  ]))
    chunks.push(chunk);
  return Buffer.concat(chunks);
}

const read = async (bytes) =>
  readBid({ name: 'reply.xlsx', bytes: await bytes }, {}, { limits: DEFAULT_LIMITS });

async function textOf(bytes) {
  const tables = await readTables({ name: 'reply.xlsx', bytes }, DEFAULT_LIMITS);
  return tables.flatMap(({ rows }) => [...rows].map(({ cells }) => cells.join('|'))).join('\n');
}

describe('the reply workbook', () => {
  it('shows the duty in the units of the service, and no vendor or price', async () => {
    const rules = { vendors: ['Beta'], excludeVendors: ['Gamma'], maxPrice: 98765 };
    const text = await textOf(await form(['P-1'], { units: 'us', rules, economics: { currency: 'EUR' } }));
    expect(text).toMatch(/Rated flow\|\|gpm\|a duty of 968\.6\d gpm/);
    expect(text).toContain('Flow (gpm)|Head (ft)');
    expect(text).not.toMatch(/Beta|Gamma|98765/);
  });

  it('shows the worst of the cases and ranges beside the duty', async () => {
    const cases = [{ name: 'to storage', flow: '200 m3/h', head: '52 m', npsha: '4 m' }];
    const text = await textOf(await form([], { services: [{ tag: 'P-1', ...DUTY, cases }] }));
    expect(text).toContain('a duty of 48 m; up to 52 m in another case');
    expect(text).toContain('the NPSHa of 6.5 m; down to 4 m in another case');
    const ranges = { temperature: { max: '45 °C' } };
    const ranged = await textOf(await form([], { services: [{ tag: 'P-1', ...DUTY, ranges }] }));
    expect(ranged).toContain('a duty at 32 °C; up to 45 °C in another case');
  });

  it("sets the curve's header in the style of the sheet's", async () => {
    const sheet = strFromU8(unzipSync(await form(['P-1']))['xl/worksheets/sheet4.xml']);
    const styleOf = (text) => new RegExp(`(?: s="(\\d+)")? t="inlineStr"><is><t>${text}`).exec(sheet)[1];
    expect(styleOf('Your offer')).toBeDefined();
    expect(['Flow ', 'NPSHr ', 'Model'].map(styleOf)).toEqual([
      styleOf('Your offer'),
      styleOf('Your offer'),
      undefined,
    ]);
  });

  it('is refused while it quotes no pump', async () => {
    for (const bytes of [form(), filledReply(await form(), { quotation, offers: [] })])
      expect((await read(bytes)).report).toMatchObject({
        accepted: false,
        findings: [{ code: 'empty-form' }],
      });
  });

  it('reads an offer, its alternative and one with no curve, and never the printed duty', async () => {
    const lines = {
      Model: 'AX',
      Speed: 2950,
      Impeller: 207,
      'Rated flow': 215,
      Price: 14200,
      'Motor rating': 37,
    };
    const { quotes, report } = await read(
      filledReply(await form(), {
        quotation,
        offers: [
          { tag: 'P-1', lines, curve: CURVE },
          { tag: 'P-1', lines: { ...lines, Price: 14900, 'Motor rating': 45 }, curve: CURVE },
          { tag: 'P-3', lines: { Model: 'Flow 50', 'Max pressure': 16 } },
        ],
      }),
    );
    const terms = { quotationNo: 'Q-1', impellerMm: 207, ratedFlowM3h: 215 };
    expect(report.findings).toEqual([]);
    expect(quotes.map((quote) => quote.terms)).toEqual([terms, terms, { quotationNo: 'Q-1' }]);
    expect(quotes).toMatchObject([
      {
        tag: 'P-1',
        pump: { vendor: 'Alpha', price: 14200, currency: 'EUR', motorKw: 37, curves: { length: 3 } },
      },
      { tag: 'P-1', pump: { price: 14900, motorKw: 45, curves: { length: 3 } } },
      { tag: 'P-3', pump: { model: 'Flow 50', maxPressureBar: 16, speedRpm: null, curves: [] } },
    ]);
  });

  it('follows units that the vendor changed', async () => {
    const offer = {
      tag: 'P-1',
      lines: { Model: 'AX', Speed: 2950, 'Rated flow': 50, 'Rated head': '100 ft', 'Lead time': '3 months' },
      units: { 'Rated flow': 'l/s' },
      curveHeader: ['Flow (l/s)', 'Head (ft)', 'Efficiency (%)', 'NPSHr (m)'],
      curve: [
        [0, 125],
        [50, 100],
        [60, 75],
      ],
    };
    expect((await read(filledReply(await form(), { quotation, offers: [offer] }))).quotes).toMatchObject([
      {
        terms: { ratedFlowM3h: 180, ratedHeadM: 30.48 },
        pump: { leadTimeWeeks: 13, curves: [{ flowsM3h: [0, 180, 216], values: [38.1, 30.48, 22.86] }] },
      },
    ]);
  });

  it('keeps a tag of any form', async () => {
    const tags = [
      'Seal water',
      'P-1 A/B',
      'P-1, P-2',
      'Head 200',
      'Limits',
      'Quotation',
      '101',
      '=A1',
      'Motor',
    ];
    const offers = tags.map((tag) => ({ tag, lines: { Model: 'AX', Speed: 2950, Price: 5 }, curve: CURVE }));
    const { quotes } = await read(filledReply(await form(tags), { quotation, offers }));
    expect(quotes.map(({ tag, pump }) => [tag, pump.price, pump.curves[0]?.impellerMm])).toEqual(
      tags.map((tag) => [tag, 5, null]),
    );
  });

  it('survives editing with another library, with a letterhead, a column and a date of its own', async () => {
    const answers = {
      Vendor: 'Alpha',
      'Valid until': new Date('2027-03-31'),
      Model: 'AX',
      Speed: 2950,
      'Rated head': 47.5,
    };
    const sheets = (await readExcel(await form(['P-1']))).map(({ sheet, data }) => {
      const rows = data.map(([label, value, ...rest]) => [label, answers[label] ?? value, ...rest]);
      const edited = [['Alpha Pumps Ltd'], ...rows, ...(sheet === 'P-1' ? CURVE : [])];
      return { sheet, dateFormat: 'mm/dd/yyyy', data: edited.map((row) => [null, ...row]) };
    });
    expect((await read(writeExcel(sheets).toBuffer())).quotes).toMatchObject([
      { tag: 'P-1', terms: { validUntil: '2027-03-31', ratedHeadM: 47.5 }, pump: { curves: { length: 3 } } },
    ]);
  });
});
