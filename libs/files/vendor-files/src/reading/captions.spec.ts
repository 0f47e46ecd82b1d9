import { csv, FLOWS, ONE_PUMP, pumpsOf, read, trimsOf } from '../vendor-files.fixture';

const HEADERS = ['Imp. Dia (mm)', 'Capacity (l/s)', 'Total Head (m)', 'Abs. Power (kW)', 'NPSH Req. (m)'];
const ROWS = trimsOf('NX 50-160').flatMap(({ mm, head, power, npshr }) =>
  FLOWS.map((flow, i) => [i === 0 ? mm : '', (flow / 3.6).toFixed(4), head[i], power[i], npshr[i]]),
);
const sheet = (titles, headers = HEADERS) => csv([...titles.map((title) => [title]), headers, ...ROWS]);
const NAMED = { vendor: 'Acme', model: 'NX' };

describe('captions', () => {
  it.each([
    ['Speed: 2950 rpm, 50 Hz, clean water at 20 C', 1],
    ['Speed: 2950 rpm (50 Hz)', 1],
    ['Speed (rpm): 2950 at 50 Hz; 2 stages', 2],
    ['Stages: 2, 2950 rpm', 2],
  ])('reads the figures of "%s"', async (title, stages) => {
    expect(await pumpsOf(sheet([title]), NAMED)).toMatchObject([{ speedRpm: 2950, stages }]);
  });

  it.each(['Speed: 1450 rpm, 2950 rpm', 'Speed: 1450 / 2950', 'Speed: see the nameplate'])(
    'refuses "%s" at its own row, unless the option gives the speed',
    async (title) => {
      const text = sheet(['Performance data', title]);
      const { report } = await read(text, NAMED);
      expect(report.findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ row: 2 }]);
      expect(await pumpsOf(text, { ...NAMED, speed: 2950 })).toMatchObject([{ speedRpm: 2950 }]);
    },
  );

  it.each(['Performance data - Model HN 80-160', 'Curves for model: HN 80-160'])(
    'finds the model in "%s"',
    async (title) => {
      const { pumps, warnings } = await read(sheet([title]), { ...ONE_PUMP, model: 'hn 80-160' });
      expect(pumps).toMatchObject([{ model: 'HN 80-160' }]);
      expect(warnings).not.toContain('option-overruled');
    },
  );

  it("does not take the motor's model for the pump's", async () => {
    expect(await pumpsOf(sheet(['Motor model M 132']), ONE_PUMP)).toMatchObject([{ model: 'NX' }]);
  });

  it.each(['Model: HN 80', 'Speed: 2950 rpm'])('warns that "%s" holds over an option', async (title) => {
    const { finding } = await read(sheet([title]), ONE_PUMP);
    expect(finding('option-overruled')).toMatchObject({ severity: 'warning', row: 1 });
  });
});

describe('headers', () => {
  it.each([
    [HEADERS],
    [['Imp. (mm)', 'Cap. (l/s)', 'Hd (m)', 'Shaft Pwr (kW)', "NPSH Req'd (m)"]],
    [['Imp Ø (mm)', 'Flow (l/s)', 'Diff. Head (m)', 'Power abs. (kW)', 'Req. NPSH (m)']],
  ])('reads the abbreviations %j', async (headers) => {
    const { report } = await read(sheet([], headers), ONE_PUMP);
    expect(report.pumps).toMatchObject([
      { impellersMm: [170, 155], quantities: ['head_m', 'power_kw', 'npshr_m'] },
    ]);
  });

  it('names the column that was left out where curves seem merged', async () => {
    const { finding } = await read(sheet([], HEADERS.with(0, 'Wheel')), ONE_PUMP);
    expect(finding('conflicting-points').message).toContain('Left out: column A ("Wheel")');
  });
});
