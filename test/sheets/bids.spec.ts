import { DEFAULT_LIMITS } from '@pumpselect/input';
import { parseBidOptions, readBid } from '@pumpselect/vendor-files';
import { list, pdfOf, plainPage, table } from './sheet.fixture';

const bid = async (pages, options = {}) =>
  readBid(await pdfOf(pages), parseBidOptions(options), { limits: DEFAULT_LIMITS });

const sheet = (model, terms) => (pdf) => {
  plainPage([`Model: ${model}`, 'Speed: 2900 rpm', 'Impeller: 200 mm'])(pdf);
  list(pdf, terms, 60, 500);
};

describe('a bid as a PDF', () => {
  it('takes the terms that its text states, with its curves', async () => {
    const { quotes } = await bid(
      sheet('NX 65-200', [
        'Vendor: Alder',
        'Quotation No: Q-77',
        ['Tag', 'P-101'],
        ['Rated flow', '70 m³/h', 'Rated head', '43.2 m'],
        'Rated NPSHr 3.5 m',
        ['Motor rating:', '15 kW'],
        'Price: EUR 14,200',
        'Test grade: ISO 9906 2B',
        'Valid until: 31 March 2027',
      ]),
    );
    expect(quotes).toMatchObject([
      {
        tag: 'P-101',
        pump: {
          vendor: 'Alder',
          model: 'NX 65-200',
          price: 14200,
          currency: 'EUR',
          motorKw: 15,
          testGrade: '2B',
        },
        terms: {
          quotationNo: 'Q-77',
          validUntil: '2027-03-31',
          impellerMm: 200,
          ratedFlowM3h: 70,
          ratedHeadM: 43.2,
          ratedNpshrM: 3.5,
        },
      },
    ]);
    expect(quotes[0].pump.curves.map(({ quantity }) => quantity)).toEqual(['head_m', 'npshr_m']);
  });

  it('asks which of its pumps is offered, and takes the terms of that page', async () => {
    const pages = [sheet('NX 65-200', ['Price: 100 EUR']), sheet('NX 80-200', ['Price: 200 EUR'])];
    expect((await bid(pages, { vendor: 'Alder' })).report.questions).toMatchObject([
      { option: 'model', choices: ['NX 65-200', 'NX 80-200'] },
    ]);
    for (const choice of [{ model: 'NX 80-200' }, { pages: '2' }])
      expect((await bid(pages, { vendor: 'Alder', ...choice })).quotes).toMatchObject([
        { pump: { model: 'NX 80-200', price: 200 } },
      ]);
  });

  it('quotes a tag on each page', async () => {
    const pages = [
      (pdf) => list(pdf, ['Supplier: Alder', 'Offer no: 12']),
      sheet('NX 65-200', ['Tag: P-1', 'Price: 100 EUR']),
      sheet('NX 65-200', ['Tag: P-2', 'Price: 200 EUR']),
    ];
    expect((await bid(pages)).quotes).toMatchObject([
      { tag: 'P-1', pump: { vendor: 'Alder', price: 100 }, terms: { quotationNo: '12', impellerMm: 200 } },
      { tag: 'P-2', pump: { vendor: 'Alder', price: 200 }, terms: { quotationNo: '12', impellerMm: 200 } },
    ]);
  });

  it('reads a letter with a table and no curve', async () => {
    const rows = [
      ['Tag', 'Model', 'Flow (m3/h)', 'Head (m)', 'Price (EUR)'],
      ['P-1', 'NX 65-200', 70, 43, 9000],
      ['P-2', 'NX 80-200', 120, 40, 12000],
    ];
    expect((await bid((pdf) => table(pdf, rows), { vendor: 'Alder' })).quotes).toMatchObject([
      { tag: 'P-1', pump: { model: 'NX 65-200', price: 9000, curves: [] }, terms: { ratedFlowM3h: 70 } },
      { tag: 'P-2', pump: { model: 'NX 80-200', price: 12000, curves: [] }, terms: { ratedHeadM: 40 } },
    ]);
  });

  it('refuses a document with neither a curve nor a term', async () => {
    const { report } = await bid((pdf) => list(pdf, ['Thank you for your enquiry.']), {
      vendor: 'A',
      model: 'B',
    });
    expect(report.findings).toMatchObject([{ code: 'no-curves' }]);
  });
});
