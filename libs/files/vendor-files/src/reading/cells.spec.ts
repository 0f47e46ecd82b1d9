import { ONE_PUMP, pumpsOf, read } from '../vendor-files.fixture';

const flowsOf = async (text, options = {}) =>
  (await pumpsOf(text, { ...ONE_PUMP, ...options }))[0].curves[0].flowsM3h;
const questionsOf = async (text, options) =>
  (await read(text, options)).report.questions.map(({ option }) => option);
const CANONICAL = 'vendor,model,speed_rpm,impeller_mm,stages,quantity,flow_m3h,value\n';

describe('numbers', () => {
  it('asks about a number that can be read two ways', async () => {
    const text = 'Q (m3/h);H (m)\n0;30\n1,450;25';
    expect((await read(text, ONE_PUMP)).report.questions).toMatchObject([
      { option: 'decimalMark', message: expect.stringContaining('1.45 or 1450') },
    ]);
    expect(await flowsOf(text, { decimalMark: ',' })).toEqual([0, 1.45]);
    expect(await flowsOf(text, { decimalMark: '.' })).toEqual([0, 1450]);
  });

  it('lets the other numbers settle it, however late they come', async () => {
    expect(await flowsOf('Q (m3/h);H (m)\n0;30,5\n1.450;25')).toEqual([0, 1450]);
    expect(await flowsOf(`Q (m3/h);H (m)\n1.450;25\n${'0;30\n'.repeat(300)}5;29,5`)).toEqual([0, 5, 1450]);
  });

  it('asks where the other numbers disagree', async () => {
    const text = `Q (m3/h);H (m)\n1.450;25\n${'0;30.5\n'.repeat(300)}1;29,5`;
    expect(await questionsOf(text, ONE_PUMP)).toEqual(['decimalMark']);
  });

  it('reads columns of units, above any option', async () => {
    const header = 'Impeller,Impeller unit,Quantity,Flow,Flow unit,Value,Unit\n8,in,head,5,l/s,100,ft\n';
    const [{ curves }] = await pumpsOf(`${header}8,in,head,20,m3/h,25,m`, { ...ONE_PUMP, flowUnit: 'gpm' });
    expect(curves).toEqual([
      { quantity: 'head_m', impellerMm: 203.2, flowsM3h: [18, 20], values: [30.48, 25] },
    ]);
    for (const row of ['8,yd,head,20,m3/h,25,m', '8,in,head,20,t/h,25,m', '8,in,head,20,m3/h,25,kW']) {
      expect((await read(header + row, ONE_PUMP)).errors).toContain('unknown-unit');
    }
  });

  it('reads a unit in a cell', async () => {
    expect(await flowsOf('Flow,Head\n5 l/s,30 m\n20 m3/h,25 m')).toEqual([18, 20]);
  });

  it('reads no NPSHr in the pressure unit of the head', async () => {
    const text = 'Q (m3/h),H,NPSH\n10,300,2\n20,250,3';
    expect(await questionsOf(text, { ...ONE_PUMP, headUnit: 'kPa' })).toEqual(['npshUnit']);
    expect(await questionsOf(text, { ...ONE_PUMP, headUnit: 'ft' })).toEqual([]);
  });

  it('asks for all that a file does not state, at once', async () => {
    const asked = await questionsOf('Impeller,Flow,Head,Power,Efficiency\n8,10,30,2,0.5\n8,20,25,3,0.6', {});
    expect(asked.sort()).toEqual([
      'diameterUnit',
      'flowUnit',
      'headUnit',
      'model',
      'powerUnit',
      'speed',
      'vendor',
    ]);
  });

  it.each([
    ['Acme,NX,2900,160,1,head_m,30,2O', 'not-a-number'],
    ['Acme,NX,2900,160,1,head_m,thirty,twenty', 'not-a-number'],
    ['Acme,NX,2900,160,1,head_m,30,#REF!', 'not-a-number'],
    ['Acme,NX,2900,160,1,head_m,30,20 kW', 'not-a-number'],
    ['Acme,NX,2900,big,1,head_m,30,20', 'not-a-number'],
    ['Acme,NX,2900,160,1,head_m,,20', 'flow-missing'],
    ['Acme,NX,2900,160,1,torque,30,20', 'unknown-quantity'],
    ['Acme,NX,2900,160,1,head_kw,30,20', 'unknown-quantity'],
    ['Acme,NX,2900,160,1,,30,20', 'cell-missing'],
    ['Acme,,2900,160,1,head_m,30,20', 'cell-missing'],
    ['Acme,NX,50 Hz,160,1,head_m,30,20', 'not-a-number'],
    ['Acme,NX,2,160,1,head_m,30,20', 'impossible-value'],
    ['Acme,NX,2900,160,1.5,head_m,30,20', 'impossible-value'],
    ['Acme,NX,2900,160,1,head_m,30,20,5', 'too-many-cells'],
  ])('refuses the row %s', async (row, code) => {
    const sound = 'Acme,NX,2900,160,1,head_m,10,30\nAcme,NX,2900,160,1,head_m,20,25\n';
    for (const [text, number] of [
      [`${sound}${row}`, 4],
      [`${row}\n${sound}`, 2],
    ]) {
      const { report, finding } = await read(CANONICAL + text);
      expect([report.accepted, finding(code)?.row]).toEqual([false, number]);
    }
  });
});

describe('empty cells', () => {
  it('reads an empty diameter as a curve for all impellers', async () => {
    const rows = ['160,1,head_m,10,30', ',,npshr_m,10,2', '160,1,head_m,20,25', ',,npshr_m,20,3'];
    const [pump] = await pumpsOf(CANONICAL + rows.map((row) => `Acme,NX,2900,${row}\n`).join(''));
    expect(pump.curves.map(({ quantity, impellerMm }) => [quantity, impellerMm])).toEqual([
      ['head_m', 160],
      ['npshr_m', null],
    ]);
  });

  it('carries no diameter on to the next model', async () => {
    const pumps = await pumpsOf(
      'Model,Impeller,Q (m3/h),H (m)\nA,160,10,30\n,,20,25\nB,,10,20\n,,20,15',
      ONE_PUMP,
    );
    expect(pumps.map(({ model, curves }) => [model, curves[0].impellerMm])).toEqual([
      ['A', 160],
      ['B', null],
    ]);
  });
});

describe('pump data', () => {
  const withData = (header, first, second = first) =>
    read(`Q (m3/h);H (m);${header}\n10;30,5;${first}\n20;25;${second}`, ONE_PUMP);

  it.each([
    ['Max temperature (°F)', '212', { maxTemperatureC: 100 }],
    ['Min. temp. [K]', '263,15', { minTemperatureC: -10 }],
    ['Max pressure (psi)', '145,038', { maxPressureBar: 10 }],
    ['Suction (in);Discharge', '2;DN 40', { suctionMm: 50.8, dischargeMm: 40 }],
    ['Minimum flow (l/s)', '0,5', { minFlowM3h: 1.8 }],
    ['Preis', '1.250,00 €', { price: 1250, currency: 'EUR' }],
    [
      'Self-priming;Pump type;Impeller type',
      'ja;End suction;Semi open',
      { selfPriming: true, type: 'end-suction', impellerType: 'semi-open' },
    ],
    ['Type;Suction eyes', 'Double suction;2', { type: 'split-case', suctionEyes: 2 }],
    ['NPSH basis', '1', { npshBasisPct: 1 }],
    ['Motor efficiency', '0,9', { motorEfficiencyPct: 90 }],
  ])('reads %s', async (header, cells, expected) => {
    expect((await withData(header, cells, '')).pumps).toMatchObject([expected]);
  });

  it.each([
    ['Max pressure', ['16'], 'unit-missing'],
    ['Price', ['900', '950'], 'conflicting-data'],
    ['Material', ['304', '316'], 'conflicting-data'],
    ['material;material_name', ['bronze;CF8M'], 'conflicting-data'],
    ['Suction eyes', ['3'], 'unknown-value'],
    ['Price', ['0'], 'impossible-value'],
    ['Efficiency includes motor', ['maybe'], 'unknown-value'],
    ['Min temperature (°C);Max temperature (°C)', ['120;-10'], 'impossible-value'],
  ])('refuses %s of %j', async (header, cells, code) => {
    expect((await withData(header, ...cells)).errors).toEqual([code]);
  });

  it('keeps only the name of a material that it does not know, with a warning', async () => {
    const { pumps, warnings } = await withData('Material', 'Unobtainium');
    expect([pumps[0].material, pumps[0].materialName, warnings[0]]).toEqual([
      undefined,
      'Unobtainium',
      'unknown-value',
    ]);
  });

  it.each([
    ['Material', ['Cast iron'], 'cast-iron', undefined],
    ['Material', ['SS316'], 'stainless-steel', 'SS316'],
    ['Casing material', ['ASTM A216 WCB'], 'carbon-steel', 'ASTM A216 WCB'],
    ['Material', ['GG25', 'EN-GJL-250'], 'cast-iron', 'GG25'],
    ['Material name', ['CF8M'], 'stainless-steel', 'CF8M'],
    ['material;material_name', ['bronze;Alloy Z'], 'bronze', 'Alloy Z'],
    ['Impeller material;Material;Shaft material', ['bronze;cast iron;316'], 'cast-iron', undefined],
    ['Seal material', ['PTFE lined'], undefined, undefined],
  ])('reads the material of the casing from %s of %j', async (header, cells, material, name) => {
    const [pump] = (await withData(header, ...cells)).pumps;
    expect([pump.material, pump.materialName]).toEqual([material, name]);
  });
});
