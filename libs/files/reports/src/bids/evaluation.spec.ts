import { InputError } from '@pumpselect/input';
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import {
  bytesOf,
  HOSTILE,
  pagesOf,
  PLAIN,
  plainPump,
  records,
  sheetsOf,
  TITLE_BLOCK,
  withPoppler,
} from '../reports.fixture';
import { awardPdf } from './award-pdf';
import { awardTo, bidOf, reportOf } from './bids.fixture';
import { bidsTable } from './bids-table';
import { bidQuestionsPdf } from './questions-pdf';
import { bidReportPdf } from './report-pdf';
import { bidReportXlsx } from './report-workbook';

const published = plainPump().curves.map((curve) =>
  curve.quantity === 'efficiency_pct' ? { ...curve, values: [0, 55, 74, 60] } : curve,
);
const catalogPumps = [{ pumpId: 'p', revisionId: 'r', data: plainPump({ curves: published }) }];
const ACME = bidOf('Acme', { price: 5000.5 }, {}, { catalogPumps });
const BORG = bidOf('Borg', { model: 'B2', price: 6000, currency: 'USD' }, { validUntil: '2026-12-01' });
const CRANE = bidOf('Crane', { model: 'C3', price: 4100, motorKw: 11 });
const SECOND = bidOf('Borg', { model: 'B9', price: 3000 }, {}, { id: 'second', tag: 'P-2' });
const SERVICES = [PLAIN, { ...PLAIN, tag: 'P-2' }, { ...PLAIN, tag: 'P-3' }];
const WAIVED = awardTo(CRANE, { reason: 'Same frame as today', waiver: 'We fit our own motor' });
const report = () => reportOf([CRANE, BORG, ACME, SECOND], SERVICES, [WAIVED]);

const AWKWARD = [
  '=1+1',
  HOSTILE,
  '上海泵业',
  'Bell\u0007\u001b[31m\u202eend',
  'Long '.repeat(40),
  'W'.repeat(200),
];
const awkward = () =>
  reportOf([
    ...AWKWARD.map((vendor) => bidOf(vendor, {}, { seal: vendor })),
    bidOf('Point', { curves: [] }),
    bidOf('Nothing', { curves: [], speedRpm: null, price: undefined }, { ratedHeadM: undefined }),
  ]);
const many = (count: number) =>
  reportOf(Array.from({ length: count }, (_, i) => bidOf(`Maker${i}x`, { price: 5000 + i })));

const textOf = async (pdf: AsyncIterable<Uint8Array>) => (await pagesOf(pdf)).join(' ');

withPoppler("the evaluation's PDF", () => {
  it('sums up the services, the package and the awards', async () => {
    const [summary] = await pagesOf(bidReportPdf(report()));
    for (const line of [
      TITLE_BLOCK,
      'P-1 Acme A1 (Q-7) Compliant 3 (1 rejected)',
      'P-3 No bid',
      // 6000 × 0.92 + 3000, and 5000.50 + 3000.
      'Borg 2 of 3; not P-3 8,520',
      'Best split 2 of 3; not P-3 8,001',
      'P-1 Approved Crane C3 4,100 EUR',
      'Waiver: We fit our own motor',
    ])
      expect(summary).toContain(line);
  });

  it('sets every bid side by side, with its deviations, checks, curves and questions', async () => {
    const text = await textOf(bidReportPdf(report()));
    for (const line of [
      'Quoted price of one pump 5,000.50 EUR 6,000 USD 4,100 EUR',
      'Rate used: 1 USD = 0.92 EUR.',
      'Valid until 2027-03-31 2026-12-01, expired 2027-03-31',
      'Motor Pass Pass Fail',
      'C: Crane C3 (Q-7), rejected',
      "The vendor's catalog",
      'Guaranteed',
    ])
      expect(text).toContain(line);
    expect(text).toMatch(/Rejects .*11 kW/);
    expect(text).toMatch(/Beats its catalog .*80 %.*74 %/);
    expect(text).toMatch(/Questions for the vendors.*Borg.*2026-12-01/);
  });

  it('does not call a price approved that came after the award', async () => {
    const textWith = (award) => textOf(bidReportPdf({ ...report(), awards: [awardTo(ACME, award)] }));
    expect(await textWith({})).not.toContain('earlier');
    expect(await textWith({ price: 4000 })).toContain('earlier');
  });

  it('is in the units that are asked for', async () => {
    expect(await textOf(bidReportPdf({ ...report(), units: 'us' }))).toContain(
      'Rated flow (gpm) 440 440 440',
    );
  });

  it.each([1, 9, 30])('tabulates and draws each of %i bids', async (count) => {
    const pages = await pagesOf(bidReportPdf(many(count)));
    const prices = pages.join(' ').match(/(?<=Quoted price of one pump)( [\d,]+ EUR)+/g);
    expect(prices.join('')).toBe(
      Array.from({ length: count }, (_, i) => ` 5,${String(i).padStart(3, '0')} EUR`).join(''),
    );
    const charts = pages
      .filter((page) => page.includes('Where it runs'))
      .map((page) => page.split('Curves').at(-1));
    expect(new Set(charts.join().match(/Maker\d+x/g)).size).toBe(count);
  });

  it('keeps awkward text as text, and shows bids with no curve or no figures', async () => {
    const text = await textOf(bidReportPdf(awkward()));
    for (const name of ['=1+1', HOSTILE, '上海泵业', 'Bell [31m end', 'Point A1', 'Nothing A1'])
      expect(text).toContain(name);
    expect(text).toContain('A box stands for a letter');
  });

  it('is written before any bid has come', async () => {
    expect(await pagesOf(bidReportPdf(reportOf([])))).toEqual([expect.stringContaining('P-1 No bid')]);
  });
});

withPoppler("an award's PDF", () => {
  it('gives the decision, who made it and when, and the comparison of its own service', async () => {
    const text = await textOf(awardPdf({ ...report(), award: WAIVED }));
    for (const line of [
      TITLE_BLOCK,
      'Price of one pump 4,100 EUR',
      'Rank Not ranked. The first-ranked is Acme A1',
      'Reason Same frame as today',
      'Waiver We fit our own motor',
      'Proposed by Buying desk, 2027-02-01 10:15 UTC',
      'Approved by Chief engineer, 2027-02-02 08:05 UTC',
      'Motor Pass Pass Fail',
    ])
      expect(text).toContain(line);
    expect(text).not.toMatch(/B9|Do not order/);
  });

  it.each([
    ['proposed', 'Proposed award'],
    ['superseded', 'Superseded award'],
    ['withdrawn', 'Withdrawn award'],
  ] as const)('says on every page that it is %s', async (status, mark) => {
    const pages = await pagesOf(awardPdf({ ...report(), award: awardTo(ACME, { status }) }));
    expect(pages[0]).toContain('Do not order on it.');
    for (const page of pages) expect(page).toContain(mark);
    for (const page of pages) expect(page).toContain('Not for vendors');
  });
});

withPoppler("a vendor's questions", () => {
  it('show nothing of another bid, and no rank, cost or budget', async () => {
    const services = SERVICES.map((service) => ({
      ...service,
      rules: { maxPrice: 5123, vendors: ['Acme'], excludeVendors: ['Foe'] },
    }));
    const source = reportOf([CRANE, BORG, ACME, SECOND], services, [WAIVED]);
    const input = await bytesOf(bidQuestionsPdf({ ...source, vendor: ' borg' }));
    const all = execFileSync('pdftotext', ['-htmlmeta', '-', '-'], { input }).toString();
    expect(all).toMatch(/P-1: B2, quotation Q-7[^]*2026-12-01/);
    expect(all).not.toMatch(/Acme|Crane|Foe|A1|C3|5,?000|4,?100|5,?123|rank|evaluated/i);
  });

  it('are refused for a vendor with no bid', () => {
    expect(() => bidQuestionsPdf({ ...report(), vendor: 'Delta' })).toThrow(InputError);
  });

  it('say so where there are none', async () => {
    const source = reportOf([bidOf('Acme')]);
    expect(await textOf(bidQuestionsPdf({ ...source, vendor: 'Acme' }))).toContain('We have no questions');
  });
});

describe("the evaluation's workbook", () => {
  it('lists the bids, the package, the questions and the awards, and sets the bids side by side', async () => {
    const sheets = await sheetsOf(bidReportXlsx(report()));
    expect(Object.keys(sheets)).toEqual(['Summary', 'Bids', 'Package', 'Questions', 'Awards', 'P-1', 'P-2']);
    expect(sheets.Summary).toContainEqual(['Checked by', 'Б. Иванов']);
    expect(records(sheets.Bids).slice(0, 3)).toMatchObject([
      { Vendor: 'Acme', Rank: 1, 'Price of one pump': 5000.5 },
      { Vendor: 'Borg', 'Quoted in': 'USD', 'Price, all pumps': 5520, 'Costs in': 'EUR' },
      { Vendor: 'Crane', Verdict: 'Rejected' },
    ]);
    expect(records(sheets.Package).at(-1)).toMatchObject({
      Vendor: 'Best split',
      'Price, all pumps': 8000.5,
    });
    expect(records(sheets.Awards)).toMatchObject([{ Status: 'Approved', Waiver: 'We fit our own motor' }]);
    const cellsOf = (label: string) => sheets['P-1'].find(([first]) => first === label).slice(2);
    expect(cellsOf('Quoted price of one pump')).toEqual([5000.5, 6000, 4100]);
    expect(cellsOf('Motor')[2]).toMatch(/^Fail\. .*11 kW/);
  });

  it("keeps a bid's figures clear of the next bid's text", async () => {
    const parts = unzipSync(await bytesOf(bidReportXlsx(report())));
    const styles = Buffer.from(parts['xl/styles.xml']).toString().split('<cellXfs')[1].split('<xf ').slice(1);
    const [, style] = /<c r="C\d+" s="(\d+)"><v>/.exec(
      Buffer.from(parts['xl/worksheets/sheet6.xml']).toString(),
    );
    expect(styles[style]).toContain('horizontal="left"');
  });

  it('holds no formula, whatever a vendor is called', async () => {
    const parts = unzipSync(await bytesOf(bidReportXlsx(awkward())));
    expect(Buffer.concat(Object.values(parts)).toString()).not.toMatch(/<f[ >]|<b>Насос/);
    const vendors = records((await sheetsOf(bidReportXlsx(awkward()))).Bids).map(({ Vendor }) => Vendor);
    expect(vendors).toEqual(expect.arrayContaining(['=1+1', HOSTILE, '上海泵业', 'Nothing']));
  });
});

describe('the evaluation in a terminal', () => {
  it('ranks the bids, and gives their deviations, the package and the questions', () => {
    const text = bidsTable(report());
    expect(text).toMatch(/1 +A: Acme A1 \(Q-7\) +Compliant +5,000.50 EUR/);
    expect(text).toMatch(/Check: Motor +Pass +Pass +Fail/);
    expect(text).toMatch(/Rejects: .*11 kW[^]*There is no bid[^]*Best split[^]*Questions for Borg/);
  });

  it('says why a check is open, though that is no deviation', () => {
    const source = reportOf([bidOf('Acme', { suctionMm: undefined })]);
    const { message } = source.evaluation.services[0].bids[0].offer.checks.find(
      ({ outcome }) => outcome === 'unknown',
    );
    expect(bidsTable(source, { width: 400 })).toContain(message);
  });

  it.each([80, 120])('keeps 30 bids within %i characters', (width) => {
    const text = bidsTable(many(30), { width });
    expect(text).toContain('AD: Maker29x');
    expect(text.split('\n').filter(({ length }) => length > width)).toEqual([]);
  });

  it('lets no name steer the terminal', () => {
    expect(bidsTable(awkward())).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });
});
