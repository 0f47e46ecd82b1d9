import { exported, MODELS, pumpsWith, read } from '../vendor-files.fixture';

const [STORED] = pumpsWith(['head', 'efficiency', 'npshr'], [MODELS[0]]);
const namesOf = ({ curves }) => curves.map(({ quantity, impellerMm }) => `${quantity} ${impellerMm}`);

/** The stored curves that pass a test, each 1 % lower. */
const remeasured = (test) =>
  STORED.curves
    .filter(test)
    .map((curve) => ({ ...curve, values: curve.values.map((value) => value * 0.99) }));

async function merged(storedData, curves, data = {}) {
  const result = await read(await exported([{ ...STORED, ...data, curves }]), {}, [
    { ...STORED, ...storedData },
  ]);
  return { ...result, pump: result.pumps[0], dropped: result.finding('older-data-dropped')?.message };
}

describe('a merge', () => {
  const withMotor = { efficiencyIncludesMotor: true, motorEfficiencyPct: 91 };

  it.each([
    ['efficiency_pct', withMotor, /efficiency_includes_motor \(true\), motor_efficiency_pct \(91\)/],
    ['npshr_m', { npshBasisPct: 1 }, /npsh_basis_pct \(1\)/],
  ])('gives new %s curves nothing of %j', async (quantity, data, said) => {
    const { pump, dropped } = await merged(
      data,
      remeasured((curve) => curve.quantity === quantity),
    );
    expect(pump).toEqual({ ...STORED, curves: expect.any(Array) });
    expect([namesOf(pump), dropped]).toEqual([namesOf(STORED), expect.stringMatching(said)]);
  });

  it.each([
    [withMotor, {}],
    [{}, withMotor],
  ])('keeps no efficiency curve of %j beside a new one of %j', async (before, now) => {
    const curves = remeasured(
      ({ quantity, impellerMm }) => quantity === 'efficiency_pct' && impellerMm === 170,
    );
    const { pump, dropped } = await merged(before, curves, now);
    expect(namesOf(pump)).toEqual(namesOf(STORED).filter((name) => name !== 'efficiency_pct 155'));
    expect([pump.efficiencyIncludesMotor, dropped]).toEqual([
      now.efficiencyIncludesMotor,
      expect.stringContaining('155 mm efficiency curve'),
    ]);
  });

  it('keeps what is said of curves that are not new', async () => {
    const data = { ...withMotor, npshBasisPct: 1 };
    expect(
      (
        await merged(
          data,
          remeasured(({ quantity }) => quantity === 'head_m'),
        )
      ).pump,
    ).toMatchObject(data);
    expect((await merged({ ...data, estimated: true }, STORED.curves)).report.counts.unchanged).toBe(1);
  });

  it('drops the estimated curves when measured heads come', async () => {
    const { pump } = await merged(
      { estimated: true },
      remeasured(({ quantity }) => quantity === 'head_m'),
    );
    expect([pump.estimated, namesOf(pump)]).toEqual([undefined, ['head_m 170', 'head_m 155']]);
  });

  it('leaves a pump estimated while its heads are', async () => {
    const { pump, warnings } = await merged(
      { estimated: true },
      remeasured(({ quantity }) => quantity === 'npshr_m'),
    );
    expect([pump.estimated, warnings]).toEqual([true, ['older-data-kept']]);
  });

  it('leaves a pump estimated though its new NPSHr curves say that they are not', async () => {
    const curves = remeasured(({ quantity }) => quantity === 'npshr_m');
    expect((await merged({ estimated: true }, curves, { estimated: false })).pump.estimated).toBe(true);
  });

  it('warns that older efficiency curves hold over new power curves', async () => {
    const [{ curves }] = pumpsWith(['power'], [MODELS[0]]);
    expect((await merged({}, curves)).finding('older-curves-kept').message).toContain(
      '170 mm efficiency curve',
    );
  });

  const withData = (header, cell, data) =>
    read(`Vendor,Model,Speed,${header}\nAcme,${MODELS[0]},2900,${cell}`, {}, [{ ...STORED, ...data }]);

  it.each([
    ['Price', '$900', 'EUR', undefined],
    ['Price ($)', '900', 'EUR', undefined],
    ['Price', '$900', 'USD', 'USD'],
  ])('of %s %s over 900 %s has the currency %s', async (header, cell, currency, after) => {
    const { report } = await withData(header, cell, { price: 900, currency });
    expect(report.pumps[0].attributes).toEqual({ price: 900, currency: after });
  });

  it('gives a double-suction pump two eyes', async () => {
    const { pumps } = await withData('Type', 'double suction', { type: 'split-case', suctionEyes: 1 });
    expect(pumps[0].suctionEyes).toBe(2);
  });

  it('warns that the price of another material is kept', async () => {
    const { finding } = await withData('Material', 'cast iron', {
      material: 'bronze',
      price: 900,
      currency: 'EUR',
    });
    expect(finding('older-data-kept').message).toContain('price (900)');
  });

  const steel = { material: 'stainless-steel', materialName: 'CF8M' };
  it.each([
    [{ price: 900, currency: 'EUR' }, { price: 1000 }, { price: 1000 }],
    [{ price: 900, currency: 'EUR' }, { currency: 'USD' }, { currency: 'USD' }],
    [{ price: 900 }, { currency: 'USD' }, { price: 900, currency: 'USD' }],
    [steel, { material: 'bronze' }, { material: 'bronze' }],
    [steel, { materialName: 'Alloy Z' }, { materialName: 'Alloy Z' }],
    [{ materialName: 'Alloy Z' }, { material: 'bronze' }, { material: 'bronze' }],
    [{ type: 'split-case', suctionEyes: 2 }, { type: 'inline' }, { type: 'inline' }],
    [{ ...steel, maxPressureBar: 16 }, { material: 'plastic' }, { material: 'plastic', maxPressureBar: 16 }],
  ])('of %j with %j gives %j', async (before, now, after) => {
    expect((await merged(before, STORED.curves, now)).pump).toEqual({ ...STORED, ...after });
  });

  it("keeps the vendor's words where a file gives only the same material", async () => {
    const { report } = await merged(steel, STORED.curves, { material: 'stainless-steel' });
    expect(report.counts.unchanged).toBe(1);
  });
});
