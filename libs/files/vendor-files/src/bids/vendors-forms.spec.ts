import { file } from '../vendor-files.fixture';
import { bid, curve, offers, POINTS, PUMP } from './bids.fixture';

describe('a plain figure beside a curve', () => {
  it.each(['NPSH required,5.8 m', 'NPSHr,5.8,m', 'NPSHr (m),5.8', 'NPSH-Wert,5.8 m', 'NPSHr: 5.8 m'])(
    'counts as guaranteed, with a warning: %s',
    async (line) => {
      for (const text of [`${PUMP}${line}\n\n${curve()}`, `${PUMP}\n${curve()}\n${line}\n`]) {
        const { quotes, warnings } = await bid(text);
        expect(quotes[0].terms.ratedNpshrM).toBe(5.8);
        expect(warnings).toContain('is taken for the rated NPSHr');
      }
    },
  );

  it('gives the whole point', async () => {
    const [offer] = await offers(`${PUMP}Flow,220 m3/h\nHead,45 m\nEfficiency,77 %\n\n${curve()}`);
    expect(offer).toMatchObject({ ratedFlowM3h: 220, ratedHeadM: 45, ratedEfficiencyPct: 77, shutOff: [58] });
  });

  it('gives way to a figure that is guaranteed or typed in', async () => {
    const { quotes, warnings } = await bid(`${PUMP}Head,45 m\nRated head,47 m\nFlow,9 l/s\n\n${curve()}`, {
      ratedFlow: '220 m3/h',
    });
    expect(quotes[0].terms).toMatchObject({ ratedFlowM3h: 220, ratedHeadM: 47 });
    expect(warnings).not.toContain('is taken for');
  });

  it.each([
    ['NPSHr on cold water,5.8 m', 'give the option ratedNpshr'],
    ['NPSHr,5.8', 'may give the rated NPSHr'],
    ['Discount,10 %', 'give the option price'],
  ])('warns of a line that it cannot read: %s', async (line, warning) => {
    const { quotes, warnings } = await bid(`${PUMP}${line}\n\n${curve()}`);
    expect(quotes[0].terms.ratedNpshrM).toBeUndefined();
    expect(warnings).toContain(warning);
  });

  it.each(['NPSHa,7 m', 'NPSH available,7 m'])("does not take the plant's %s", async (line) => {
    const { quotes, warnings } = await bid(`${PUMP}${line}\n\n${curve()}`);
    expect(quotes[0].terms.ratedNpshrM).toBeUndefined();
    expect(warnings).not.toMatch(/rated NPSHr/);
  });
});

it('tells what a missing curve means for a bid, and not for a shortlist', async () => {
  const { warnings } = await bid(`${PUMP}\n${curve()}`);
  expect(warnings).toBe('it has no NPSHr curve: ask for one, or for a guaranteed figure');
});

describe('remarks and units beside the lines', () => {
  const READ = {
    vendor: 'Alpha',
    model: 'AX 1',
    speedRpm: 2950,
    impellerMm: 207,
    price: 14200,
    ratedNpshrM: 4.9,
    shutOff: [58],
  };

  it.each([
    [
      'with no header',
      'Vendor,Alpha,see our letter\nModel,AX 1,new design\nSpeed,2950,rpm,2 pole motor\nImpeller,207 mm,trimmed\nPrice,14200 EUR,ex works\nRated NPSHr,4.9 m,with inducer',
      'with inducer',
    ],
    [
      'under a header',
      'Item,Value,Remarks\nVendor,Alpha,Works 2\nModel,AX 1,\nSpeed,2950 rpm,50 Hz\nImpeller,207 mm,max 210 mm\nPrice,14200 EUR,2027\nRated NPSHr,4.9 m,3 % head drop',
      '3 % head drop',
    ],
    [
      'under a header beside the first line',
      'Vendor,Alpha,Remarks\nModel,AX 1,\nSpeed,2950 rpm,50 Hz\nImpeller,207 mm\nPrice,14200 EUR\nRated NPSHr,4.9 m',
      '50 Hz',
    ],
    [
      'after units and values',
      'Item,Unit,Value,Comment\nVendor,,Alpha,Works 2\nModel,,AX 1\nSpeed,rpm,2950,50 Hz\nImpeller,mm,207\nPrice,EUR,14200\nRated NPSHr,m,4.9,with inducer',
      'with inducer',
    ],
  ])('reads the lines, and repeats the remarks %s', async (_, lines, remark) => {
    const text = `${lines}\n\n${curve()}`;
    expect(await offers(text)).toMatchObject([READ]);
    expect((await bid(text)).warnings).toContain(`the remark "${remark}" is not read`);
  });

  it.each([
    'Vendor,Alpha\nModel,AX 1\nSpeed,2950 rpm,1450 rpm',
    'Vendor,Alpha\nModel,AX 1,AX 2\nSpeed,2950 rpm',
  ])('takes no second value for a remark', async (lines) => {
    expect((await bid(`${lines}\n\n${curve()}`)).report.accepted).toBe(false);
  });
});

describe('terms that JSON nests', () => {
  const points = POINTS.map(([flow, head]) => ({ flow_m3h: flow, head_m: head }));
  const json = (more) =>
    file('bid.json', JSON.stringify({ vendor: 'Alpha', model: 'AX 1', speed: 2950, points, ...more }));
  const READ = {
    tag: 'P-1',
    price: 14200,
    currency: 'EUR',
    quotationNo: 'Q-7',
    ratedFlowM3h: 220,
    ratedNpshrM: 5.8,
  };

  it.each([
    {
      terms: { tag: 'P-1', quotationNo: 'Q-7', price: 14200, currency: 'EUR' },
      dutyPoint: { flow: '220 m3/h', npshr: '5.8 m' },
    },
    {
      tag: 'P-1',
      price: { amount: 14200, currency: 'EUR' },
      quotation: { number: 'Q-7' },
      terms: { guarantee: { flow_m3h: 220, npshr: { value: 5.8, unit: 'm' } } },
    },
  ])('are read, with curves and without', async (terms) => {
    expect(await offers(json(terms))).toMatchObject([{ ...READ, shutOff: [58] }]);
    expect(await offers(json({ ...terms, points: undefined }))).toMatchObject([{ ...READ, shutOff: [] }]);
  });

  it("are not another part's, and what is left out is a warning", async () => {
    const { quotes, warnings } = await bid(
      json({ motor: { rating: '45 kW', price: 900 }, terms: { payment: '30 days' } }),
    );
    expect(quotes[0].pump.motorKw).toBe(45);
    expect(quotes[0].pump.price).toBeUndefined();
    expect(warnings).toContain('"motor" is left out');
    expect(warnings).toContain('"terms.payment" is left out');
  });
});
