import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { csv, file, pumpsOf, workbook, zip } from '../vendor-files.fixture';
import { bid, curve, grid, HEADER, offers, points, POINTS, PUMP } from './bids.fixture';

const sample = (name) => file(name, readFileSync(join(__dirname, '../../../../../test/support/bids', name)));

describe('the report of a bid', () => {
  it('gives the terms that were read, and those typed over them', async () => {
    const { report } = await bid(sample('alpha.csv'), { ratedHead: '47 m' });
    expect(report.pumps[0].terms).toMatchObject({ quotationNo: 'Q-1', ratedFlowM3h: 220, ratedHeadM: 47 });
  });

  it('says what to do about a missing curve, and nothing of shortlists', async () => {
    const { warnings } = await bid(
      `${PUMP}Price,900 EUR\n\nFlow (m3/h),Head (m)\n0,58\n140,54\n220,48\n270,41\n`,
    );
    expect(warnings).toContain('it has no NPSHr curve: ask for one');
    expect(warnings).toContain('it has no efficiency or power curve: ask for one');
    expect(warnings).not.toContain('shortlist');
  });
});

describe('a bid with its terms above its curve', () => {
  it('gives the pump as offered, and every term', async () => {
    const { quotes, report } = await bid(sample('alpha.csv'));
    const flowsM3h = [0, 70, 140, 220, 270];
    expect(report.findings).toEqual([]);
    expect(quotes).toEqual([
      {
        tag: 'P-201',
        pump: {
          vendor: 'Alpha',
          model: 'AX 125-100-200',
          speedRpm: 2950,
          stages: 1,
          material: 'cast-iron',
          maxPressureBar: 16,
          maxTemperatureC: 120,
          price: 14200,
          currency: 'EUR',
          leadTimeWeeks: 16,
          motorKw: 37,
          testGrade: '1B',
          curves: [
            { quantity: 'head_m', impellerMm: 207, flowsM3h, values: [58, 57, 54.5, 48, 41] },
            { quantity: 'efficiency_pct', impellerMm: 207, flowsM3h, values: [0, 50, 72, 80, 77] },
            {
              quantity: 'npshr_m',
              impellerMm: 207,
              flowsM3h: flowsM3h.slice(1),
              values: [2.6, 3.3, 4.9, 6.6],
            },
          ],
        },
        terms: {
          quotationNo: 'Q-1',
          seal: 'single cartridge',
          impellerMm: 207,
          ratedFlowM3h: 220,
          ratedHeadM: 48,
          ratedEfficiencyPct: 80,
          ratedNpshrM: 4.9,
        },
      },
    ]);
  });

  it.each([
    ['alpha-larger-motor.csv', { quotationNo: 'Q-1 rev B', price: 14900, motorKw: 45 }],
    ['beta.csv', { quotationNo: '77-310', price: 21000, currency: 'USD', ratedHeadM: 47.9, speedRpm: 1480 }],
    ['gamma.csv', { quotationNo: 'G/52', price: 11800, testGrade: '3B', ratedNpshrM: 5.2, impellerMm: 215 }],
  ])('reads %s', async (name, expected) => {
    expect(await offers(sample(name))).toMatchObject([expected]);
  });

  it('imports into the catalog with none of its terms', async () => {
    const [pump] = await pumpsOf(sample('beta.csv'));
    expect(pump).toMatchObject({ model: 'BN 150-400', motorKw: 45 });
    expect(JSON.stringify(pump)).not.toMatch(/77-310|P-201|cartridge|rated/i);
  });

  it('reads the same in any order of its lines, above or below the curve', async () => {
    const [top, table] = String(sample('alpha.csv').bytes).split('\n\n');
    const lines = top.split('\n');
    const expected = await offers(sample('alpha.csv'));
    const orders = fc.shuffledSubarray(lines, { minLength: lines.length });
    await fc.assert(
      fc.asyncProperty(orders, fc.boolean(), async (order, isBelow) => {
        const below = order.filter((line) => isBelow && /^(Rated|Price|Seal|Lead|Quotation)/.test(line));
        const above = order.filter((line) => !below.includes(line));
        expect(await offers([...above, '', table.trim(), ...below].join('\n'))).toEqual(expected);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('answers any jumble of labels and figures with a report', async () => {
    const cell = fc.constantFrom(
      ...'Tag,P-1,P-2,Model,AX 1,Vendor,Price,Total,Qty,Rated flow,Flow (m3/h),Head (m),Impeller,Motor,Required,Offered,Item,Your offer,m,EUR,0,48,220,,'.split(
        ',',
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 }), async (rows) => {
        const { report, quotes, errors } = await bid(csv(rows), { vendor: 'A', model: 'B' });
        expect([quotes.length > 0, errors === '']).toEqual([report.accepted, report.accepted]);
      }),
      { seed: 2, numRuns: 400 },
    );
  });
});

describe('where terms stand', () => {
  const TERMS = ['Tag,P-1', 'Price,14200 EUR', 'Rated flow,220 m3/h'];
  const all = [...PUMP.trim().split('\n'), ...TERMS];
  const table = curve().trim().split('\n');
  const json = {
    vendor: 'Alpha',
    model: 'AX 1',
    speedRpm: 2950,
    tag: 'P-1',
    price: 14200,
    currency: 'EUR',
    ratedFlowM3h: 220,
  };

  it.each([
    ['to the right', () => table.map((row, at) => `${row},,${all[at]}`).join('\n')],
    ['to the left', () => table.map((row, at) => `${all[at]},,${row}`).join('\n')],
    ['two to a row', () => `${all[0]},${all[3]}\n${all[1]},${all[4]}\n${all[2]},${all[5]}\n${curve()}`],
    ['after colons', () => `${all.join('\n').replaceAll(',', ': ')}\n${curve()}`],
    [
      'in columns',
      () =>
        `${PUMP}Rated flow (m3/h),${HEADER},Tag,Price (EUR)\n${POINTS.map((one) => `220,${one},P-1,14200`).join('\n')}`,
    ],
    ['in a row above', () => `${PUMP}\nTag,Price,Rated flow\n,EUR,m3/h\nP-1,14200,220\n\n${curve()}`],
    ['on a later sheet', () => workbook({ Curve: grid(curve()), Commercial: grid(all.join('\n')) })],
    ['in another file of a zip', () => zip([file('curve.csv', curve()), file('terms.csv', all.join('\n'))])],
    [
      'in JSON',
      () =>
        file(
          'bid.json',
          JSON.stringify({ ...json, points: POINTS.map(([flowM3h, headM]) => ({ flowM3h, headM })) }),
        ),
    ],
  ])('%s', async (_, input) => {
    const [offer, ...others] = await offers(input());
    expect([offer, others]).toMatchObject([{ ...json, shutOff: [58] }, []]);
    expect(offer.curves[0]).toMatchObject({ flowsM3h: [0, 70, 140, 220, 270], impellerMm: null });
  });

  it('takes what is offered, and not what is required', async () => {
    const text = `${PUMP}\nItem,Unit,Required,Offered\nFlow,m3/h,220,\nHead,m,48,47\n\n${curve()}`;
    const [offer] = await offers(text);
    expect([offer.ratedFlowM3h, offer.ratedHeadM]).toEqual([undefined, 47]);
  });

  it('prefers the guaranteed figure to the duty', async () => {
    expect(await offers(`${PUMP}Duty head,48 m\nGuaranteed head,155 ft`)).toMatchObject([
      { ratedHeadM: 47.244 },
    ]);
  });

  it("takes a motor's rating from its section, but not its make, speed or price", async () => {
    const text = `${PUMP}Price,100\n\nMotor\nMake,WEG\nPower,45 kW\nPrice,900\nSpeed,1450\n\n${curve()}`;
    expect(await offers(text)).toMatchObject([{ vendor: 'Alpha', speedRpm: 2950, price: 100, motorKw: 45 }]);
  });

  it('does not take a curve of motor power for a rating', async () => {
    const [offer] = await offers(
      `${PUMP}${HEADER},Motor power (kW)\n${POINTS.map((one, at) => `${one},${20 + at}`).join('\n')}`,
    );
    expect(offer.motorKw).toBeUndefined();
  });

  it('reads a kind of seal that is also a label', async () => {
    expect(await offers(`${PUMP}Seal,Mechanical seal\nPrice,5`)).toMatchObject([
      { seal: 'Mechanical seal', price: 5 },
    ]);
  });

  it('keeps a family of curves, and names the impeller that is offered', async () => {
    const family = `Flow (m3/h),Head 207 mm (m),Head 190 mm (m),NPSHr (m)\n${POINTS.map(([flow, head], at) => [flow, head, head - 9, 2 + at]).join('\n')}`;
    for (const [line, options] of [
      ['Impeller,200 mm'],
      ['Offered impeller,200 mm'],
      ['', { impeller: 200 }],
    ]) {
      const [offer] = await offers(`${PUMP}${line}\n${family}`, options);
      expect([offer.impellerMm, offer.curves.map(({ impellerMm }) => impellerMm)]).toEqual([
        200,
        [207, 190, null],
      ]);
    }
    expect((await bid(PUMP + family)).warnings).toContain('none is named as offered');
  });

  it('keeps the diameter of a curve when another impeller is offered', async () => {
    expect(await offers(`${PUMP}Impeller,207\n${curve()}`, { impeller: 200 })).toMatchObject([
      { impellerMm: 200, curves: [{ impellerMm: 207 }, { impellerMm: 207 }] },
    ]);
  });
});

describe('several offers in one file', () => {
  const own = (tag, mm, price, kw) =>
    `${tag ? `Tag,${tag}\n` : ''}Impeller,${mm}\nPrice,${price} EUR\nMotor rating,${kw} kW\n`;
  const [first, second] = [own('P-101', 207, 200, 45), own('P-102', 190, 100, 37)];
  const columns = (start, drop) =>
    points(drop)
      .map((one, at) => `${at ? ',,,' : start},${one}`)
      .join('\n');
  const MODEL = 'Model,AX 1\nSpeed,2950\n';

  it.each([
    [
      'a column of tags',
      () =>
        `${PUMP}Tag,Impeller (mm),Price (EUR),Motor rating (kW),${HEADER}\n${columns('P-101,207,200,45', 0)}\n${columns('P-102,190,100,37', 8)}`,
    ],
    ['blocks under one model', () => `${PUMP}${first}${curve()}\n${second}${curve(8)}`],
    ['blocks with no gap', () => `Vendor,Alpha\n${MODEL}${first}${curve()}${MODEL}${second}${curve(8)}`],
    [
      'sheets named by their tags',
      () =>
        workbook({
          'P-101': grid(MODEL + own('', 207, 200, 45) + curve()),
          'P-102': grid(MODEL + own('', 190, 100, 37) + curve(8)),
          Cover: [['Vendor', 'Alpha']],
        }),
    ],
    [
      'files of a zip',
      () => zip([file('a.csv', PUMP + first + curve()), file('b.csv', PUMP + second + curve(8))]),
    ],
  ])('keeps two offers of one model apart, in %s', async (_, input) => {
    expect(await offers(input())).toMatchObject([
      {
        tag: 'P-101',
        vendor: 'Alpha',
        model: 'AX 1',
        impellerMm: 207,
        price: 200,
        motorKw: 45,
        shutOff: [58],
      },
      {
        tag: 'P-102',
        vendor: 'Alpha',
        model: 'AX 1',
        impellerMm: 190,
        price: 100,
        motorKw: 37,
        shutOff: [50],
      },
    ]);
  });

  const LIST = `Vendor,Alpha\nCurrency,EUR\n
Item,Tag,Service,Model,Qty,Flow (m3/h),Head (m),Motor (kW),Unit price,Total price
1,"P-101, P-102",Cooling,AX 1,2,220,48,45,14200,28400
2,P-103 A/B,Feed,BX,2,20,30,4,3000,6000
,Total,,,,,,,,34400
Valid until,31 March 2027`;

  it('reads a row for each tag as a guaranteed point with no curve', async () => {
    const shared = { vendor: 'Alpha', currency: 'EUR', validUntil: '2027-03-31', speedRpm: null, curves: [] };
    const cooling = {
      ...shared,
      model: 'AX 1',
      price: 14200,
      ratedFlowM3h: 220,
      ratedHeadM: 48,
      motorKw: 45,
    };
    expect(await offers(LIST)).toMatchObject([
      { tag: 'P-101', ...cooling },
      { tag: 'P-102', ...cooling },
      { tag: 'P-103 A/B', ...shared, model: 'BX', price: 3000, ratedFlowM3h: 20 },
    ]);
  });

  it('reads a column for each tag', async () => {
    expect(
      await offers('Vendor,Alpha\n\nTag,,P-1,P-2\nModel,,AX 1,AX 2\nRated head,m,48,30\nPrice,EUR,200,100'),
    ).toMatchObject([
      { tag: 'P-1', model: 'AX 1', ratedHeadM: 48, price: 200 },
      { tag: 'P-2', model: 'AX 2', ratedHeadM: 30, price: 100 },
    ]);
  });

  it('gives each offer the sheet of its model, and refuses one curve for two impellers', async () => {
    const list = (model) =>
      grid(`Vendor,A\n\nTag,Model,Speed (rpm),Impeller (mm)\nP-1,AX 1,2950,207\nP-2,${model},2950,190`);
    const byModel = workbook({ Offer: list('AX 2'), 'AX 2': grid(curve(8)), 'AX 1': grid(curve()) });
    expect(await offers(byModel)).toMatchObject([{ shutOff: [58] }, { shutOff: [50] }]);
    expect((await bid(workbook({ Offer: list('AX 1'), Curve: grid(curve()) }))).errors).toContain(
      '207 mm or of the 190 mm',
    );
  });

  it('does not give one curve to two models', async () => {
    const list = grid('Vendor,A\n\nTag,Model,Speed (rpm)\nP-1,AX 1,2950\nP-2,AX 2,2950');
    expect((await bid(workbook({ Offer: list, Curve: grid(curve()) }))).errors).toContain('names no model');
  });

  it("does not take the cover's price for each offer's", async () => {
    const { quotes, warnings } = await bid('Vendor,A\nPrice,900\n\nTag,Model\nP-1,AX 1\nP-2,AX 2');
    expect(quotes.map(({ pump }) => pump.price)).toEqual([undefined, undefined]);
    expect(warnings).toContain('belongs to none of the 2 offers');
  });

  it('picks an offer by its tag, and needs one for a typed price', async () => {
    expect(await offers(LIST, { tag: 'p102', price: '9' })).toMatchObject([{ tag: 'P-102', price: 9 }]);
    expect((await bid(LIST, { price: '9' })).asked).toEqual(['tag']);
    expect((await bid(LIST, { tag: 'P-9' })).asked).toEqual(['tag']);
  });

  it('asks which pump of a catalog is offered', async () => {
    const text = `Vendor,A\nSpeed,2950\nModel,${HEADER}\n${[0, 8].flatMap((drop) => points(drop).map((one) => `AX ${drop},${one}`)).join('\n')}`;
    expect((await bid(text)).report.questions).toMatchObject([
      { option: 'model', choices: ['AX 0', 'AX 8'] },
    ]);
    expect(await offers(text, { model: 'ax 8' })).toMatchObject([{ shutOff: [50] }]);
  });
});

describe('what a bid leaves unclear', () => {
  it.each([
    ['Price,"14,200"', 'decimalMark', 'could be 14.2 or 14200'],
    ['Price,14.200 EUR\nRated head,47.9 m', 'price', 'could be 14.2 or 14200'],
    ['Price,$21000', 'currency', 'sign of several currencies'],
    ['Price,$21000\nCurrency,EUR', 'currency', 'not written in the currency'],
    ['Price,100\nPrice,200', 'price', '"100" (row 4) or "200" (row 5)'],
    ['Price,28400\nQuantity,2', 'price', 'one pump, or of all 2'],
    ['Valid until,03/04/2027', 'validUntil', '2027-04-03 or 2027-03-04'],
    ['Rated flow,220', 'ratedFlow', 'has no unit'],
    ['Rated head (m),48,47', 'ratedHead', '"48" (row 4) or "47" (row 4)'],
  ])('asks about %j', async (lines, option, problem) => {
    const { asked, errors, quotes } = await bid(PUMP + lines);
    expect([asked, quotes]).toEqual([[option], []]);
    expect(errors).toContain(problem);
  });

  it.each([
    ['Total price,28400 EUR\nQty,2', 'price'],
    ['Price (total),28400', 'price'],
    ['Price,on request', 'price'],
    ['Validity,30 days', 'validUntil'],
    ['Test grade,2', 'testGrade'],
  ])('leaves out %j with a warning', async (lines, field) => {
    const { quotes, report } = await bid(PUMP + lines);
    expect({ ...quotes[0].pump, ...quotes[0].terms }).not.toHaveProperty(field);
    expect(report.findings).toMatchObject([{ severity: 'warning', code: 'term-left-out', row: 4 }]);
  });

  it("settles a price by the file's other numbers and its currency", async () => {
    expect(await offers(`${PUMP}Price,"$21,000"\nCurrency,USD\n${curve()}`)).toMatchObject([
      { price: 21000, currency: 'USD' },
    ]);
  });

  it('lets a typed term fill a gap, mend a fault, and overrule the file with a warning', async () => {
    const text = `${PUMP}Tag,P-1\nPrice,100\nValid until,03/04/2027\nMaterial,CF8M\n${curve()}`;
    const options = {
      tag: 'P-2',
      price: 'USD 90',
      validUntil: '2027-04-03',
      material: 'cast iron',
      seal: 'double',
    };
    const [offer] = await offers(text, options);
    expect(offer).toMatchObject({
      tag: 'P-2',
      price: 90,
      currency: 'USD',
      validUntil: '2027-04-03',
      material: 'cast-iron',
      seal: 'double',
    });
    expect(offer.materialName).toBeUndefined();
    expect(
      (await bid(text, options)).report.findings.filter(({ code }) => code === 'term-overruled'),
    ).toHaveLength(3);
  });

  it('asks for the vendor and the model of a bid with no curve', async () => {
    expect((await bid('Rated head,48 m')).asked).toEqual(['vendor', 'model']);
  });

  it('refuses a faulty curve, and does not fall back on the guaranteed point', async () => {
    const { quotes, report } = await bid(`${PUMP}Rated head,48 m\n${curve().replace(',80', ',180')}`);
    expect([quotes, report.accepted]).toEqual([[], false]);
  });

  it('carries the doubts of its curves until they are confirmed', async () => {
    const text = PUMP + curve().replace(',80', ',95').replace(',77', ',92').replace(',72', ',85');
    expect((await bid(text)).quotes[0].doubts).toEqual([expect.stringContaining('95 %')]);
    expect((await bid(text, { confirm: true })).quotes[0]).not.toHaveProperty('doubts');
  });
});
